package rules

import (
	"math"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/limit"
)

// This file is the bookkeeping of which cells stand behind a finding. It goes by
// the symbols in a rule's formulas, so that no rule has to know of cells.

// plainSources names the figure or input behind a symbol.
var plainSources = map[string]Field{
	"n2m*": N2m, "n2max*": N2max, "M2eq*": M2eq, "M2eff*": M2eff, "M2acc*": M2acc, "M2NOT*": M2NOT,
	"M2eff,motor*": M2eff,
	"F2ax*":        F2ax, "F2rad*": F2rad, "F2rad,eq*": F2radEq, "F2ax,NOT*": F2axNOT, "F2rad,NOT*": F2radNOT,
	"L10h*": L10hRequired, "SF": ServiceFactor, "n1_lim": N1Lim,
}

// changingSources does so where that depends on the axis. A factor counts only where it lowers a limit.
var changingSources = map[string]func(*Figures) Field{
	"fB_T":  func(f *Figures) Field { return Ambient.when(f.FBT > 1) },
	"fB_t":  func(f *Figures) Field { return HoursPerDay.when(f.FBt > 1) },
	"fB_op": func(f *Figures) Field { return Mode.when(f.FBop > 1 && f.Mode > f.load.leastMode(f.Family)) },
	"fB_ZB": func(f *Figures) Field {
		return LoadChanges.when(f.FBZB > 1 && within(f.load.leastChanges(), maxLoadChanges))
	},
	"d":       func(f *Figures) Field { return N2m.when(f.D > 1) },
	"ED":      func(f *Figures) Field { return ED.when(f.ED > limit.LifeDuty) },
	"n1maxDB": func(f *Figures) Field { return Mounting.when(f.N1maxDB < f.Rating.N1maxDBH) },
	"K":       func(f *Figures) Field { return N2m | Ambient.when(f.FBT > 1) | Mounting.when(f.AthEL > 1) },

	"M_op": func(f *Figures) Field {
		return N2m.when(f.MOpEstimated) | MOp.when(!f.MOpEstimated || f.estimateIsRange())
	},
	"M_op,gear": func(f *Figures) Field { return MOp.when(!f.OnTwinRow && (!f.MOpEstimated || f.estimateIsRange())) },
	"M1peak*": func(f *Figures) Field {
		if f.load == nil {
			return 0
		}
		return f.load.torques | f.load.speeds&f.axis.unknown | (SegmentTime | N2max).when(f.axis.kind == segmentLoad)
	},
	"λ": func(f *Figures) Field { return f.load.torques & (JLoad | Mechanism) },

	"F2ax,checked*": func(f *Figures) Field {
		return F2ax.when(f.Family.ChecksPeakAxial) | F2axEq.when(!f.Family.ChecksPeakAxial)
	},
	"M2k*":       func(f *Figures) Field { return f.tiltingSources(F2ax, F2rad, M2k) },
	"M2k,eq*":    (*Figures).equivalentTiltingSources,
	"L10h,class": func(f *Figures) Field { return f.equivalentTiltingSources() | N2m.when(f.D > 1) },
	"M2k,NOT*": func(f *Figures) Field {
		return F2axNOT | F2radNOT | Y2.when(f.F2axNOT > 0) | X2.when(f.F2radNOT > 0)
	},
}

// tiltingSources leaves out an axial force that has no lever.
func (f *Figures) tiltingSources(axial, radial, typed Field) Field {
	return (axial | Y2.when(f.F2ax > 0)).when(f.Y2 > 0) | radial | X2.when(f.F2rad > 0) | typed
}

func (f *Figures) equivalentTiltingSources() Field {
	axial, radial := F2axEq, F2radEq
	// Beside a force by segment, the other force acts with its peak.
	if f.axis.has(SegmentRadial) && !f.axis.has(SegmentAxial) {
		axial = F2ax
	} else if f.axis.has(SegmentAxial) && !f.axis.has(SegmentRadial) {
		radial = F2rad
	}
	return f.tiltingSources(axial, radial, M2kEq)
}

// ruleSources is what a rule reads.
type ruleSources struct {
	plain    Field
	changing []func(*Figures) Field
}

