package patch

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/writers/internal/fit"
)

// drawing is a legacy (VML) drawing. Excel's own are not always well-formed
// XML, so it is only cut into its shapes and what stands between them.
type drawing struct {
	pieces []string
	boxes  map[ooxml.Position]int // the piece that is the box of a cell's note
	shapes int
	added  []box
}

type box struct {
	at     ooxml.Position
	height int
	anchor string
}

const (
	shapesInBlock = 1024
	boxWidth      = 330 // points
	boxCharacters = 62  // in a line of that width
	boxLineHeight = 12
)

var namespaces = [][2]string{
	{"v", "urn:schemas-microsoft-com:vml"}, {"o", "urn:schemas-microsoft-com:office:office"},
	{"x", "urn:schemas-microsoft-com:office:excel"},
}

const (
	emptyDrawing = `<xml><o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data=""/></o:shapelayout></xml>`
	boxType      = `<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,` +
		`l21600,xe">` +
		`<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>`
	boxShape = `<v:shape id="_x0000_s%d" type="#_x0000_t202" ` +
		`style="position:absolute;margin-left:60pt;margin-top:2pt;width:%dpt;height:%dpt;z-index:1;visibility:hidden"` +
		` fillcolor="#ffffe1" o:insetmode="auto"><v:fill color2="#ffffe1"/><v:shadow color="black" obscured="t"/>` +
		`<v:path o:connecttype="none"/>` +
		`<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox><x:ClientData ` +
		`ObjectType="Note">` +
		`<x:MoveWithCells/><x:SizeWithCells/><x:Anchor>%s</x:Anchor><x:AutoFill>False</x:AutoFill><x:Row>%d</x:Row>` +
		`<x:Column>%d</x:Column></x:ClientData></v:shape>`
)

var (
	shapeStart   = regexp.MustCompile(`<(\w+:)?shape[\s>]`)
	noteRow      = regexp.MustCompile(`Row>\s*(\d+)`)
	noteColumn   = regexp.MustCompile(`Column>\s*(\d+)`)
	shapeID      = regexp.MustCompile(`_x0000_s(\d{1,9})`)
	idMap        = regexp.MustCompile(`(idmap\s[^>]*data=["'])([^"']*)`)
	boxSize      = regexp.MustCompile(`([;"'\s])(width|height):\s*([\d.]+)([a-z]*)`)
	drawingStart = regexp.MustCompile(`<xml[\s>]`)
	hasBoxType   = regexp.MustCompile(`shapetype\s[^>]*_x0000_t202`)
)

func parseDrawing(content string) *drawing {
	if !drawingStart.MatchString(content) || !strings.Contains(content, "</xml>") {
		content = emptyDrawing
	}
	d := &drawing{boxes: map[ooxml.Position]int{}}
	for {
		start := shapeStart.FindStringSubmatchIndex(content)
		if start == nil {
			break
		}
		length := shapeLength(content[start[0]:], content[start[0]+1:start[1]-1])
		shape := content[start[0] : start[0]+length]
		d.pieces, d.shapes, content = append(d.pieces, content[:start[0]], shape), d.shapes+1, content[start[0]+length:]
		if _, data, isNote := strings.Cut(strings.ReplaceAll(shape, "'", `"`), `ObjectType="Note"`); isNote {
			if row, column := noteRow.FindStringSubmatch(data), noteColumn.FindStringSubmatch(data); row != nil &&
				column != nil {
				d.boxes[ooxml.Position{
					Row: ooxml.Index([]byte(row[1])) + 1, Column: ooxml.Index([]byte(column[1])) + 1,
				}] = len(d.pieces) - 1
			}
		}
	}
	d.pieces = append(d.pieces, content)
	return d
}

// shapeLength measures the shape at the start of text, or its first tag if it has no end.
func shapeLength(text, name string) int {
	tagEnd := strings.IndexByte(text, '>')
	if end := strings.Index(text, "</"+name+">"); end >= 0 && text[tagEnd-1] != '/' {
		return end + len(name) + 3
	}
	return max(tagEnd+1, 1)
}

