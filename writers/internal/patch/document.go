// Package patch annotates a workbook without taking it through a spreadsheet
// library. Parts that need no change are copied as they are; a sheet is
// rewritten as a stream of tokens; only the small parts are held as trees.
package patch

import (
	"context"
	"io"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/klauspost/compress/zip"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
)

const (
	transitionalRelationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	strictRelationships       = "http://purl.oclc.org/ooxml/officeDocument/relationships"
	spreadsheetType           = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// Document is a workbook with the changes that are to be made to it.
type Document struct {
	Styles *Styles

	workbook     *ooxml.Workbook
	types        *ooxml.Node
	sheets       []*Sheet
	bySource     map[*ooxml.Sheet]*Sheet
	byName       map[string]*ooxml.Sheet // in lower case
	namedColumns func() map[*ooxml.Sheet]int
	lastName     map[string]int         // of freeName, by stem
	declared     map[string]*ooxml.Node // the overrides of types
	replaced     []*ooxml.Sheet         // ours of an earlier check
	parts        map[string]part        // by ooxml.PartKey
	notes        int                    // cells with a note of ours
}

// part is new content for a name in the package. Without any, the part is removed.
type part struct {
	name    string
	write   func(io.Writer) error
	spooled *spool
}

// Open starts the changes to a workbook, whose trees it takes over.
func Open(workbook *ooxml.Workbook) (*Document, error) {
	types, err := workbook.Tree(ooxml.ContentTypes)
	if err != nil {
		return nil, err
	}
	d := &Document{
		workbook: workbook, types: types, parts: map[string]part{}, bySource: map[*ooxml.Sheet]*Sheet{},
		lastName: map[string]int{}, declared: map[string]*ooxml.Node{},
	}
	d.byName, d.namedColumns = map[string]*ooxml.Sheet{}, sync.OnceValue(d.findNamedColumns)
	for _, sheet := range workbook.Sheets {
		d.byName[strings.ToLower(sheet.Name)] = sheet
	}
	for entry := range types.Root().All("Override") {
		d.declared[ooxml.PartKey(entry.Get("PartName"))] = entry
	}
	styles, name := workbook.Styles, workbook.StylesPart
	if styles == nil {
		styles, name = d.newTree("styleSheet"), path.Join(path.Dir(workbook.Part), "styles.xml")
		workbook.Relationships.Document.Root().Remove(func(n *ooxml.Node) bool { return ooxml.Kind(n) == "styles" })
		d.relate(workbook.Relationships, "styles", name)
		d.declare(name, spreadsheetType+"styles+xml")
		workbook.StylesPart = name
	}
	d.Styles = newStyles(styles.Root())
	d.setTree(name, styles)
	return d, nil
}

// Extension is the one that Excel requires for the workbook's content.
func (d *Document) Extension() string {
	for entry := range d.types.Root().All("") {
		switch kind := entry.Get("ContentType"); {
		case strings.HasSuffix(kind, "sheet.macroEnabled.main+xml"):
			return ".xlsm"
		case strings.HasSuffix(kind, "template.macroEnabled.main+xml"):
			return ".xltm"
		case strings.HasSuffix(kind, "template.main+xml"):
			return ".xltx"
		}
	}
	return ".xlsx"
}

// RemoveSignatures drops the digital signatures, which any change would break,
// and reports whether there were any.
func (d *Document) RemoveSignatures() (bool, error) {
	root, err := d.workbook.Package.Relationships("")
	if err != nil {
		return false, err
	}
	signed := root.Document.Root().Remove(func(n *ooxml.Node) bool {
		return strings.Contains(n.Get("Type"), "/digital-signature/")
	})
	if signed {
		d.setTree(root.Part, root.Document)
	}
	for _, file := range d.workbook.Files {
		if strings.HasPrefix(ooxml.PartKey(file.Name), "_xmlsignatures/") {
			d.remove(file.Name)
			signed = true
		}
	}
	return signed, nil
}

func (d *Document) newTree(root string) *ooxml.Node {
	element := (&ooxml.Node{Name: root}).Set("xmlns", d.workbook.Namespace())
	return &ooxml.Node{Children: []*ooxml.Node{{Raw: []byte(ooxml.Declaration)}, element}}
}

func (d *Document) set(p part) { d.parts[ooxml.PartKey(p.name)] = p }

func (d *Document) setTree(name string, document *ooxml.Node) {
	d.set(part{name: name, write: document.WriteXML})
}

func (d *Document) remove(name string) {
	d.set(part{name: name})
	if entry := d.declared[ooxml.PartKey(name)]; entry != nil {
		*entry = ooxml.Node{}
		delete(d.declared, ooxml.PartKey(name))
	}
}

// freeName returns an unused name such as xl/comments2.xml.
func (d *Document) freeName(stem, extension string) string {
	for {
		d.lastName[stem]++
		name := path.Join(path.Dir(d.workbook.Part), stem+strconv.Itoa(d.lastName[stem])+extension)
		if _, taken := d.parts[ooxml.PartKey(name)]; !taken && !d.workbook.Has(name) {
			return name
		}
	}
}

func (d *Document) declare(name, contentType string) {
	key := ooxml.PartKey(name)
	if d.declared[key] == nil {
		d.declared[key] = d.types.Root().Add("Override").Set("PartName", "/"+name)
	}
	d.declared[key].Set("ContentType", contentType)
}

// declareRelationships gives new lists of relationships a type. Older versions of
// LibreOffice declare each list by itself, and have no default.
func (d *Document) declareRelationships() {
	for entry := range d.types.Root().All("Default") {
		if strings.EqualFold(entry.Get("Extension"), "rels") {
			return
		}
	}
	entry := &ooxml.Node{Prefix: d.types.Root().Prefix, Name: "Default"}
	d.types.Root().Insert(entry.Set("Extension", "rels").Set("ContentType",
		"application/vnd.openxmlformats-package.relationships+xml"), []string{"Default", "Override"})
}

// IsShared reports a workbook that logs its revisions.
func (d *Document) IsShared() bool { return d.workbook.Relationships.OfKind("revisionHeaders") != nil }

func (d *Document) relationshipNamespace() string {
	if d.workbook.IsStrict() {
		return strictRelationships
	}
	return transitionalRelationships
}

// relate adds a relationship and returns its id.
func (d *Document) relate(from *ooxml.Relationships, kind, target string) string {
	namespace := d.relationshipNamespace()
	if kind == "vmlDrawing" { // Strict has no name of its own for it
		namespace = transitionalRelationships
	}
	id := ""
	for n := 1; id == "" || from.WithID(id) != nil; n++ {
		id = "rId" + strconv.Itoa(n)
	}
	from.Document.Root().Add("Relationship").Set("Id", id).Set("Type", namespace+"/"+kind).Set("Target",
		from.Reference(target))
	d.setTree(from.Part, from.Document)
	return id
}

// unrelate removes a relationship with the part that it points at.
func (d *Document) unrelate(from *ooxml.Relationships, relationship *ooxml.Node) {
	if relationship != nil {
		d.remove(from.Target(relationship))
		from.Document.Root().Remove(func(n *ooxml.Node) bool { return n == relationship })
		d.setTree(from.Part, from.Document)
	}
}

// refer points an element at a relationship.
func (d *Document) refer(element, root *ooxml.Node, id string) {
	if root.Get("xmlns:r") != d.relationshipNamespace() {
		element.Set("xmlns:r", d.relationshipNamespace())
	}
	element.Set("r:id", id)
}

// Write writes the changed workbook.
func (d *Document) Write(ctx context.Context, w io.Writer) error {
	if err := d.askToRecalculate(); err != nil {
		return err
	}
	if err := d.writeNotes(); err != nil {
		return err
	}
	d.dropStaleCalculationChain()
	d.declareRelationships()
	for _, sheet := range d.sheets {
		d.set(part{name: sheet.source.Part, write: func(w io.Writer) error { return sheet.rewrite(ctx, w) }})
	}
	d.setTree(ooxml.ContentTypes, d.types)
	d.setTree(d.workbook.Part, d.workbook.Document)

	archive := newArchive(w)
	// The styles go last: marking the sheets adds to them.
	stylesKey := ooxml.PartKey(d.workbook.StylesPart)
	styles := d.parts[stylesKey]
	d.parts[stylesKey] = part{}
	if err := d.writeParts(ctx, archive); err != nil {
		return err
	}
	if len(d.Styles.cells.items) > maxStyles {
		return message.TooManyStyles(maxStyles)
	}
	if err := styles.writeTo(archive); err != nil {
		return err
	}
	return archive.Close()
}

func (d *Document) writeParts(ctx context.Context, archive *zip.Writer) (err error) {
	for _, file := range d.workbook.Files {
		key := ooxml.PartKey(file.Name)
		if changed, ok := d.parts[key]; ok {
			changed.name = strings.ReplaceAll(file.Name, `\`, "/")
			delete(d.parts, key)
			err = changed.writeTo(archive)
		} else if !strings.HasSuffix(key, "/") {
			err = copyEntry(archive, file)
		}
		if err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	for _, key := range slices.Sorted(maps.Keys(d.parts)) {
		if err := d.parts[key].writeTo(archive); err != nil {
			return err
		}
	}
	return nil
}