func init() {
	for _, rule := range allRules {
		rule.reads = &ruleSources{
			plain: rule.needs.when(rule.Module == Conditions) | Further.when(rule.further() != nil),
		}
		for _, symbol := range symbolPattern().FindAllString(string(rule.Actual+rule.Limit+rule.also), -1) {
			name := strings.Trim(symbol, "{}")
			rule.reads.plain |= plainSources[name]
			if changingSources[name] != nil {
				rule.reads.changing = append(rule.reads.changing, changingSources[name])
			}
		}
	}
}

// inputs returns those behind a rule's figures.
func (r *ruleSources) inputs(f *Figures) Field {
	figures := r.plain
	for _, source := range r.changing {
		figures |= source(f)
	}
	return f.sources.expand(figures)
}

// sources records which inputs stand behind the figures.
type sources struct {
	open     Field // blank or unknown, and so a range
	replaced Field // figures that have sources other than their own field
	behind   [15]Field
}

// tracedFields are the figures that other inputs can stand in for.
const tracedFields = N2m | N2max | M2eq | M2eff | M2acc | M2NOT | ED | F2ax | F2rad | F2axEq | F2radEq | F2axNOT |
	F2radNOT | M2k | M2kEq

func (t *sources) slot(field Field) *Field {
	return &t.behind[(tracedFields & (field - 1)).count()]
}

func (t *sources) replace(field, sources Field) {
	t.replaced |= field
	*t.slot(field) = sources
}

// expand returns the inputs behind the given figures.
func (t *sources) expand(figures Field) Field {
	inputs := figures &^ t.replaced
	for field := range (figures & t.replaced).Each() {
		inputs |= *t.slot(field)
	}
	return inputs
}

// maxSegmentRefs is the longest cycle for which a finding points at every segment.
const maxSegmentRefs = 24

func (f *Finding) refs(fields Field, open bool) (refs []Ref) {
	axis := f.Figures.axis
	if fields.Has(Mechanism) && axis.kind == mechanismLoad {
		refs, fields = f.parts(open).refs(), fields&^Mechanism
	}
	refs = append(refs, (fields &^ (SegmentFields | Further)).refs()...)
	if fields.Has(Further) && open {
		refs = append(refs, furtherInputs.in(Unknown, &axis.Axis).refs()...)
	} else if d := f.Rule.further(); fields.Has(Further) && d != nil && d.State(&axis.Axis) == Given {
		refs = append(refs, d.Ref)
	}
	if len(axis.standIns) > 0 || axis.open.has(operatingMode) {
		refs = axis.citeAll(refs)
	}
	for field := range (fields & SegmentFields).Each() {
		if axis.Trace != nil {
			refs = append(refs, Ref{Field: field, Segment: largestAt(axis.Trace.column(field))})
		} else if len(axis.Segments) > 0 {
			refs = f.appendSegmentRefs(refs, field, open)
		}
	}
	return refs
}

// parts picks the inputs of a mechanism that weigh most in a finding.
func (f *Finding) parts(open bool) (picked inputs) {
	axis := &f.Figures.axis.Axis
	if open {
		return shapingInputs.in(Unknown, axis).plus(f.Figures.axis.open.within(bearingOn(f.Rule)))
	}
	for d := range shapingInputs.in(Given, axis).each() {
		if d.weighs&f.Rule.Module != 0 && d.Number(axis).Value != 0 {
			picked = picked.with(d)
		}
	}
	return picked
}

func largestAt(values []float64) (at int) {
	for i, value := range values {
		if math.Abs(value) > math.Abs(values[at]) {
			at = i
		}
	}
	return at
}

func (f *Finding) appendSegmentRefs(refs []Ref, field Field, open bool) []Ref {
	segments := f.Figures.axis.Segments
	peakOnly := !open && (f.Rule.peak || len(segments) > maxSegmentRefs)
	largest, listed := 0, 0
	for i := range segments {
		number := segments[i].Number(field)
		if math.Abs(number.Value) > math.Abs(segments[largest].Number(field).Value) {
			largest = i
		}
		matters := number.State == Unknown || (!open && number.Value != 0)
		if matters && !peakOnly && listed < maxSegmentRefs {
			refs, listed = append(refs, Ref{Field: field, Segment: i}), listed+1
		}
	}
	if peakOnly {
		refs = append(refs, Ref{Field: field, Segment: largest})
	}
	return refs
}

// citeAll puts the stand-ins in place of their fields, each once.
func (s *subject) citeAll(refs []Ref) (cited []Ref) {
	for _, ref := range refs {
		if ref = s.cite(ref); !slices.Contains(cited, ref) {
			cited = append(cited, ref)
		}
	}
	return cited
}
