package ooxml

import (
	"net/url"
	"path"
	"strings"
)

// Relationships lists the parts that one part refers to.
type Relationships struct {
	Part     string // where the list is stored
	Document *Node
	owner    string
}

// Relationships returns those of a part, or of the package for "". A part that
// has none gets an empty list.
func (p *Package) Relationships(owner string) (*Relationships, error) {
	folder, file := path.Split(owner)
	r := &Relationships{Part: folder + "_rels/" + file + ".rels", owner: owner}
	var err error
	if p.Has(r.Part) {
		r.Document, err = p.Tree(r.Part)
	} else {
		r.Document, err = Parse([]byte(Declaration +
			`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`))
	}
	return r, err
}

// Declaration starts a new part.
const Declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// Kind is the last word of a relationship's type, the same in Strict files.
func Kind(relationship *Node) string { return path.Base(relationship.Get("Type")) }

// OfKind returns the first relationship of a kind, or nil.
func (r *Relationships) OfKind(kind string) *Node {
	return r.find(func(n *Node) bool { return Kind(n) == kind })
}

// WithID returns the relationship with that id, or nil.
func (r *Relationships) WithID(id string) *Node {
	return r.find(func(n *Node) bool { return n.Get("Id") == id })
}

func (r *Relationships) find(matches func(*Node) bool) *Node {
	for relationship := range r.Document.Root().All("Relationship") {
		if matches(relationship) {
			return relationship
		}
	}
	return nil
}

// Target returns the name of the part that a relationship points at, or "".
func (r *Relationships) Target(relationship *Node) string {
	target := strings.ReplaceAll(relationship.Get("Target"), `\`, "/")
	if unescaped, err := url.PathUnescape(target); err == nil {
		target = unescaped
	}
	if target == "" || target[0] == '/' {
		return strings.TrimPrefix(path.Clean("/"+target), "/")
	}
	return path.Join(path.Dir(r.owner), target)
}

// Reference is the inverse of Target: a part's name as seen from the owner.
func (r *Relationships) Reference(name string) string {
	up := ""
	for folder := path.Dir(r.owner); folder != "."; folder = path.Dir(folder) {
		if rest, inside := strings.CutPrefix(name, folder+"/"); inside {
			return up + rest
		}
		up += "../"
	}
	return up + name
}

// ByID indexes the relationships as they are now.
func (r *Relationships) ByID() map[string]*Node {
	index := map[string]*Node{}
	for relationship := range r.Document.Root().All("Relationship") {
		index[relationship.Get("Id")] = relationship
	}
	return index
}
