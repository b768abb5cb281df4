package ooxml

import (
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"github.com/klauspost/compress/zip"

	"github.com/axischeck/axischeck/internal/message"
)

// Limits that keep a workbook within 1 GB of memory.
const (
	maxFileMB     = 200
	maxUnpackedMB = 2000
	maxPartMB     = 32  // a part that is held as a tree
	maxHeldMB     = 200 // all parts but the sheets
)

// ContentTypes is the part that lists the types of all others.
const ContentTypes = "[Content_Types].xml"

// Package is the zip container of a workbook.
type Package struct {
	Files    []*zip.File
	Unpacked uint64
	byName   map[string]*zip.File
}

// OpenPackage reads the zip directory and refuses a package past the limits.
func OpenPackage(source io.ReaderAt, size int64) (*Package, error) {
	if size > maxFileMB<<20 {
		return nil, message.Exceeds(maxFileMB, message.FileSize)
	}
	archive, err := zip.NewReader(source, size)
	if archive == nil { // with an archive, the error is only about odd names
		return nil, message.Damaged(err)
	}
	p := &Package{Files: archive.File, byName: map[string]*zip.File{}}
	var held uint64
	for _, file := range p.Files {
		key := PartKey(file.Name)
		if p.byName[key] != nil && !strings.HasSuffix(key, "/") {
			return nil, message.Damaged(fmt.Errorf("%s occurs twice", file.Name))
		}
		p.byName[key] = file
		unpacked := min(file.UncompressedSize64, 1<<40)
		p.Unpacked += unpacked
		if !strings.HasPrefix(key, "xl/worksheets/sheet") {
			held += unpacked
		}
	}
	if p.Unpacked > maxUnpackedMB<<20 {
		return nil, message.Exceeds(maxUnpackedMB, message.UnpackedSize)
	}
	if held > maxHeldMB<<20 {
		return nil, message.Exceeds(maxHeldMB, message.SizeBesideSheets)
	}
	return p, nil
}

// PartKey is a part's name as it is compared: case and slashes do not count.
func PartKey(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, `\`, "/")), "/")
}

// Has reports whether the part exists.
func (p *Package) Has(name string) bool { return p.byName[PartKey(name)] != nil }

// Open streams a part.
func (p *Package) Open(name string) (io.ReadCloser, error) {
	file := p.byName[PartKey(name)]
	if file == nil {
		return nil, damaged(name, fs.ErrNotExist)
	}
	content, err := file.Open()
	if err != nil {
		return nil, damaged(name, err)
	}
	return content, nil
}

// Read returns a whole part.
func (p *Package) Read(name string) ([]byte, error) {
	if file := p.byName[PartKey(name)]; file != nil && file.UncompressedSize64 > maxPartMB<<20 {
		return nil, message.At(name, message.Exceeds(maxPartMB, message.PartSize))
	}
	part, err := p.Open(name)
	if err != nil {
		return nil, err
	}
	defer part.Close()
	content, err := io.ReadAll(part)
	if err != nil {
		return nil, damaged(name, err)
	}
	return content, nil
}

// Tree parses a part.
func (p *Package) Tree(name string) (*Node, error) {
	content, err := p.Read(name)
	if err != nil {
		return nil, err
	}
	document, err := Parse(content)
	if err != nil {
		return nil, damaged(name, err)
	}
	return document, nil
}

func damaged(part string, cause error) error {
	return message.Damaged(fmt.Errorf("%s: %w", part, cause))
}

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
		r.Document, err = Parse([]byte(Declaration + `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`))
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
		return strings.TrimPrefix(target, "/")
	}
	return path.Join(path.Dir(r.owner), target)
}
