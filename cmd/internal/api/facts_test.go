package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
)

type importing struct{ only *types.Package }

func (i importing) Import(string) (*types.Package, error) { return i.only, nil }

func compile(t *testing.T, path, source string, imported *types.Package) *types.Package {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", source, 0)
	testkit.Must(t, err)
	p, err := (&types.Config{Importer: importing{imported}}).Check(path, files, []*ast.File{file}, nil)
	testkit.Must(t, err)
	return p
}

const declarations = `
type Axis struct{ Mass float64 }
func (a Axis) Scale(by float64) *Axis { return nil }
const Limit = 5
`

func TestATypeMayMoveBehindAnAliasButNotChange(t *testing.T) {
	released := factsOf([]*types.Package{compile(t, "m/rules", "package rules"+declarations, nil)})
	for _, c := range []struct {
		old, changed string
		holds        bool
	}{
		{"", "", true},
		{"by float64", "factor float64", true},
		{"Mass float64", "Mass, Speed float64", true},
		{"Mass float64", "Mass float32", false},
		{"Mass float64", "Weight float64", false},
		{"Mass float64", "Mass float64; list []int", false},
		{"(a Axis)", "(a *Axis)", false},
		{"by float64", "by ...float64", false},
		{"= 5", "= 6", false},
	} {
		moved := compile(t, "m/internal/x", "package x"+strings.Replace(declarations, c.old, c.changed, 1), nil)
		front := compile(t, "m/rules",
			`package rules; import "m/internal/x"; type Axis = x.Axis; const Limit = x.Limit`, moved)
		now := factsOf([]*types.Package{front})
		isLost := func(fact string) bool { return !slices.Contains(now, fact) }
		if holds := !slices.ContainsFunc(released, isLost); holds != c.holds {
			t.Errorf("%q in place of %q: the release holds: %v", c.changed, c.old, holds)
		}
	}
}
