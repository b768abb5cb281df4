// Package words turns results into an engineer's sentences. They stand here in
// English, and the catalogs of the package i18n translate them.
package words

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/i18n"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Language selects the wording. Its zero value is English.
// It is for the engineer, who knows the flags and the names of the columns.
type Language struct {
	Code     i18n.Language
	Customer bool // who knows neither, and is told of their own headers

	table *readers.Table // whose units the figures are told in
}

// ForCustomer returns the wording of the workbook and of the HTML report.
func (l Language) ForCustomer() Language {
	l.Customer = true
	return l
}

// For returns the wording in the units of an axis's list.
func (l Language) For(axis *pipeline.Axis) Language {
	l.table = axis.Table
	return l
}

// toEngineer is T for advice that only the engineer can follow.
func (l Language) toEngineer(text Phrase, arguments ...string) string {
	if l.Customer {
		return ""
	}
	return l.T(text, arguments...)
}

// plainSymbols leaves the catalog's factors as they are.
var plainSymbols = strings.NewReplacer("fB_", "fB_", "a_th", "a_th", "_", "")

// Symbols writes a formula's symbols as the catalog prints them, for one who does not know our columns.
func (l Language) Symbols(text string) string {
	if l.Customer {
		return plainSymbols.Replace(text)
	}
	return text
}

// Phrase is an English text that has a translation.
type Phrase = i18n.Phrase

// T translates a phrase and fills in its arguments.
func (l Language) T(text Phrase, arguments ...string) string { return l.Code.Say(text, arguments...) }

// IsEnglish tells the one language whose titles fit narrow columns.
func (l Language) IsEnglish() bool { return l.Code == "" || l.Code == i18n.English }

// Error words any error or warning.
func (l Language) Error(err error) string {
	text := message.Of(err)
	if l.Customer {
		text = text.ForCustomer()
	}
	return text.In(l.Code)
}

var statusWords = [...]Phrase{
	rules.Skipped: "skipped", rules.Pass: "pass", rules.Warn: "warn", rules.Incomplete: "incomplete",
	rules.Fail: "fail",
}

// Status is a status as a word.
func (l Language) Status(status rules.Status) string { return l.T(statusWords[status]) }

// Verdict is a status as it starts a cell or a line.
func (l Language) Verdict(status rules.Status) string { return Capital(l.Status(status)) }

// Meaning explains a verdict.
func (l Language) Meaning(status rules.Status) string {
	switch status {
	case rules.Fail:
		return l.T("A limit is exceeded, or the catalog has no rating for these conditions.")
	case rules.Incomplete:
		return l.T("An input or a rating is missing or unreadable. This is not a pass.")
	case rules.Warn:
		return l.T("No check fails, but one is close to its limit or above a guide value, or an entry is in doubt.")
	default:
		return l.T("Every check that could run is within its limit.")
	}
}

// Module names a group of checks.
func (l Language) Module(module rules.Module) string {
	switch module {
	case rules.Speed:
		return l.T("Speed")
	case rules.Torque:
		return l.T("{module}Torque")
	case rules.Thermal:
		return l.T("Thermal")
	default:
		return l.T("Shaft load")
	}
}

// Capital starts a text with a capital letter.
func Capital(text string) string {
	if text != "" && text[0] >= 'a' && text[0] <= 'z' {
		return strings.ToUpper(text[:1]) + text[1:]
	}
	return text
}

// List joins words as in "a, b and c".
func (l Language) List(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + l.T(" and ") + items[len(items)-1]
}

// Sentences joins the sentences that are not empty.
func Sentences(sentences ...string) string {
	var text strings.Builder
	for _, sentence := range sentences {
		if sentence != "" && text.Len() > 0 {
			text.WriteByte(' ')
		}
		text.WriteString(sentence)
	}
	return text.String()
}

// IsVerdict reports a verdict as a cell has it, in any language.
func IsVerdict(text string) bool {
	for _, code := range i18n.Languages() {
		says := func(verdict rules.Status) bool { return Language{Code: code}.Verdict(verdict) == text }
		if slices.ContainsFunc(Verdicts, says) {
			return true
		}
	}
	return false
}
