package schema

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

// This file finds segments that stand side by side under labels that are not our own.

var numberedLabel = regexp.MustCompile(`^(?:.*[\pL_])?[\s_.#-]*(\d{1,2})(?:$|[\s,:)])`)

// segmentColumns names the column of a segment that holds a quantity.
var segmentColumns = map[unit.Kind]string{unit.Time: "t", unit.Speed: "n2", unit.Torque: "M2"}

// phase is the columns of one segment, by the names of their meanings.
type phase struct {
	name    string
	columns map[string]*Column
}

// findPhases groups columns by the number in their labels or symbols, by the header over them, or by
// their first word. The unit tells a torque T1 from a time t1.
func (s *Schema) findPhases() []phase {
	phases := s.phasesBy(numberOf)
	if phases == nil {
		phases = s.phasesBy((*Column).group)
	}
	if phases == nil && !s.Has(input.JLoad, input.JTotal, input.Mass, input.M2eff, input.M2eq) {
		phases = s.phasesBy(stemOf)
	}
	rest := s.column(input.TRest) // beside a ramp it belongs to the moves of a mixed list
	if phases != nil && rest != nil && !rest.IsAnswer && !s.Has(input.TAcc, input.TMove) && !isInPhases(rest, phases) {
		phases = append(phases, phase{columns: map[string]*Column{"t": rest}})
	}
	return phases
}

func (s *Schema) proposeSegments(p *proposals) {
	if s.Kind != Axes || s.hasOnlyOwnNames() {
		return
	}
	phases := s.findPhases()
	top := takeLoneSpeed(phases)
	isRead := true
	for i, each := range phases {
		for meaning, c := range each.columns {
			isRead = isRead && (c.isMapped() || (c.Segment > 0 && c.Input.Name == meaning))
			p.add(c, s.proposalFor(c, meaning+"_"+strconv.Itoa(i+1), "", nil))
		}
	}
	for index := range p.byColumn {
		if isRead || s.Column(index).isMapped() {
			delete(p.byColumn, index)
		}
	}
	if isRead {
		return
	}
	if top != nil && !top.isMapped() && !s.Has(input.N2max) {
		p.add(top, s.proposalFor(top, input.N2max.String(), "", nil))
	}
	if c := s.column(input.JLoad); c.isOpenToNeighbours() && !s.Has(input.JTotal) { // the torques hold its share
		p.add(c, s.proposalFor(c, input.JTotal.String(), "", nil))
	}
}

// hasOnlyOwnNames spares a list in our columns the search for phases.
func (s *Schema) hasOnlyOwnNames() bool {
	return !slices.ContainsFunc(s.Columns, func(c Column) bool {
		isSymbol := c.Segment > 0 && !strings.Contains(c.Text, "_") // such as M1 or t1
		return c.Text != "" && !c.IsOurs() && (!c.Exact || isSymbol)
	})
}

// takeLoneSpeed takes the speed out that only one of the phases has, as that is the top speed of all.
func takeLoneSpeed(phases []phase) *Column {
	hasSpeed := func(p phase) bool { return p.columns["n2"] != nil }
	if countOf(phases, hasSpeed) != 1 {
		return nil
	}
	columns := phases[slices.IndexFunc(phases, hasSpeed)].columns
	defer delete(columns, "n2")
	return columns["n2"]
}

func isInPhases(c *Column, phases []phase) bool {
	return slices.ContainsFunc(phases, func(p phase) bool { return p.columns["t"] == c })
}

func numberOf(c *Column) string {
	text, _ := vocabulary.Split(c.Label)
	for _, label := range []string{c.Label.Symbol, strings.TrimSpace(text)} {
		if match := numberedLabel.FindStringSubmatch(label); match != nil {
			return match[1]
		}
	}
	return ""
}

// stemOf is the same for "Decel torque" and "Decel time".
func stemOf(c *Column) string {
	const letters = 4
	text := vocabulary.Fold(strings.Fields(c.Text)[0])
	if examples.Says("phase", c.Text) == "" {
		return ""
	}
	return text[:min(len(text), letters)]
}

