package readers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// match reads a label. The user's mappings come first.
func (s *settings) match(text string, label vocabulary.Label, scope vocabulary.Scope) heading {
	for _, m := range slices.Backward(s.Map) {
		tail, matches := cutHeader(text, m.Header)
		for i := 0; !matches && i < len(label.Groups); i++ {
			tail, matches = cutHeader(label.Groups[i]+" / "+text, m.Header)
		}
		if !matches {
			continue
		}
		if scope&vocabulary.Axes != 0 {
			scope = anyAxis
		}
		h := named(m.Column, scope)
		if h.mapped, h.ignored, h.Sided = true, m.Column == ignoreColumn, true; h.column != nil && len(h.Units) == 0 {
			if stated := cmp.Or(tail, unitIn(m.Header, h.column.kind)); stated != "" {
				h.Units = []string{stated}
			}
		}
		return h
	}
	return words().read(label, scope)
}

// cutHeader compares without regard to case and spacing, and returns a unit in
// brackets that follows.
func cutHeader(text, header string) (tail string, matches bool) {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
	if strings.EqualFold(squeeze(text), squeeze(header)) {
		return "", true
	}
	at := strings.LastIndexAny(text, "[(")
	if at < 0 {
		return "", false
	}
	return text[at:], strings.EqualFold(squeeze(text[:at]), squeeze(header))
}

// unitIn finds the unit of a mapped header: in its brackets, or as its last words.
func unitIn(header string, kind unit.Kind) string {
	if at := strings.LastIndexAny(header, "[("); at >= 0 && (header[at] == '[' || unit.Known(header[at:])) {
		return header[at:]
	}
	return vocabulary.UnitIn(header, kind)
}

// sense tells the layout what it needs to know of a text.
func (s *settings) sense(text string) layout.Sense {
	const remembered, longest = 50_000, 400
	sense, known := s.senses[text]
	if known || text == "" || len(text) > longest {
		return sense
	}
	name, _, _ := strings.Cut(text, signature.HelpMark)
	label := vocabulary.Label{Text: name}
	ofAxis, ofCycle := s.match(name, label, anyAxis), s.match(name, label, vocabulary.Cycles)
	sense = layout.Sense{Unit: unit.Known(text) && !ofCycle.Exact && !ofAxis.Exact, Rating: vocabulary.IsRating(text), Ours: signature.Column(text) >= 0}
	mode, _ := vocabulary.Choice("mode", text) // a row of "Dauer (continuous)" is no header
	if h := cmp.Or(ofAxis.ifRead(), ofCycle.ifRead()); h != nil && !sense.Ours && !sense.Unit && (mode == "" || h.Exact || h.mapped) {
		sense.Column, sense.Drive = h.name(), h.is("drive") || h.is("gear") || h.is("motor")
		sense.Figure, sense.Load = h.column.kind != "", h.column.Field.Has(loadFields|rules.Mechanism)
		sense.Cycle = ofCycle.column != nil && ofCycle.Segment == 0 && ofCycle.column.Field.Has(rules.SegmentTime|rules.SegmentSpeed|rules.SegmentTorque)
	}
	if len(s.senses) < remembered {
		s.senses[strings.Clone(text)] = sense
	}
	return sense
}

func (h *heading) ifRead() *heading {
	if h.column == nil {
		return nil
	}
	return h
}

// headerScore rates cells as labels, to settle the delimiter of a text file.
func (s *settings) headerScore(cells []grid.Cell) (score int) {
	for i := range cells {
		// Under the wrong delimiter a whole header is one cell, which may pass for a column with a remark.
		text := cells[i].Trimmed()
		score += one(!layout.IsFigure(&cells[i]) && !strings.ContainsAny(text, ";\t") && (s.sense(text).Column != "" || catalog.ResemblesDesignation(text) && len(cells) > 2))
	}
	return score
}

// explains tells an entry of a legend from a line such as "Plant | Line 7". Our own names need none.
func explains(label, meaning string) bool {
	own, stated := named(label, anyAxis), named(meaning, anyAxis)
	return !own.Exact && (own.column == nil || own.column.kind != "") && (stated.column != nil || stated.Class != vocabulary.Unknown)
}
