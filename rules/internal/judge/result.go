package judge

import (
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Result is the evaluation of one axis.
type Result struct {
	Verdict  Status
	Drive    catalog.Drive // with the windings that were checked; zero if the drive is not known
	Findings []Finding     // one for each rule, skipped ones too
	Problems []input.Problem
	Figures  *explain.Figures // at the unfavourable end, on the first winding
	Nearest  []string         // listed designations close to a drive that has no rating row

	Doubts []input.Problem
	Least  *figures.LeastRatings // for a drive that has no rating row
}

// FiguresOf returns the figures of a result, and with them its load.
func FiguresOf(r *Result) *figures.Figures { return explain.Plain(r.Figures) }

// ModulesWith returns the modules that have a finding of this status.
func ModulesWith(status Status, r *Result) (modules Module) {
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status == status {
			modules |= f.Rule.Module
		}
	}
	return modules
}

// HighestUtilization returns the highest among the checks of the load, incomplete ones too.
func HighestUtilization(r *Result) (highest float64) {
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Rule.measuresLoad() && f.Utilization() > highest {
			highest = f.Utilization()
		}
	}
	return highest
}

// Governing returns the finding with the highest utilisation in the given
// modules, advisory limits aside. It is nil if there is none, or if one check
// is incomplete and none fails: a figure would then claim more than is known.
func (r *Result) Governing(modules Module) (governing *Finding, highest float64) {
	worst := Skipped
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Rule.Module&modules == 0 || f.Status == Skipped || (f.Rule.Advisory && f.Status < Incomplete) {
			continue
		}
		worst = max(worst, f.Status)
		utilization := f.Utilization()
		if f.Status == Fail {
			actual, limit, _ := f.Quoted()
			utilization = actual / limit
		}
		if f.Status != Incomplete && utilization >= highest {
			governing, highest = f, utilization
		}
	}
	if governing == nil || worst == Incomplete {
		return nil, NoFigure
	}
	return governing, highest
}

// Utilization returns the utilisation of the [Result.Governing] finding, or NaN.
func (r *Result) Utilization(modules Module) float64 {
	_, highest := r.Governing(modules)
	return highest
}

// AssuredLife is the lower bound of the bearing life in hours, or NaN.
func (r *Result) AssuredLife() float64 {
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Rule.Module == Bearing && (f.Status != Incomplete || f.Limit > 0) {
			return f.Limit
		}
	}
	return NoFigure
}

// LacksDrive reports whether the axis of a result names no drive.
func LacksDrive(r *Result) bool {
	return slices.ContainsFunc(r.Problems, func(p input.Problem) bool { return p.Kind == input.NoDrive })
}

// NeedsDrive reports whether the axis fails, or has loads and names no drive.
func (r *Result) NeedsDrive() bool {
	if r.Verdict == Fail {
		return true
	}
	if !LacksDrive(r) {
		return false
	}
	l := FiguresOf(r).Load()
	return l.Form != load.AsPoint || l.Has(input.M2acc, input.M2eq, input.M2eff)
}

// IsForOneDrive reports whether torques are typed beside several drives. They were taken as those of one.
func (r *Result) IsForOneDrive() bool {
	l := FiguresOf(r).Load()
	return l.Form != load.AsMechanism && l.Axis.Drives.Value > 1
}

// Idle lists the inputs that are typed for the axis and have no effect on it.
func (r *Result) Idle() []input.Ref { return FiguresOf(r).Load().Idle().Refs() }

// Questions lists all blanks that keep a check from its result, each once. The advice asks for fewer.
func (r *Result) Questions() (blanks []input.Ref) {
	for i := range r.Problems {
		if p := &r.Problems[i]; p.IsBlank() {
			blanks = append(blanks, p.Ref)
		}
	}
	var waiting input.Set
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status == Incomplete {
			waiting = waiting.Plus(f.blanks())
		}
	}
	return append(blanks, waiting.Refs()...)
}

// Range is what a blank was taken to lie in. Its ends are NaN where it may be anything that the other inputs allow.
type Range struct {
	input.Ref
	From, To float64
}

// Ranges lists the blanks that the checks were run over.
func (r *Result) Ranges() (ranges []Range) {
	for id := range Blanks(r).Without(input.MOp).All() {
		from, to := FiguresOf(r).Load().Range(id)
		ranges = append(ranges, Range{id.Ref(), from, to})
	}
	return ranges
}

// Blanks returns the blank inputs that leave a range to any check of a result.
func Blanks(r *Result) (blanks input.Set) {
	for i := range r.Findings {
		blanks = blanks.Plus(r.Findings[i].blanks())
	}
	return blanks
}
