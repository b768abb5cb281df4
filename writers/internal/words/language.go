// Package words turns results into an engineer's English or German. Every
// phrase stands beside its translation, so neither can be forgotten.
package words

import (
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Language selects the wording. Its zero value is English.
// It is for the engineer, who knows the flags and the names of the columns.
type Language struct {
	German   bool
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
func (l Language) toEngineer(english, german string, arguments ...string) string {
	if l.Customer {
		return ""
	}
	return l.T(english, german, arguments...)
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

// T picks a phrase and puts the arguments in place of {0} to {9}.
func (l Language) T(english, german string, arguments ...string) string {
	rest := english
	if l.German {
		rest = german
	}
	if len(arguments) == 0 {
		return rest
	}
	var text strings.Builder
	for {
		before, after, found := strings.Cut(rest, "{")
		text.WriteString(before)
		if !found {
			return text.String()
		}
		text.WriteString(arguments[after[0]-'0'])
		rest = after[2:]
	}
}

// Error words any error or warning.
func (l Language) Error(err error) string {
	text := message.Of(err)
	if l.Customer {
		text = text.ForCustomer()
	}
	return l.T(text.EN, text.DE)
}

// Title picks a title.
func (l Language) Title(title signature.Title) string { return l.T(title.EN, title.DE) }

// Status is a status as a word.
func (l Language) Status(status rules.Status) string {
	return l.T(status.String(), [...]string{"nicht geprüft", "bestanden", "Warnung", "unvollständig", "nicht bestanden"}[status])
}

// Verdict is a status as it starts a cell or a line.
func (l Language) Verdict(status rules.Status) string { return Capital(l.Status(status)) }

// Meaning explains a verdict.
func (l Language) Meaning(status rules.Status) string {
	switch status {
	case rules.Fail:
		return l.T("A limit is exceeded, or the catalog has no rating for these conditions.", "Ein Grenzwert ist überschritten, oder der Katalog hat für diese Bedingungen keine Kennwerte.")
	case rules.Incomplete:
		return l.T("An input or a rating is missing or unreadable. This is not a pass.", "Eine Angabe oder ein Kennwert fehlt oder ist unlesbar. Das gilt nicht als bestanden.")
	case rules.Warn:
		return l.T("No check fails, but one is close to its limit or above a guide value, or an entry is in doubt.",
			"Keine Prüfung scheitert, aber eine ist knapp oder über einem Richtwert, oder eine Angabe ist unklar.")
	default:
		return l.T("Every check that could run is within its limit.", "Alle ausführbaren Prüfungen liegen innerhalb der Grenzwerte.")
	}
}

// Module names a group of checks.
func (l Language) Module(module rules.Module) string {
	switch module {
	case rules.Speed:
		return l.T("Speed", "Drehzahl")
	case rules.Torque:
		return l.T("Torque", "Drehmoment")
	case rules.Thermal:
		return l.T("Thermal", "Thermisch")
	default:
		return l.T("Shaft load", "Wellenlast")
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
	return strings.Join(items[:len(items)-1], ", ") + l.T(" and ", " und ") + items[len(items)-1]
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
