package patch

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/writers/internal/fit"
)

const (
	noteAuthor    = "axischeck"
	maxParagraphs = 6
	noteGap       = "\n\n"
)

var commentsOrder = []string{"authors", "commentList", "extLst"}

// sheetNotes are the two parts that make a sheet's notes: their text, and the
// legacy drawing with their boxes.
type sheetNotes struct {
	*Sheet
	comments   *ooxml.Node // nil if there are none
	drawing    *drawing
	changed    bool
	unthreaded map[string]bool // the cells whose thread was ours alone
	widths     map[int]float64
}

// writeNotes first removes the old notes of all sheets, so that the new ones
// get the same shape ids however often the workbook has been checked.
func (d *Document) writeNotes() error {
	var all []*sheetNotes
	for _, sheet := range d.sheets {
		notes, err := sheet.readNotes()
		if err != nil {
			return err
		}
		if err := notes.removeThreads(); err != nil {
			return err
		}
		notes.removeOurs()
		all = append(all, notes)
	}
	block := d.lastShapeBlock(all)
	for _, notes := range all {
		notes.add()
		if notes.changed {
			block = notes.store(block)
		}
	}
	return nil
}

func (s *Sheet) readNotes() (*sheetNotes, error) {
	notes, workbook := &sheetNotes{
		Sheet: s, drawing: parseDrawing(""), unthreaded: map[string]bool{}, widths: map[int]float64{},
	}, s.document.workbook
	if name := s.relationships.Target(s.relationships.OfKind("comments")); workbook.Has(name) {
		var err error
		if notes.comments, err = workbook.Tree(name); err != nil {
			return nil, err
		}
	}
	if name := s.relationships.Target(s.legacyDrawing()); workbook.Has(name) {
		content, err := workbook.Read(name)
		if err != nil {
			return nil, err
		}
		notes.drawing = parseDrawing(string(content))
	}
	return notes, nil
}

// legacyDrawing is the relationship of the notes' drawing, not that of header images.
func (s *Sheet) legacyDrawing() *ooxml.Node {
	if element := s.root.Child("legacyDrawing"); element != nil {
		return s.relationships.WithID(element.Get(":id"))
	}
	return nil
}

func textNodes(comment *ooxml.Node) (nodes []*ooxml.Node, text string) {
	for child := range comment.Child("text").All("") {
		if child.Name == "r" {
			child = child.Child("t")
		}
		if child != nil && child.Name == "t" {
			nodes, text = append(nodes, child), text+child.Text()
		}
	}
	return nodes, text
}

// removeOurs cuts our block out of each note. What the customer wrote before or
// after it stays. The author is no guide: LibreOffice drops it.
func (n *sheetNotes) removeOurs() {
	n.comments.Root().Child("commentList").Remove(func(comment *ooxml.Node) bool {
		nodes, text := textNodes(comment)
		from, to := strings.Index(text, signature.NoteStart), strings.LastIndex(text, signature.NoteEnd)
		if from < 0 || to < from {
			return false
		}
		n.changed = true
		from, to = len(strings.TrimSuffix(text[:from], noteGap)), to+len(signature.NoteEnd)
		if strings.TrimSpace(text[:from]+text[to:]) == "" || n.unthreaded[comment.Get("ref")] {
			n.drawing.remove(ooxml.ParsePosition(comment.Get("ref")))
			return true
		}
		if from == 0 {
			to = len(text) - len(strings.TrimLeft(text[to:], "\n"))
		}
		for _, node := range nodes {
			own := node.Text()
			if kept := own[:min(max(from, 0), len(own))] + own[min(max(to, 0), len(own)):]; kept != own {
				node.SetText(kept).Set("xml:space", "preserve")
			}
			from, to = from-len(own), to-len(own)
		}
		comment.Child("text").Remove(func(run *ooxml.Node) bool {
			return run.Name == "r" && run.Child("t").Text() == ""
		})
		return false
	})
}

func (n *sheetNotes) add() {
	if len(n.notes)+len(n.carried) == 0 {
		return
	}
	n.changed = true
	if n.comments == nil {
		n.comments = n.document.newTree("comments")
	}
	root := n.comments.Root()
	authors := slices.Collect(root.Ensure("authors", commentsOrder).All("author"))
	author := slices.IndexFunc(authors, func(a *ooxml.Node) bool { return a.Text() == noteAuthor })
	if author < 0 {
		author = len(authors)
		root.Child("authors").Add("author").SetText(noteAuthor)
	}
	list, existing := root.Ensure("commentList", commentsOrder), map[ooxml.Position]*ooxml.Node{}
	for comment := range list.All("comment") {
		existing[ooxml.ParsePosition(comment.Get("ref"))] = comment
	}
	for _, at := range slices.SortedFunc(maps.Keys(n.carried), inReadingOrder) {
		existing[at] = list.Add("comment").Set("ref", at.String()).SetIndex("authorId", author)
		appendRun(existing[at].Add("text"), n.carried[at])
		n.drawing.makeRoom(at, n.carried[at], n.anchor)
	}
	for _, at := range slices.SortedFunc(maps.Keys(n.notes), inReadingOrder) {
		comment, block := existing[at], noteBlock(n.notes[at])
		_, theirs := textNodes(comment)
		switch own := comment.Index("authorId"); {
		case comment == nil:
			comment = list.Add("comment").Set("ref", at.String()).SetIndex("authorId", author)
		case own < len(authors) && strings.HasPrefix(authors[own].Text(), "tc="):
			continue // stands in for a threaded comment, and Excel discards any change to it
		case len(theirs)+len(block) > ooxml.MaxCellLength:
			continue
		default:
			block = noteGap + block
		}
		appendRun(comment.Ensure("text", []string{"text", "commentPr"}), block)
		n.drawing.makeRoom(at, theirs+block, n.anchor)
	}
}

