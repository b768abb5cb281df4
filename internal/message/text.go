// Package message words what is said about a whole file, in both languages.
// Findings and problems are worded by the writers.
package message

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"
)

// Text is a message in English and German. As an error it speaks English.
type Text struct {
	EN, DE string
	cause  error
	flags  [2]int // the length of the advice at its end that only the engineer can follow
}

func (t Text) Error() string { return t.EN }
func (t Text) Unwrap() error { return t.cause }

// Of returns the wording of any error.
func Of(err error) Text {
	if text, ok := errors.AsType[Text](err); ok {
		return text
	}
	text := Text{EN: err.Error(), DE: err.Error()}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		text = Text{EN: pathError.Err.Error(), DE: pathError.Err.Error()}
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		text = Text{EN: "no such file or folder", DE: "Datei oder Ordner nicht gefunden"}
	case errors.Is(err, fs.ErrPermission):
		text = Text{EN: "permission denied", DE: "Zugriff verweigert"}
	}
	text.cause = err
	return text
}

// At puts a place, such as a file or a cell, before an error.
func At(place string, err error) Text {
	text := Of(err)
	return Text{place + ": " + text.EN, place + ": " + text.DE, err, text.flags}
}

// fill puts the arguments in place of {0}, {1}, … in both languages.
func fill(en, de string, arguments ...string) Text {
	var pairs []string
	for i, argument := range arguments {
		pairs = append(pairs, "{"+strconv.Itoa(i)+"}", argument)
	}
	replacer := strings.NewReplacer(pairs...)
	return Text{EN: replacer.Replace(en), DE: replacer.Replace(de)}
}

// withFlags adds advice for the command line.
func (t Text) withFlags(en, de string, arguments ...string) Text {
	advice := fill(en, de, arguments...)
	return Text{t.EN + advice.EN, t.DE + advice.DE, t.cause, [2]int{len(advice.EN), len(advice.DE)}}
}

// ForCustomer leaves that advice out.
func (t Text) ForCustomer() Text {
	return Text{EN: t.EN[:len(t.EN)-t.flags[0]], DE: t.DE[:len(t.DE)-t.flags[1]], cause: t.cause}
}
