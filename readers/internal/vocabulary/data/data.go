// Package data holds the words by which lists are read, in the CSV files beside it.
package data

import (
	"bytes"
	"embed"
	"encoding/csv"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
)

//go:embed *.csv
var files embed.FS

// Records returns the lines of the files whose names match a pattern, without their headers.
func Records(pattern string) (all [][]string) {
	names, _ := fs.Glob(files, pattern) // a bad pattern matches nothing
	if len(names) == 0 {
		panic("vocabulary: there is no file " + pattern)
	}
	for _, name := range names {
		content, _ := files.ReadFile(name) // it was just listed
		reader := csv.NewReader(bytes.NewReader(content))
		reader.Comment, reader.LazyQuotes = '#', true
		lines, err := reader.ReadAll()
		if err != nil || len(lines) == 0 {
			panic(fmt.Errorf("vocabulary: %s: %w", name, err))
		}
		all = append(all, lines[1:]...)
	}
	return all
}

// Terms is one list of terms.csv.
type Terms []string

var lists = func() map[string]Terms {
	all := map[string]Terms{}
	for _, line := range Records("terms.csv") {
		for term := range strings.FieldsSeq(line[1]) {
			all[line[0]] = append(all[line[0]], strings.ReplaceAll(term, "~", " "))
		}
	}
	return all
}()

// List returns the list of that name, which must exist.
func List(name string) Terms {
	if lists[name] == nil {
		panic("vocabulary: terms.csv has no list " + name)
	}
	return lists[name]
}

// Lists returns those whose names start alike, by the rest of their names.
func Lists(start string) map[string]Terms {
	found := map[string]Terms{}
	for name, terms := range lists {
		if rest, ok := strings.CutPrefix(name, start); ok {
			found[rest] = terms
		}
	}
	return found
}

// Has reports one of the terms, in any case.
func (t Terms) Has(text string) bool {
	isSame := func(term string) bool { return len(term) == len(text) && strings.EqualFold(term, text) }
	return slices.ContainsFunc(t, isSame)
}

// OccurIn reports a text in lower case that holds one of them.
func (t Terms) OccurIn(lower string) bool {
	return slices.ContainsFunc(t, func(term string) bool { return strings.Contains(lower, term) })
}

// Pattern matches any one of them, the longest first.
func (t Terms) Pattern() string {
	quoted := make([]string, len(t))
	for i, term := range t {
		quoted[i] = regexp.QuoteMeta(term)
	}
	slices.SortStableFunc(quoted, func(a, b string) int { return len(b) - len(a) })
	return "(?:" + strings.Join(quoted, "|") + ")"
}
