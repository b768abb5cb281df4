package schema

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file chooses for a whole table at once: each input at most once, and a load that is complete.

// loadForm is one way to give a load.
type loadForm struct {
	inputs input.Set
	needs  []input.Set  // one of each makes it complete
	kinds  []input.Kind // of mechanism; none for a load that is typed
}

var (
	ofAnyLoad = input.SetOf(input.N1N, input.MOp, input.N1Lim, input.Ratio, input.MStall, input.BrakeTorque,
		input.Mounting, input.Ambient, input.Altitude, input.Mode, input.HoursPerDay, input.LoadChanges,
		input.L10hRequired, input.ATEX, input.Seal, input.ServiceFactor, input.BacklashMax, input.InertiaRatioMax,
		input.StiffnessMin, input.Protection, input.M2NOT, input.TCycle, input.CycleRate, input.BrakeAtRest,
		input.F2ax, input.F2rad, input.X2, input.Y2, input.Drives, input.LoadShare)
	ofTypedLoad = input.SetOf(input.F2axEq, input.F2radEq, input.F2axNOT, input.F2radNOT, input.M2k, input.M2kEq,
		input.SwingAngle, input.MHold)
	ofRamps = input.SetOf(
		input.TAcc, input.TDec, input.TRest, input.TStop, input.TMove, input.StrokeRate, input.Motion,
	)
	ofMechanism = ofRamps.Plus(input.OfStage).With(input.Mechanism, input.Mass, input.Payload, input.Diameter,
		input.Efficiency, input.Supported, input.StageSupported, input.JLoad, input.Pieces, input.PieceMass)
	ofTurning = ofMechanism.With(input.Radius, input.Angle, input.Stations, input.ArmLength, input.Pivot,
		input.StartAngle, input.MLoad, input.N2max, input.Counterweight)
	inertias = input.SetOf(input.JLoad, input.JTotal, input.J1Load, input.GD2)
	ofMove   = ofTypedLoad.Plus(ofRamps).Plus(inertias).With(input.MLoad)
)

var loadForms = []loadForm{
	{ // an operating point
		inputs: ofTypedLoad.With(
			input.N2m, input.N2max, input.M2eq, input.M2eff, input.M2acc, input.ED, input.N1m, input.N1max,
			input.M1eff, input.M1max, input.J1Load, input.JTotal,
		),
		needs: []input.Set{
			input.SetOf(input.N2max, input.N1max), input.SetOf(input.M2acc, input.M1max),
			input.SetOf(input.M2eff, input.M2eq, input.M1eff),
		},
	},
	{ // a steady load
		inputs: ofTypedLoad.With(input.N2, input.M2, input.M2acc, input.ED),
		needs:  []input.Set{input.N2.Alone(), input.M2.Alone()},
	},
	{ // a move by its speed
		inputs: ofMove.With(input.N2max, input.N1max, input.TRun),
		needs:  []input.Set{inertias, input.SetOf(input.N2max, input.N1max), input.TAcc.Alone()},
	},
	{ // a move by its angle
		inputs: ofMove.With(input.N2max, input.Angle, input.Stations),
		needs:  []input.Set{inertias, input.SetOf(input.Angle, input.Stations), input.TMove.Alone()},
	},
	{ // a linear mechanism
		kinds: []input.Kind{input.Rack, input.Belt, input.Screw, input.BallScrew, input.LeadScrew, input.Conveyor,
			input.Hoist, input.Wheels},
		inputs: ofMechanism.With(
			input.Counterweight, input.Feed, input.Incline, input.Friction, input.ProcessForce,
			input.HelixAngle, input.Pretension, input.Travel, input.VMax, input.Accel, input.Orientation,
			input.ScrewLength, input.WheelCount, input.Reeving, input.Teeth, input.Pitch, input.Module,
			input.WheelRadius,
		),
		needs: []input.Set{
			input.Mass.Alone(), input.SetOf(input.Diameter, input.Feed, input.Teeth, input.WheelRadius),
			input.SetOf(input.VMax, input.TMove), input.SetOf(input.TAcc, input.Accel, input.TMove),
		},
	},
	{
		kinds: []input.Kind{input.Table}, inputs: ofTurning,
		needs: []input.Set{
			input.Mass.Alone(), input.Diameter.Alone(), input.SetOf(input.Angle, input.Stations),
			input.SetOf(input.TMove, input.N2max),
		},
	},
	{ // a lone mass is at the arm's tip, where it weighs most
		kinds: []input.Kind{input.Arm}, inputs: ofTurning,
		needs: []input.Set{
			input.Payload.Alone(), input.SetOf(input.Radius, input.ArmLength), input.Angle.Alone(),
			input.SetOf(input.TMove, input.N2max),
		},
	},
	{ // a winder or a roller
		kinds:  []input.Kind{input.Winder, input.Roller},
		inputs: ofMechanism.With(input.Tension, input.CoreDiameter, input.VMax, input.Accel, input.MLoad),
		needs:  []input.Set{input.Tension.Alone(), input.Diameter.Alone(), input.VMax.Alone(), input.Payload.Alone()},
	},
}

// choice gives some open columns a meaning each.
type choice struct {
	form    *loadForm
	known   input.Set // the inputs that the table has for certain
	isMixed bool      // it names several kinds of mechanism
	meaning map[*open]*candidate
}

