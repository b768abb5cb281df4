package ooxml

import (
	"bytes"
	"slices"
)

// Attributes is the raw text between an element's name and its closing bracket.
type Attributes []byte

// Cut returns the first attribute, its value still escaped, and the rest.
// The name is nil when there is none.
func (a Attributes) Cut() (name, value []byte, rest Attributes) {
	i := 0
	for i < len(a) && a[i] <= ' ' {
		i++
	}
	start := i
	for i < len(a) && a[i] > ' ' && a[i] != '=' {
		i++
	}
	name = a[start:i]
	for i < len(a) && a[i] != '"' && a[i] != '\'' {
		i++
	}
	for end := i + 1; end < len(a); end++ {
		if a[end] == a[i] {
			return name, a[i+1 : end], a[end+1:]
		}
	}
	return nil, nil, nil
}

// Get returns the escaped value of an attribute, or nil. A name that starts
// with a colon matches under any prefix.
func (a Attributes) Get(name string) []byte {
	for key, value, rest := a.Cut(); key != nil; key, value, rest = rest.Cut() {
		if string(key) == name || (name[0] == ':' && bytes.HasSuffix(key, []byte(name))) {
			return value
		}
	}
	return nil
}

// Without returns the attributes less the named one.
func (a Attributes) Without(name string) Attributes {
	before, after := a.around(name)
	if len(before) == len(a) {
		return a
	}
	return slices.Concat(before, after)
}

// With returns the attributes with the named one set, in its old place if it had one.
func (a Attributes) With(name, value string) Attributes {
	before, after := a.around(name)
	changed := make(Attributes, 0, len(a)+len(name)+len(value)+4)
	changed = append(append(append(append(changed, before...), ' '), name...), '=', '"')
	return append(append(appendEscaped(changed, value, true), '"'), after...)
}

func (a Attributes) around(name string) (before, after Attributes) {
	for from := a; ; {
		key, _, rest := from.Cut()
		if key == nil {
			return a, nil
		}
		if string(key) == name {
			return a[:len(a)-len(from)], rest
		}
		from = rest
	}
}

// Index reads a whole number that is not negative, or returns -1.
func Index(digits []byte) int {
	digits = bytes.TrimSpace(digits)
	if len(digits) == 0 || len(digits) > 10 {
		return -1
	}
	n := 0
	for _, digit := range digits {
		if digit < '0' || digit > '9' {
			return -1
		}
		n = n*10 + int(digit-'0')
	}
	return n
}

// IsTrue reads an XML boolean.
func IsTrue(value []byte) bool { return string(value) == "1" || string(value) == "true" }