func inReadingOrder(a, b ooxml.Position) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) }

func noteBlock(paragraphs []string) string {
	if len(paragraphs) > maxParagraphs {
		paragraphs = append(paragraphs[:maxParagraphs:maxParagraphs], "…")
	}
	return signature.NoteStart + "\n" + strings.Join(paragraphs, noteGap) + "\n" + signature.NoteEnd
}

func appendRun(text *ooxml.Node, content string) {
	// A plain text cannot stand beside runs.
	if plain := text.Child("t"); plain != nil {
		*plain = ooxml.Node{Prefix: plain.Prefix, Name: "r", Children: []*ooxml.Node{plain.Clone()}}
	}
	const runStart = `<%srPr><%[1]ssz val="9"/><%[1]srFont val="Tahoma"/></%[1]srPr><%[1]st xml:space="preserve">`
	xml := ooxml.AppendCellText(fmt.Appendf(make([]byte, 0, len(runStart)+len(content)), runStart, text.Prefix),
		content)
	text.Insert(&ooxml.Node{
		Prefix: text.Prefix, Name: "r", Children: []*ooxml.Node{{Raw: closeTag(xml, text.Prefix, "t")}},
	}, []string{"r", "rPh", "phoneticPr"})
}

// store writes both parts, or removes those that are left empty. It returns the last shape block in use.
func (n *sheetNotes) store(block int) int {
	d, relationships := n.document, n.relationships
	if n.comments.Root().Child("commentList").Root() == nil {
		d.unrelate(relationships, relationships.OfKind("comments"))
	} else {
		name := relationships.Target(relationships.OfKind("comments"))
		if name == "" {
			name = d.freeName("comments", ".xml")
			d.relate(relationships, "comments", name)
		}
		d.setTree(name, n.comments)
		d.declare(name, spreadsheetType+"comments+xml")
	}

	name := relationships.Target(n.legacyDrawing())
	isLegacyDrawing := func(element *ooxml.Node) bool { return element.Name == "legacyDrawing" }
	if n.drawing.isEmpty() {
		d.unrelate(relationships, n.legacyDrawing())
		n.root.Remove(isLegacyDrawing)
		return block
	}
	if name == "" {
		name = d.freeName("drawings/vmlDrawing", ".vml")
		n.root.Remove(isLegacyDrawing)
		d.refer(n.root.Ensure("legacyDrawing", worksheetOrder), n.root, d.relate(relationships, "vmlDrawing", name))
		d.declare(name, "application/vnd.openxmlformats-officedocument.vmlDrawing")
	}
	write, block := n.drawing.render(block)
	d.set(part{name: name, write: write})
	return block
}

// lastShapeBlock is the highest block of shape ids that the customer's shapes use.
func (d *Document) lastShapeBlock(changing []*sheetNotes) (last int) {
	seen := map[string]bool{}
	for _, notes := range changing {
		seen[ooxml.PartKey(notes.relationships.Target(notes.legacyDrawing()))] = true
		last = slices.Max(append(notes.drawing.blocks(), last))
	}
	for _, file := range d.workbook.Files {
		if key := ooxml.PartKey(file.Name); d.notes > 0 && strings.HasSuffix(key, ".vml") && !seen[key] {
			content, _ := d.workbook.Read(file.Name) // one that cannot be read has no ids to avoid
			other := parseDrawing(string(content))
			last = slices.Max(append(append(other.blocks(), other.declaredBlocks()...), last))
		}
	}
	return last
}

// anchor places a box right of its cell, over as many columns and rows as its size takes.
func (n *sheetNotes) anchor(at ooxml.Position, height int) string {
	const pointsPerCharacter, mostColumns = 5.6, 40
	right := at.Column
	for width := 0.0; width < boxWidth &&
		right < min(at.Column+mostColumns, ooxml.MaxColumns-1); width += n.widths[right] * pointsPerCharacter {
		if right++; n.widths[right] == 0 {
			n.widths[right] = n.Width(right)
		}
	}
	bottom := min(at.Row+height/fit.LineHeight, ooxml.MaxRows-1)
	return fmt.Sprintf("%d, 15, %d, 2, %d, 15, %d, 2", min(at.Column, ooxml.MaxColumns-1), at.Row-1, right, bottom)
}
