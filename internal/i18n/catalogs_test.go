package i18n_test

import (
	"go/constant"
	"go/types"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/axischeck/axischeck/internal/i18n"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
)

var templateCall = regexp.MustCompile(`\.T ("(?:[^"\\]|\\.)*")`)

// usedPhrases finds the constants of the type Phrase, the phrases of the page
// templates, and the words of the columns. It tells where each stands.
func usedPhrases(t *testing.T) map[i18n.Phrase]string {
	t.Helper()
	mode := packages.NeedTypes | packages.NeedTypesInfo | packages.NeedSyntax | packages.NeedEmbedFiles
	loaded, err := packages.Load(&packages.Config{Mode: mode, Dir: kit.Root()}, "./...")
	kit.Must(t, err)
	used := map[i18n.Phrase]string{}
	for _, p := range loaded {
		for expression, found := range p.TypesInfo.Types {
			if found.Value != nil && types.Unalias(found.Type).String() == phraseType {
				used[i18n.Phrase(constant.StringVal(found.Value))] = p.Fset.Position(expression.Pos()).String()
			}
		}
		for _, path := range p.EmbedFiles {
			if filepath.Ext(path) != ".tmpl" {
				continue
			}
			for _, call := range templateCall.FindAllStringSubmatch(kit.Read(t, path), -1) {
				text, err := strconv.Unquote(call[1])
				kit.Must(t, err)
				used[i18n.Phrase(text)] = path
			}
		}
	}
	for _, column := range readers.Columns() {
		place := "the column " + column.Name
		used[i18n.Phrase(column.Title)], used[i18n.Phrase(column.Help)] = place, place
		for _, word := range column.Choices(false) {
			used[i18n.Value(word)] = place
		}
	}
	delete(used, "")
	return used
}

const phraseType = "github.com/axischeck/axischeck/internal/i18n.Phrase"

var verb = regexp.MustCompile(`%%|%(?:\[(\d)\])?s`)

// arguments lists which ones a format takes.
func arguments(format string) []int {
	taken, next := map[int]bool{}, 1
	for _, match := range verb.FindAllStringSubmatch(format, -1) {
		if match[0] == "%%" {
			continue
		}
		if index, err := strconv.Atoi(match[1]); err == nil {
			next = index
		}
		taken[next] = true
		next++
	}
	return slices.Sorted(maps.Keys(taken))
}

func TestEachCatalogHasThePhrasesOfTheCodeAndNoOthers(t *testing.T) {
	used := usedPhrases(t)
	for _, language := range i18n.Languages()[1:] {
		catalog := language.Catalog()
		for phrase, place := range used {
			if catalog[phrase] == "" {
				t.Errorf("%s: missing: %q, from %s", language, phrase, place)
			}
		}
		for phrase := range catalog {
			if used[phrase] == "" {
				t.Errorf("%s: unused: %q", language, phrase)
			}
		}
	}
}

func TestATranslationTakesTheArgumentsOfItsPhrase(t *testing.T) {
	for _, language := range i18n.Languages()[1:] {
		for phrase, translation := range language.Catalog() {
			wanted := arguments(string(phrase))
			if !slices.Equal(arguments(translation), wanted) {
				t.Errorf("%s: mismatched: %q takes other arguments than %q", language, translation, phrase)
			}
			if len(wanted) == 0 {
				continue
			}
			given := slices.Repeat([]string{"x"}, slices.Max(wanted))
			for _, text := range []string{language.Say(phrase, given...), i18n.English.Say(phrase, given...)} {
				if strings.Contains(text, "%!") {
					t.Errorf("%s: mismatched: %q; write a percent sign as %%%%", language, text)
				}
			}
		}
	}
}

func TestSay(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{i18n.German.Say("%s axes", "5 %"), "5 % Achsen"},
		{i18n.German.Say("{tally}warn"), "mit Warnung"},
		{i18n.English.Say("{tally}warn"), "warn"},
		{i18n.Language("").Say("%s axes", "%s"), "%s axes"},
		{i18n.German.Say("not in any catalog: %s", "x"), "not in any catalog: x"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