// choose returns the choice that fits the table best.
func (s *Schema) choose(columns []*open, known input.Set) (best *choice) {
	forms := s.namedForms()
	isMixed := len(forms) > 1
	if forms == nil {
		forms = loadForms
	}
	for i := range forms {
		c := &choice{form: &forms[i], known: known, isMixed: isMixed, meaning: map[*open]*candidate{}}
		c.assign(columns)
		c.complete(columns)
		if best == nil || c.worth(columns) > best.worth(columns) {
			best = c
		}
	}
	return best
}

// namedForms returns those of the mechanisms that the table names.
func (s *Schema) namedForms() (forms []loadForm) {
	for _, form := range loadForms {
		isOfForm := func(text string) bool {
			word, _ := vocabulary.Choice(input.Mechanism, text)
			return slices.Contains(form.kinds, input.Kind(word))
		}
		mayBeMove := slices.Contains(form.kinds, input.Table) // a table is often given by its inertia alone
		namesForm := func(c Column) bool {
			if c.Input.Is(input.Mechanism) {
				return s.holding(&c, isOfForm).any()
			}
			return c.IsOpen() && !mayBeMove && c.Sample != "" && isOfForm(c.Sample) && s.holding(&c, isOfForm).every()
		}
		if slices.ContainsFunc(s.Columns, namesForm) {
			forms = append(forms, form)
		}
	}
	return forms
}

// weight lets a list of mixed loads have an input of another form, where its label is plain.
func (c *choice) weight(meant *candidate) float64 {
	const ofOtherKind, ofOtherForm = 0.75, 0.4
	switch id := meant.input.ID; {
	case c.form.inputs.Plus(ofAnyLoad).Has(id):
		return meant.Value
	case c.isMixed && input.OnlyOfMechanism.Has(id):
		return ofOtherKind * meant.Value
	default:
		return ofOtherForm * meant.Value
	}
}

func (c *choice) inputs() input.Set {
	all := c.known
	for _, meant := range c.meaning {
		all = all.With(meant.input.ID)
	}
	return all
}

// assign takes the best pair of a column and a free input, again and again.
func (c *choice) assign(columns []*open) {
	type pair struct {
		*open
		*candidate
	}
	var pairs []pair
	for _, o := range columns {
		bar := o.bar()
		for i := range o.candidates {
			if meant := &o.candidates[i]; meant.input != nil && c.weight(meant) > bar && o.isNearBest(meant) {
				pairs = append(pairs, pair{o, meant})
			}
		}
	}
	bestFirst := func(a, b pair) int { return cmp.Compare(c.weight(b.candidate), c.weight(a.candidate)) }
	slices.SortStableFunc(pairs, bestFirst)
	for _, p := range pairs {
		if c.meaning[p.open] == nil && !c.inputs().Has(p.input.ID) {
			c.meaning[p.open] = p.candidate
		}
	}
}

// isNearBest keeps a column whose plain meaning is taken from being forced into another.
func (o *open) isNearBest(meant *candidate) bool {
	const share = 0.45
	if o.Reason == ByRival { // its label is known
		return meant == &o.candidates[0] && o.unit != ""
	}
	return meant.Value >= share*o.candidates[0].Value
}

// missing is what a load loses by each part that it lacks.
const missing = 0.35

// complete moves a column to each part that the load lacks, where that costs less. So a lone mass
// is the mass, and a lone speed beside ramps the top speed.
func (c *choice) complete(columns []*open) {
	for _, need := range c.form.needs {
		if c.inputs().Overlaps(need) {
			continue
		}
		var mover *open
		least := missing
		fills := func(meant *candidate) bool { return meant.input != nil && need.Has(meant.input.ID) }
		for _, o := range columns {
			if meant := o.best(fills); meant != nil && c.mayMove(o, meant) {
				if loss := c.gain(o) - (meant.Value - o.bar()); loss < least {
					mover, least = o, loss
				}
			}
		}
		if mover != nil {
			c.meaning[mover] = mover.best(fills)
		}
	}
}

// mayMove wants a unit that fits, or else a label that is near.
func (c *choice) mayMove(o *open, to *candidate) bool {
	return (o.unit != "" || (c.meaning[o] != nil && o.isNearBest(to))) && o.Reason != ByRival && !c.isNeeded(o)
}

// isNeeded reports a column that alone gives the load one of its parts.
func (c *choice) isNeeded(o *open) bool {
	own := c.meaning[o]
	return own != nil && slices.ContainsFunc(c.form.needs, func(need input.Set) bool {
		return c.inputs().Among(need) == own.input.ID.Alone()
	})
}

func (c *choice) gain(o *open) float64 {
	if meant := c.meaning[o]; meant != nil {
		return c.weight(meant) - o.bar()
	}
	return 0
}

func (c *choice) worth(columns []*open) float64 {
	const ofKnownInput = 0.4
	worth := ofKnownInput * float64(c.known.Among(c.form.inputs).Len())
	for _, o := range columns {
		worth += c.gain(o)
	}
	return worth - missing*float64(c.lacks())
}

func (c *choice) lacks() int {
	return countOf(c.form.needs, func(need input.Set) bool { return !c.inputs().Overlaps(need) })
}
