package rules

import "math"

var cycleRate = named("cycle_rate")

const (
	minute = 60
	hour   = 3600
)

// admitCycleRate lets a rate stand in for the period.
func (s *subject) admitCycleRate() {
	switch {
	case s.CycleRate.State == Blank:
	case s.TCycle.State == Given && !s.Preset.Has(TCycle):
		s.agree(cycleRate, minute/s.TCycle.Value, 0)
	case s.TCycle.State != Unknown:
		s.adopt(TCycle, numberOf(minute/valueOrNaN(s.CycleRate)), cycleRate.Ref)
	}
}

// tellsRest reports an input other than t_rest from which the rest follows.
func (s *subject) tellsRest() bool { return s.has(TCycle) || valueOrNaN(s.LoadChanges) != 0 }

// settleRest works the rest out from the period, for a cycle of that many strokes. Of two rests, the shorter counts.
func (s *subject) settleRest(strokeTime, strokes float64) {
	isTyped := s.has(TRest) && !s.Preset.Has(TRest)
	period, from := valueOrNaN(s.TCycle), field(TCycle)
	switch {
	case s.has(TCycle):
	case !s.has(TRest) && s.tellsRest():
		period, from = strokes*hour/valueOrNaN(s.LoadChanges), field(LoadChanges)
	default:
		return
	}
	typed := valueOrNaN(s.TRest)
	if isOneStroke := math.Abs(strokeTime+typed-period) <= sameFigure*period; isTyped && isOneStroke {
		return
	}
	rest := max(0, period/strokes-strokeTime)
	if !s.holds(from, period, strokes*strokeTime) {
		rest = none
	}
	if !isTyped || rest < typed {
		s.adopt(TRest, numberOf(rest), from)
	}
}

// holds makes a problem of a period that is too short for what happens in it.
func (s *subject) holds(from Ref, period, needed float64) bool {
	if !(period < (1-sameFigure)*needed) {
		return true
	}
	s.report(Problem{Kind: ShortPeriod, Ref: from, Hints: []string{plain(period), plain(needed)}})
	return false
}

// admitPeriod holds it against segments. Beside an operating point it counts the load changes.
func (s *subject) admitPeriod() {
	switch period := valueOrNaN(s.TCycle); {
	case !s.has(TCycle):
	case s.kind == segmentLoad:
		total := 0.0
		for _, segment := range s.Segments {
			total += valueOrNaN(segment.Time)
		}
		s.holds(field(TCycle), period, total)
	case s.kind != pointLoad && s.kind != steadyLoad:
	case !s.has(LoadChanges) || hour/period > valueOrNaN(s.LoadChanges):
		s.adopt(LoadChanges, numberOf(hour/period), field(TCycle))
	}
}
