package rules

import (
	"cmp"
	"math"
	"slices"

	"github.com/axischeck/axischeck/catalog"
)

// doubtUnused notes inputs that only make sense beside another, which the axis lacks.
func (s *subject) doubtUnused() {
	own := s.given &^ s.Preset
	unused := func(field, lacking Field, holds bool) {
		if own.Has(field) && holds && s.Number(field).Value != 0 && s.kind != unclearLoad {
			s.doubt(Problem{Kind: UnusedInput, Ref: Ref{Field: field}, Other: lacking})
		}
	}
	unused(X2, F2rad, !s.has(radialFields|F2radNOT))
	unused(Y2, F2ax, !s.has(axialFields|F2axNOT))
	unused(L10hRequired, F2rad, !s.has(tiltingFields) && s.Supported != Of(true))
	if s.kind == moveLoad && s.Mode == Of(Reversing) && s.holdsMoreThanItMoves() {
		s.doubt(Problem{Kind: LoweringStroke, Ref: Ref{Field: MHold}, Other: MLoad})
	}
}

func (s *subject) holdsMoreThanItMoves() bool {
	const lifting = 1.25
	areGiven := s.MLoad.State == Given && s.MHold.State == Given
	return areGiven && s.MLoad.Value > 0 && !within(math.Abs(s.MHold.Value), lifting*s.MLoad.Value)
}

// mayBeStallTorque reports a typed M_op far above the highest that the estimate can be.
func (w *winding) mayBeStallTorque() bool {
	f := &w.worst
	if f.motor == nil || f.axis.MOp.State != Given {
		return false
	}
	return !within(f.MOp, mOpAllowance(f.OnTwinRow)*w.atBest().estimateMOp())
}

// smallFigures is a net for units that needs no key word. It doubts a bare force
// that is tiny beside its rating and would not pass in kN, and likewise a lever in m.
func (c *Checker) smallFigures(w *winding, drive catalog.Designation) (doubts []Problem) {
	const tiny = 0.005
	f := &w.worst
	bare := f.axis.Bare & f.axis.given &^ f.axis.Preset
	if f.Shaft == nil {
		return nil
	}
	var small Field
	under := func(fields Field, value, bound float64) { small |= fields.when(value > 0 && value < bound) & bare }
	under(F2ax, math.Abs(f.axis.F2ax.Value), tiny*f.Shaft.F2ax100)
	under(F2rad, math.Abs(f.axis.F2rad.Value), tiny*f.Shaft.F2radAcc)
	under(F2axNOT, math.Abs(f.axis.F2axNOT.Value), tiny*emergencyFactor*f.Shaft.F2ax100)
	under(F2radNOT, math.Abs(f.axis.F2radNOT.Value), tiny*emergencyFactor*f.Shaft.F2rad100)
	if f.axis.kind == segmentLoad {
		under(SegmentAxial, f.load.sums[0].Axial.Value, tiny*f.Shaft.F2ax100)
		under(SegmentRadial, f.load.sums[0].Radial.Value, tiny*f.Shaft.F2radAcc)
	}
	under(X2, math.Abs(f.axis.X2.Value), 1)
	under(Y2, math.Abs(f.axis.Y2.Value), 1)
	if small == 0 || !c.worsens(w, drive, small) {
		return nil
	}
	// Blame those that do it alone; if none does, all of them.
	var guilty Field
	for field := range small.Each() {
		guilty |= field.when(c.worsens(w, drive, field))
	}
	peak := Finding{Rule: &Rule{peak: true}, Figures: f}
	for _, ref := range peak.refs(cmp.Or(guilty, small), false) {
		doubts = append(doubts, Problem{Kind: SmallFigure, Ref: ref})
	}
	return doubts
}

// worsens reports whether a check of the shaft fares worse with these inputs a thousand times as large.
func (c *Checker) worsens(w *winding, drive catalog.Designation, fields Field) bool {
	axis := w.worst.axis
	fields |= (F2axEq.when(fields.Has(F2ax)) | F2radEq.when(fields.Has(F2rad))) & axis.Bare
	var other winding
	other.prepare(axis.scaled(fields, 1000), drive)
	return c.isWorse(&other, w, Shaft|Bearing, Pass)
}

// scaled returns the axis with some of its inputs multiplied.
func (s *subject) scaled(fields Field, factor float64) *subject {
	other := *s
	other.Segments = slices.Clone(s.Segments)
	if fields.Has(SegmentFields | M2) {
		other.loads = [2]*load{}
	}
	for field := range (fields &^ SegmentFields).Each() {
		other.Number(field).Value *= factor
	}
	for field := range (fields & SegmentFields).Each() {
		for i := range other.Segments {
			other.Segments[i].Number(field).Value *= factor
		}
	}
	return &other
}

// isWorse reports a check of these modules that is worse than before, and at least of that status.
func (c *Checker) isWorse(now, before *winding, modules Module, least Status) bool {
	return slices.ContainsFunc(allRules, func(rule *Rule) bool {
		var was, is Finding
		if rule.Module&modules != 0 {
			c.judge(&was, rule, before)
			c.judge(&is, rule, now)
		}
		return is.Status > was.Status && is.Status >= least
	})
}

// unconfirmed leaves out the doubts that a person has settled.
func (s *subject) unconfirmed(doubts []Problem) []Problem {
	if len(s.Confirmed) == 0 {
		return doubts
	}
	return slices.DeleteFunc(slices.Clone(doubts), func(doubt Problem) bool {
		return slices.ContainsFunc(s.Confirmed, func(c Problem) bool {
			return c.Kind == doubt.Kind && c.Ref == doubt.Ref
		})
	})
}
