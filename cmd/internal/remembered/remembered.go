// Package remembered keeps the meanings of customers' columns in a config file.
package remembered

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/axischeck/axischeck/internal/atomicfile"
	"github.com/axischeck/axischeck/readers"
)

// Entry is one table [[remembered]] of a config file.
type Entry struct {
	Headers []string          `toml:"headers"`
	Map     map[string]string `toml:"map"` // the column for each header
}

// Of returns entries as the readers take them.
func Of(entries []Entry) (all []readers.Remembered) {
	for _, entry := range entries {
		r := readers.Remembered{Headers: entry.Headers}
		for _, header := range slices.Sorted(maps.Keys(entry.Map)) {
			r.Map = append(r.Map, readers.Mapping{Header: header, Column: entry.Map[header]})
		}
		all = append(all, r)
	}
	return all
}

// Save replaces the remembered meanings in a config file, and leaves the rest of it as it is.
func Save(path string, all []readers.Remembered) error {
	before, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	var file struct {
		Remembered []Entry `toml:"remembered,omitempty"`
	}
	for _, r := range all {
		entry := Entry{Headers: r.Headers, Map: map[string]string{}}
		for _, m := range r.Map {
			entry.Map[m.Header] = m.Column
		}
		file.Remembered = append(file.Remembered, entry)
	}
	tables, err := toml.Marshal(file)
	err = cmp.Or(err, os.MkdirAll(filepath.Dir(path), 0o777))
	if err != nil {
		return err
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w,
			strings.TrimLeft(strings.TrimRight(without(string(before)), "\r\n")+"\n\n", "\n")+string(tables))
		return err
	})
}

var (
	anyTable = regexp.MustCompile(`^\s*\[\[?\s*[\w.-]+\s*\]`)
	ownTable = regexp.MustCompile(`^\s*\[\[?\s*remembered\b`)
)

// without cuts the remembered tables out of a config file.
func without(content string) string {
	var kept strings.Builder
	isOwn := false
	for line := range strings.Lines(content) {
		if anyTable.MatchString(line) {
			isOwn = ownTable.MatchString(line)
		}
		if !isOwn {
			kept.WriteString(line)
		}
	}
	return kept.String()
}
