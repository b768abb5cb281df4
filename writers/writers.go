// Package writers turns results into the annotated workbook and into reports,
// in English or German. It also writes what the other commands print.
package writers

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/i18n"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers/internal/book"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// Language is the language of messages, headers and numbers.
type Language string

// The languages. The zero value is English too.
const (
	English Language = "en"
	German  Language = "de"
)

// Validate reports a language that is not offered.
func (l Language) Validate() error {
	var offered []string
	for _, code := range i18n.Languages() {
		offered = append(offered, string(code))
	}
	if l != "" && !slices.Contains(offered, string(l)) {
		return fmt.Errorf("--lang is %q, but must be %s", l, strings.Join(offered, " or "))
	}
	return nil
}

// Error words an error or a warning of this module.
func (l Language) Error(err error) string { return l.words().Error(err) }

func (l Language) words() words.Language {
	return words.Language{Code: i18n.Language(cmp.Or(l, English))}
}

// Settings describe a run, so that its outputs can say how they were made.
type Settings struct {
	Language Language
	Version  string // of the program
	Options  pipeline.Options
	Catalogs []string // the files of added ratings
	Heading  Heading
}

// Heading stands over the HTML report and the summary of a workbook. Each part is a free text, and may be empty.
type Heading struct{ Project, Customer, Date string }

func (s Settings) run() words.Run {
	return words.Run{
		Language: s.Language.words(), Version: s.Version, Options: s.Options, Catalogs: s.Catalogs,
		Heading: words.Heading(s.Heading),
	}
}

// Workbooks returns the [pipeline.Options.Annotate] that writes each list's
// annotated workbook to its [pipeline.File.Output].
func Workbooks(settings Settings) func(context.Context, *pipeline.File, *readers.List) (pipeline.Annotator, error) {
	return func(ctx context.Context, file *pipeline.File, list *readers.List) (pipeline.Annotator, error) {
		annotator, err := book.New(ctx, file, list, settings.run())
		if err != nil {
			return nil, err
		}
		return annotator, nil
	}
}