// phasesBy returns nil unless there are two with a time and a torque each.
func (s *Schema) phasesBy(nameOf func(*Column) string) (phases []phase) {
	for i := range s.Columns {
		c := &s.Columns[i]
		meaning := c.segmentMeaning()
		if meaning == "" || nameOf(c) == "" {
			continue
		}
		at := slices.IndexFunc(phases, func(p phase) bool { return p.name == nameOf(c) })
		if at < 0 {
			at, phases = len(phases), append(phases, phase{nameOf(c), map[string]*Column{}})
		}
		if phases[at].columns[meaning] != nil {
			return nil
		}
		phases[at].columns[meaning] = c
	}
	phases = slices.DeleteFunc(phases, func(p phase) bool {
		return p.columns["t"] == nil || vocabulary.MentionsTotal(p.name) || vocabulary.Mentions(p.name, "emergency")
	})
	if countOf(phases, func(p phase) bool { return p.columns["M2"] != nil }) < 2 {
		return nil
	}
	return phases
}

// segmentMeaning goes by the unit, or else by a symbol's first letter.
func (c *Column) segmentMeaning() string {
	isForce := c.Exact && c.Segment > 0 && c.Input.Holds(input.SegmentAxial, input.SegmentRadial)
	if c.Text == "" || c.IsOurs() || c.IsAnswer || isForce {
		return ""
	}
	text, stated := vocabulary.Split(c.Label)
	afterSymbol := vocabulary.Label{Text: strings.TrimLeft(text, "nMT1 ")} // the 1 of "n1" is no motor here
	for _, kind := range unit.Kinds(stated) {
		if meaning := segmentColumns[kind]; meaning != "" && !vocabulary.SpeaksOfMotor(afterSymbol) {
			return meaning
		}
	}
	if symbol := strings.TrimRight(text, "0123456789_ "); stated == "" && len(symbol) == 1 {
		return map[string]string{"t": "t", "T": "M2", "M": "M2", "n": "n2", "N": "n2"}[symbol]
	}
	return ""
}

var startWords, endWords = data.List("segment start"), data.List("segment end")

// findSpeedsAtBothEnds reads "Speed from" and "Speed to" beside a time as the speed of a segment.
func (s *Schema) findSpeedsAtBothEnds(labels []candidates) {
	find := func(words data.Terms) int {
		return slices.IndexFunc(s.Columns, func(c Column) bool {
			text, stated := vocabulary.Split(c.Label)
			isSpeed := unit.Measures(stated, unit.Speed) && !vocabulary.MaySpeakOfMotor(c.Label)
			return isSpeed && c.Decided.Decision == nil && slices.ContainsFunc(vocabulary.Words(text), words.Has)
		})
	}
	if s.Layout.Vertical || !slices.ContainsFunc(labels, candidates.isTime) {
		return
	}
	start, end := find(startWords), find(endWords)
	if start < 0 || end != start+1 {
		return
	}
	for _, at := range []int{start, end} {
		_, stated := vocabulary.Split(s.Columns[at].Label)
		speed := vocabulary.Meaning{Input: vocabulary.For(input.SegmentSpeed), Units: []string{stated}, Adds: at == end}
		labels[at].ofCycle = reading{speed, ByTable}
	}
	s.EndSpeeds = s.Columns[end].Index
}

// Phases returns, for segments that have no speeds of their own, the share of the top speed that each
// has on average. It goes by the names over their columns, or else takes them for ramp, run, ramp and rest.
func (s *Schema) Phases() map[int]float64 {
	times := slices.DeleteFunc(slices.Clone(s.Read), func(c *Column) bool { return !c.Input.Is(input.SegmentTime) })
	hasSpeeds := slices.ContainsFunc(s.Read, func(c *Column) bool { return c.Input.Is(input.SegmentSpeed) })
	if s.Kind != Axes || hasSpeeds || len(times) < 2 {
		return nil
	}
	byPlace, shares := []string{"ramp", "run", "ramp", "rest"}, map[int]float64{}
	for i, c := range times {
		name := cmp.Or(examples.Says("phase", c.group()), examples.Says("phase", c.Text))
		if name == "" && len(times) >= 3 && len(times) <= len(byPlace) {
			name = byPlace[i]
		}
		if name == "" {
			return nil
		}
		shares[c.Segment] = map[string]float64{"ramp": 0.5, "run": 1}[name]
	}
	return shares
}
