package main

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"
	"strings"
)

// lister gathers the facts about some packages.
type lister struct {
	names map[*types.TypeName]string // of the internal types that have an alias
	facts []string
}

// factsOf returns the sorted facts about all that the packages export.
func factsOf(packages []*types.Package) []string {
	var exported []types.Object
	for _, p := range packages {
		for _, name := range p.Scope().Names() {
			if object := p.Scope().Lookup(name); object.Exported() {
				exported = append(exported, object)
			}
		}
	}
	l := &lister{names: map[*types.TypeName]string{}}
	for _, object := range exported {
		l.noteName(object)
	}
	for _, object := range exported {
		l.addObject(object)
	}
	slices.Sort(l.facts)
	return slices.Compact(l.facts)
}

func nameOf(object types.Object) string { return object.Pkg().Name() + "." + object.Name() }

func isInternal(object types.Object) bool { return strings.Contains(object.Pkg().Path(), "/internal") }

// noteName lets the first alias of an internal type be its name.
func (l *lister) noteName(object types.Object) {
	alias, isAlias := object.Type().(*types.Alias)
	if !isAlias || alias.Obj() != object {
		return
	}
	named, isNamed := types.Unalias(alias).(*types.Named)
	isWhole := isNamed && named.TypeArgs().Len() == alias.TypeParams().Len()
	if isWhole && isInternal(named.Obj()) && l.names[named.Obj()] == "" {
		l.names[named.Obj()] = nameOf(object)
	}
}

func (l *lister) add(words ...string) { l.facts = append(l.facts, strings.Join(words, " ")) }

func (l *lister) addObject(object types.Object) {
	name := nameOf(object)
	switch object := object.(type) {
	case *types.Const:
		l.add("const", name, l.spell(object.Type()), "=", object.Val().ExactString())
	case *types.Var:
		l.add("var", name, l.spell(object.Type()))
	case *types.Func:
		l.add("func", name, l.spell(object.Type()))
	case *types.TypeName:
		l.add("type", name, "=", l.spell(object.Type()))
		l.addMembers(name, types.Unalias(object.Type()))
	}
}

func (l *lister) addMembers(name string, t types.Type) {
	if types.Comparable(t) {
		l.add("type", name, "is comparable")
	}
	if fields, isStruct := t.Underlying().(*types.Struct); isStruct {
		l.addFields(name, "field", fields)
	} else {
		l.add("type", name, "is", l.spell(t.Underlying()))
	}
	for receiver, set := range map[string]*types.MethodSet{
		name: types.NewMethodSet(t), "*" + name: types.NewMethodSet(types.NewPointer(t)),
	} {
		for method := range set.Methods() {
			if method.Obj().Exported() {
				l.add("method", receiver, method.Obj().Name(), l.spell(method.Type()))
			}
		}
	}
}

// addFields tells a field that a literal can name from one that is only promoted.
func (l *lister) addFields(name, kind string, fields *types.Struct) {
	for field := range fields.Fields() {
		if field.Exported() {
			l.add(kind, name, field.Name(), l.spell(field.Type()))
		}
		if inner, isStruct := pointee(field.Type()).Underlying().(*types.Struct); isStruct && field.Embedded() {
			l.addFields(name, "promoted", inner)
		}
	}
}

func pointee(t types.Type) types.Type {
	if pointer, isPointer := t.(*types.Pointer); isPointer {
		return pointer.Elem()
	}
	return t
}

// spell writes a type without aliases and without the names of parameters.
func (l *lister) spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return l.spellNamed(t)
	case *types.Pointer:
		return "*" + l.spell(t.Elem())
	case *types.Slice:
		return "[]" + l.spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), l.spell(t.Elem()))
	case *types.Map:
		return "map[" + l.spell(t.Key()) + "]" + l.spell(t.Elem())
	case *types.Signature:
		return l.spellSignature(t)
	case *types.Interface:
		var methods []string
		for method := range t.Methods() {
			methods = append(methods, method.Name()+" "+l.spell(method.Type()))
		}
		return "interface{" + strings.Join(methods, "; ") + "}"
	default:
		return types.TypeString(t, (*types.Package).Name)
	}
}

func (l *lister) spellNamed(t *types.Named) string {
	object := t.Obj()
	name := object.Name()
	if object.Pkg() != nil && !isInternal(object) {
		name = nameOf(object)
	}
	var arguments []string
	for argument := range t.TypeArgs().Types() {
		if _, isParameter := argument.(*types.TypeParam); !isParameter {
			arguments = append(arguments, "["+l.spell(argument)+"]")
		}
	}
	return cmp.Or(l.names[object], name) + strings.Join(arguments, "")
}

func (l *lister) spellSignature(t *types.Signature) string {
	list := func(tuple *types.Tuple) string {
		var spelt []string
		for v := range tuple.Variables() {
			spelt = append(spelt, l.spell(v.Type()))
		}
		return strings.Join(spelt, ", ")
	}
	parameters := list(t.Params())
	if t.Variadic() {
		parameters += "..."
	}
	return "func(" + parameters + ") (" + list(t.Results()) + ")"
}
