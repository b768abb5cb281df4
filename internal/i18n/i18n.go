// Package i18n translates the English phrases of the code. Each further language
// is one file in the folder catalogs, in the JSON format of gotext.
package i18n

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/message/catalog"
)

// Phrase is an English text that every catalog translates. With arguments it is a
// format, with a %s for each. A lead in braces is not shown: it tells two meanings
// of one text apart, as in "{tally}warn".
type Phrase string

// English returns the phrase without its lead.
func (p Phrase) English() string {
	if !strings.HasPrefix(string(p), "{") {
		return string(p)
	}
	_, text, _ := strings.Cut(string(p), "}")
	return text
}

// Language is a language's code. The zero value is English too.
type Language string

// The languages that the released interface names.
const (
	English Language = "en"
	German  Language = "de"
)

// Languages lists English, then those that have a catalog.
func Languages() []Language {
	return append([]Language{English}, slices.Sorted(maps.Keys(translators()))...)
}

// Say translates a phrase and fills in its arguments.
func (l Language) Say(phrase Phrase, arguments ...string) string {
	translator := l.translator()
	if len(arguments) == 0 {
		if text, found := translator.texts[phrase]; found {
			return text
		}
		return phrase.English()
	}
	values := make([]any, len(arguments))
	for i, argument := range arguments {
		values[i] = argument
	}
	if _, found := translator.texts[phrase]; found {
		return translator.printer().Sprintf(string(phrase), values...)
	}
	return fmt.Sprintf(phrase.English(), values...)
}

// InEveryLanguage lists a phrase in the order of [Languages].
func InEveryLanguage(phrase Phrase) (texts []string) {
	for _, l := range Languages() {
		texts = append(texts, l.Say(phrase))
	}
	return texts
}

// Catalog returns the translations of a language.
func (l Language) Catalog() map[Phrase]string { return maps.Clone(l.translator().texts) }

type translator struct {
	texts   map[Phrase]string
	printer func() *message.Printer // made on first use: a run in English needs only the texts
}

func (l Language) translator() translator {
	if l == "" || l == English {
		return translator{}
	}
	return translators()[l]
}

//go:embed catalogs/*.gotext.json
var files embed.FS

// catalogFile is the part of gotext's format that is needed here.
type catalogFile struct {
	Language language.Tag `json:"language"`
	Messages []struct {
		ID          Phrase `json:"id"`
		Translation string `json:"translation"`
	} `json:"messages"`
}

var translators = sync.OnceValue(func() map[Language]translator {
	all := map[Language]translator{}
	names, _ := fs.Glob(files, "catalogs/*") // the pattern is well formed
	for _, name := range names {
		code, loaded, err := load(name)
		if err != nil {
			panic(fmt.Errorf("i18n: %s: %w", name, err))
		}
		all[code] = loaded
	}
	return all
})

func load(name string) (Language, translator, error) {
	content, err := files.ReadFile(name)
	if err != nil {
		return "", translator{}, err
	}
	var file catalogFile
	if err := json.Unmarshal(content, &file); err != nil {
		return "", translator{}, err
	}
	texts := make(map[Phrase]string, len(file.Messages))
	for _, entry := range file.Messages {
		if _, repeated := texts[entry.ID]; repeated {
			return "", translator{}, fmt.Errorf("%q stands twice", entry.ID)
		}
		texts[entry.ID] = entry.Translation
	}
	printer := sync.OnceValue(func() *message.Printer { return newPrinter(file.Language, texts) })
	return Language(file.Language.String()), translator{texts, printer}, nil
}

func newPrinter(tag language.Tag, texts map[Phrase]string) *message.Printer {
	builder := catalog.NewBuilder()
	for phrase, text := range texts {
		if err := builder.SetString(tag, string(phrase), text); err != nil {
			panic(fmt.Errorf("i18n: %s: %q: %w", tag, phrase, err))
		}
	}
	return message.NewPrinter(tag, message.Catalog(builder))
}

// Value is the phrase for a word that a column takes.
func Value(word string) Phrase { return Phrase("{value}" + word) }