func (d *drawing) isEmpty() bool {
	return d.shapes+len(d.added) == 0 && !slices.ContainsFunc(d.pieces, hasOtherShape)
}

// hasOtherShape reports lines, rectangles and the like, which parseDrawing does not cut out.
func hasOtherShape(piece string) bool { return strings.Contains(piece, "ClientData") }

func (d *drawing) remove(at ooxml.Position) {
	if piece, found := d.boxes[at]; found {
		d.pieces[piece] = ""
		d.shapes--
		delete(d.boxes, at)
	}
}

// makeRoom gives a cell a box that holds the text. A box of the customer's keeps its anchor.
func (d *drawing) makeRoom(at ooxml.Position, text string, anchor func(at ooxml.Position, height int) string) {
	height := (fit.Lines(text, boxCharacters) + 1) * boxLineHeight
	piece, found := d.boxes[at]
	if !found {
		d.added = append(d.added, box{at, height, anchor(at, height)})
		return
	}
	shape := d.pieces[piece]
	tagEnd := strings.IndexByte(shape, '>') + 1
	d.pieces[piece] = boxSize.ReplaceAllStringFunc(shape[:tagEnd], func(match string) string {
		part, needed := boxSize.FindStringSubmatch(match), height
		if part[2] == "width" {
			needed = boxWidth
		}
		if size, _ := strconv.ParseFloat(part[3], 64); part[4] == "pt" && size >= float64(needed) {
			return match
		}
		return fmt.Sprintf("%s%s:%dpt", part[1], part[2], needed)
	}) + shape[tagEnd:]
}

// blocks lists the blocks of ids that the shapes use.
func (d *drawing) blocks() (blocks []int) {
	for _, piece := range d.pieces {
		if id := shapeID.FindStringSubmatch(piece); id != nil {
			blocks = append(blocks, ooxml.Index([]byte(id[1]))/shapesInBlock)
		}
	}
	slices.Sort(blocks)
	return slices.Compact(blocks)
}

func (d *drawing) declaredBlocks() (blocks []int) {
	if declared := idMap.FindStringSubmatch(d.pieces[0]); declared != nil {
		for block := range strings.SplitSeq(declared[2], ",") {
			blocks = append(blocks, ooxml.Index([]byte(block)))
		}
	}
	return blocks
}

// render numbers the new boxes from the block after lastBlock on, and returns the last block that it used.
func (d *drawing) render(lastBlock int) (write func(io.Writer) error, _ int) {
	const perBlock = shapesInBlock - 1
	content, blocks, firstBlock := strings.Join(d.pieces, ""), d.blocks(), lastBlock+1
	end := max(0, strings.LastIndex(content, "</xml>"))
	for range (len(d.added) + perBlock - 1) / perBlock {
		lastBlock++
		blocks = append(blocks, lastBlock)
	}
	head, tail := content[:end], content[end:]
	if declared := idMap.FindStringSubmatchIndex(head); declared != nil && len(blocks) > 0 {
		list := strings.ReplaceAll(strings.Trim(fmt.Sprint(blocks), "[]"), " ", ",")
		head = head[:declared[4]] + list + head[declared[5]:]
	}
	if root := drawingStart.FindStringIndex(head); root != nil {
		at := root[0] + len("<xml")
		rootTag, _, _ := strings.Cut(head[at:], ">")
		for _, namespace := range namespaces {
			if declaration := "xmlns:" + namespace[0] + "="; !strings.Contains(rootTag, declaration) {
				head = head[:at] + " " + declaration + `"` + namespace[1] + `"` + head[at:]
			}
		}
	}
	if len(d.added) > 0 && !hasBoxType.MatchString(content) {
		head += boxType
	}
	return func(w io.Writer) error {
		out := bufio.NewWriter(w) // Flush returns its first error
		_, _ = out.WriteString(head)
		for i, b := range d.added {
			_, _ = fmt.Fprintf(out, boxShape, (firstBlock+i/perBlock)*shapesInBlock+1+i%perBlock, boxWidth, b.height,
				b.anchor, b.at.Row-1, b.at.Column-1)
		}
		_, _ = out.WriteString(tail)
		return out.Flush()
	}, lastBlock
}
