// Package message words what is said about a whole file. Findings and problems
// are worded by the writers.
package message

import (
	"errors"
	"io/fs"

	"github.com/axischeck/axischeck/internal/i18n"
)

// Text is a message that can be told in any language. As an error it speaks English.
type Text struct {
	phrase i18n.Phrase
	tell   wording
	advice wording // for the command line, which only the engineer can follow; may be nil
	cause  error

	isPlaced bool // then the cause is the same text without the place
}

type wording func(i18n.Language) string

// In returns the text in a language.
func (t Text) In(language i18n.Language) string {
	if t.advice == nil {
		return t.tell(language)
	}
	return t.tell(language) + t.advice(language)
}

// ForCustomer leaves out the advice for the command line.
func (t Text) ForCustomer() Text {
	t.advice = nil
	return t
}

func (t Text) Error() string { return t.In(i18n.English) }

func (t Text) Unwrap() error { return t.cause }

// Is reports another text of the same phrase.
func (t Text) Is(target error) bool {
	other, isText := target.(Text)
	return isText && t.phrase != "" && t.phrase == other.phrase
}

// Of returns the wording of any error.
func Of(err error) Text {
	if text, ok := errors.AsType[Text](err); ok {
		return text
	}
	switch pathError, hasPath := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		return fill("no such file or folder").because(err)
	case errors.Is(err, fs.ErrPermission):
		return fill("permission denied").because(err)
	case hasPath:
		return verbatim(pathError.Err.Error()).because(err)
	default:
		return verbatim(err.Error()).because(err)
	}
}

// At puts a place, such as a file or a cell, before an error.
func At(place string, err error) Text {
	text := Of(err)
	placed := func(language i18n.Language) string { return place + ": " + text.tell(language) }
	return Text{tell: placed, advice: text.advice, cause: err, isPlaced: true}
}

// WithoutPlace undoes [At].
func WithoutPlace(err error) error {
	if text := Of(err); text.isPlaced {
		return WithoutPlace(text.cause)
	}
	return err
}

func verbatim(text string) Text { return Text{tell: func(i18n.Language) string { return text }} }

func fill(phrase i18n.Phrase, arguments ...string) Text {
	return Text{phrase: phrase, tell: func(language i18n.Language) string { return language.Say(phrase, arguments...) }}
}

// nest is fill for arguments that have to be translated too.
func nest(phrase i18n.Phrase, arguments ...Text) Text {
	return Text{phrase: phrase, tell: func(language i18n.Language) string {
		told := make([]string, len(arguments))
		for i, argument := range arguments {
			told[i] = argument.In(language)
		}
		return language.Say(phrase, told...)
	}}
}

func (t Text) because(cause error) Text {
	t.cause = cause
	return t
}

// withFlags adds advice for the command line.
func (t Text) withFlags(phrase i18n.Phrase, arguments ...string) Text {
	t.advice = fill(phrase, arguments...).tell
	return t
}
