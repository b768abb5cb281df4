package patch

import (
	"math"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// Cell is a cell of ours: a number, a text, or only a format.
type Cell struct {
	Column int // from 1; an added sheet counts them itself
	Style  int

	text     string
	number   float64
	isNumber bool
}

// Text returns a cell that holds text, whatever that looks like.
func Text(text string, style int) Cell { return Cell{Style: style, text: text} }

// Number returns a cell that holds a number. It is empty for NaN and infinity.
func Number(value float64, style int) Cell {
	return Cell{Style: style, number: value, isNumber: !math.IsNaN(value) && !math.IsInf(value, 0)}
}

func (c *Cell) isVoid() bool { return c.Style == 0 && c.text == "" && !c.isNumber }

// appendNext writes a number right after another cell, where it need not state its place.
// The places would be a quarter of the calculation sheet, and the part that deflates worst.
func (c *Cell) appendNext(xml []byte) []byte {
	xml = strconv.AppendInt(append(xml, `<c s="`...), int64(c.Style), 10)
	return append(appendNumber(append(xml, `"><v>`...), c.number), "</v></c>"...)
}

func (c *Cell) appendTo(xml []byte, prefix string, row int) []byte {
	if c.isVoid() {
		return xml
	}
	xml = append(open(xml, prefix, "c"), ` r="`...)
	xml = append(ooxml.Position{Row: row, Column: c.Column}.AppendTo(xml), `" s="`...)
	xml = strconv.AppendInt(xml, int64(c.Style), 10)
	switch {
	case c.isNumber:
		xml = append(open(append(xml, `">`...), prefix, "v"), '>')
		xml = closeTag(appendNumber(xml, c.number), prefix, "v")
	case c.text != "":
		xml = append(open(append(xml, `" t="inlineStr">`...), prefix, "is"), '>')
		xml = closeTag(appendText(xml, prefix, c.text), prefix, "is")
	default:
		return append(xml, `"/>`...)
	}
	return closeTag(xml, prefix, "c")
}

// appendNumber keeps seven digits: more say nothing, and double the size of the file.
func appendNumber(xml []byte, value float64) []byte {
	if whole := int64(value); float64(whole) == value {
		return strconv.AppendInt(xml, whole, 10)
	}
	return strconv.AppendFloat(xml, value, 'g', 7, 64)
}

func appendText(xml []byte, prefix, text string) []byte {
	xml = open(xml, prefix, "t")
	if strings.TrimSpace(text) != text || strings.Contains(text, "\n") {
		xml = append(xml, ` xml:space="preserve"`...)
	}
	return closeTag(ooxml.AppendCellText(append(xml, '>'), ooxml.Clip(text, ooxml.MaxCellLength)), prefix, "t")
}

func open(xml []byte, prefix, name string) []byte {
	return append(append(append(xml, '<'), prefix...), name...)
}

func closeTag(xml []byte, prefix, name string) []byte {
	return append(append(append(append(xml, "</"...), prefix...), name...), '>')
}
