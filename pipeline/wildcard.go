package pipeline

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"unicode"
)

// expand lists the paths that a pattern matches. Unlike [filepath.Glob], it ignores
// case where the file system does, and tries square brackets as plain letters too.
func expand(pattern string) (matches []string) {
	if _, err := os.Lstat(pattern); err == nil {
		return []string{pattern}
	}
	folder, name := filepath.Dir(filepath.Clean(pattern)), filepath.Base(pattern)
	if folder == pattern {
		return nil
	}
	for _, parent := range expand(folder) {
		entries, _ := os.ReadDir(parent) // a file has none
		for _, entry := range entries {
			path := filepath.Join(parent, entry.Name())
			if fits(name, entry.Name()) ||
				(fits(strings.ToLower(name), strings.ToLower(entry.Name())) && ignoresCase(path)) {
				matches = append(matches, path)
			}
		}
	}
	return matches
}

func fits(pattern, name string) bool {
	asClass, _ := filepath.Match(pattern, name) // a bad pattern matches nothing
	asLetters, _ := filepath.Match(strings.ReplaceAll(pattern, "[", "[[]"), name)
	return asClass || asLetters
}

// ignoresCase asks the file system for the same file with the case of its name turned.
func ignoresCase(path string) bool {
	turned := strings.Map(func(r rune) rune {
		if unicode.IsUpper(r) {
			return unicode.ToLower(r)
		}
		return unicode.ToUpper(r)
	}, filepath.Base(path))
	own, ownErr := os.Stat(path)
	other, otherErr := os.Stat(filepath.Join(filepath.Dir(path), turned))
	return cmp.Or(ownErr, otherErr) == nil && os.SameFile(own, other)
}
