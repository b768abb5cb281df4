package rules

// Step is one figure on the way from the inputs to the checks.
type Step struct {
	Symbol  string
	Formula Formula // empty where Origin says it all
	Value   float64
	Unit    string
	Origin  Origin
}

// Origin says how a [Step] came by its value.
type Origin uint8

// The origins.
const (
	ByFormula     Origin = iota
	AsTyped              // typed, and not below what the cycle gives
	WorstCase            // the unfavourable end of a blank or unknown input
	Largest              // the largest of the cycle
	BySegment            // the cubic mean of the moments of the segments
	WorstWindow          // the largest in any duty window
	WithRotor            // the ramps also carry the rotor
	Estimate             // our estimate in place of the motor's curve
	FromTable            // a class of the catalog
	ReturnStroke         // the load of a reversing move on its way back
	EmergencyStop        // a mechanism's stop from its top speed
	FromStroke           // follows from the way in which the stroke is given
	Recorded             // at the motor, by a trace
	LargerOfTwo          // the larger of the typed and the derived figure
	OfOneDrive           // the share by which masses and forces are multiplied
	FromPeriod           // what the period leaves after the strokes
)

// Steps lists the derived figures in the order in which they are worked out.
// The values are those that the rules used.
func (f *Figures) Steps() []Step {
	steps := f.loadSteps()
	if f.motor != nil {
		steps = append(steps, f.ratedSteps()...)
	}
	if f.Shaft != nil {
		steps = append(steps, f.shaftSteps()...)
	}
	return steps
}

// fromMotor holds the formula by which each figure at the motor becomes the output's.
var fromMotor = map[string]Formula{
	"n1m": "abs({n1m}) / {i}", "n1max": "abs({n1max}) / {i}",
	"M1eff": "min(abs({M1eff}) · {i} · {η}; {M2acc*})", "M1max": "abs({M1max}) · {i} · {η}",
}

// figure describes a load figure; the formula shows only if it gave the value.
func (f *Figures) figure(field Field, symbol, unit string, formula Formula, origin Origin) Step {
	step := Step{Symbol: symbol, Value: f.symbol(symbol), Unit: unit}
	sources := f.sources.expand(field)
	ofCycle := SegmentFields | MoveFields | Mechanism | N2 | M2 | N2max.when(f.axis.kind == moveLoad)
	converted := fromMotor[f.axis.cite(Ref{Field: field}).Input]
	switch {
	case sources.Has(f.sources.open&^(MHold|Mode)) || !finite(step.Value):
		step.Origin = WorstCase
	case sources.Has(field) && converted != "" && f.motor != nil:
		step.Formula = converted
	case f.axis.cite(Ref{Field: field}) == turnAngle.Ref:
		step.Origin = FromStroke
	case sources.Has(field&f.axis.given) || !sources.Has(ofCycle):
		step.Origin = AsTyped
	default:
		step.Formula, step.Origin = formula, origin
	}
	return step
}

// cubicFigure is a figure whose cubic mean falls back on the peak if nothing moves.
func (f *Figures) cubicFigure(field Field, symbol, unit string, formula Formula) Step {
	if f.symbol("Σ|n|t") == 0 {
		return f.figure(field, symbol, unit, "", Largest)
	}
	return f.figure(field, symbol, unit, formula, ByFormula)
}

func (f *Figures) isLongCycle() bool {
	return f.Family != nil && f.load != nil && f.load.isLong(f.Family.DutyWindow)
}

func (f *Figures) loadSteps() (steps []Step) {
	if f.axis.kind == moveLoad {
		steps = append(steps,
			Step{"M_acc", "{M_load} + {J_load} · {n2max} / (9.55 · {t_acc})", f.symbol("M_acc"), "Nm", ByFormula},
			Step{"M_dec", "{M_load} − {J_load} · {n2max} / (9.55 · {t_dec})", f.symbol("M_dec"), "Nm", ByFormula})
	}
	returns := f.axis.kind == moveLoad && len(f.load.Cycles) > 1
	if returns {
		steps = append(steps, Step{"M_back", "", f.symbol("M_back"), "Nm", ReturnStroke})
	}
	if f.axis.kind == mechanismLoad {
		steps = f.mechanismSteps()
	}
	if source := f.axis.cite(field(TRest)); source.Field != TRest && f.axis.TRest.State == Given {
		steps = append(steps, Step{"t_rest", "", f.axis.TRest.Value, "s", FromPeriod})
	}
	meanSpeed := Formula("{Σ|n|t} / {Σt}")
	if f.Family != nil && within(f.Family.RestRuleFrom, f.symbol("Σt,moving")) {
		meanSpeed = "{Σ|n|t} / {Σt,moving}"
	}
	duty := f.figure(ED, "ED", "%", "100 · {Σt,moving} / {Σt}", ByFormula)
	if f.isLongCycle() {
		duty = f.figure(ED, "ED", "%", "", WorstWindow)
	}
	steps = append(steps,
		f.figure(N2m, "n2m*", "rpm", meanSpeed, ByFormula),
		f.figure(N2max, "n2max*", "rpm", "", Largest),
		f.cubicFigure(M2eq, "M2eq*", "Nm", "∛({Σ|n|t|M|³} / {Σ|n|t})"),
		f.figure(M2eff, "M2eff*", "Nm", "√({ΣtM²} / {Σt})", ByFormula),
		f.figure(M2acc, "M2acc*", "Nm", "", Largest),
		duty)
	switch {
	case !f.axis.has(M2NOT | TStop):
	case f.axis.kind == mechanismLoad:
		steps = append(steps, f.figure(M2NOT, "M2NOT*", "Nm", "", EmergencyStop))
	case returns:
		steps = append(steps, f.figure(M2NOT, "M2NOT*", "Nm",
			"{J_load} · abs({n2max}) / (9.55 · {t_stop}) + max(abs({M_load}); abs({M_back}))", ByFormula))
	default:
		steps = append(steps,
			f.figure(M2NOT, "M2NOT*", "Nm", "{J_load} · abs({n2max}) / (9.55 · {t_stop}) + abs({M_load})", ByFormula))
	}
	return steps
}

func (f *Figures) ratedSteps() []Step {
	steps := []Step{
		{"n1m*", "{n2m*} · {i}", f.N1m, "rpm", ByFormula},
		{"n1max*", "{n2max*} · {i}", f.N1max, "rpm", ByFormula},
	}
	estimate := Step{
		"M_op", "({M20} + ({M2N} − {M20}) · {n1m*} / {n1N}) / ({i} · {η})", f.estimateMOp(), "Nm", Estimate,
	}
	if !within(f.N1m, f.motor.N1N) {
		estimate.Formula, estimate.Origin = "", WorstCase
	}
	if !f.MOpEstimated {
		steps = append(steps, f.figure(MOp, "M_op", "Nm", "", AsTyped))
		estimate.Symbol = "M_op,gear"
	}
	if f.MOpEstimated || f.OnTwinRow {
		steps = append(steps, estimate)
	}
	if heatsGear(f) && f.Rating != nil {
		steps = append(steps,
			Step{"K", "{K0} − {a_th} / 1000 · {a_thEL} · {fB_T} · ({n1m*} / 1000)^{p}", f.K, "", ByFormula})
	}
	felt := Step{"M2eff,motor*", "{M2eff*}", f.M2effMotor, "Nm", ByFormula}
	peak := Step{"M1peak*", "", f.MotorPeak, "Nm", WithRotor}
	switch {
	case f.axis.recorded != nil:
		felt.Formula, felt.Origin, peak.Origin = "", Recorded, Recorded
	case f.M2effMotor > f.M2eff && f.isLongCycle():
		felt.Formula, felt.Origin = "", WorstWindow
	case f.M2effMotor > f.M2eff:
		felt.Formula, felt.Origin = "", WithRotor
	}
	if f.axis.kind == moveLoad && len(f.load.Cycles) == 1 && f.Rating != nil {
		peak.Origin, peak.Formula = ByFormula, "max(abs({M_acc}) / ({i} · {η}) + {J1} · {n1max*} / (9.55 · {t_acc}); "+
			"abs({M_dec}) / ({i} · {η}) + {J1} · {n1max*} / (9.55 · {t_dec}))"
	}
	if f.axis.M1eff.State != Blank {
		felt.Formula, felt.Origin = "", LargerOfTwo
	}
	if f.axis.M1max.State != Blank {
		peak.Formula, peak.Origin = "", LargerOfTwo
	}
	if steps = append(steps, felt); f.hasRamps() || f.axis.M1max.State != Blank {
		steps = append(steps, peak)
	}
	if f.InertiaRatio > 0 && f.axis.kind == moveLoad {
		steps = append(steps, Step{"λ", "{J_load} / ({i}^2 · {J1})", f.InertiaRatio, "", ByFormula})
	} else if f.InertiaRatio > 0 {
		steps = append(steps, Step{"λ", "{J} / ({i}^2 · {J1})", f.InertiaRatio, "", ByFormula})
	}
	return steps
}

func (f *Figures) shaftSteps() (steps []Step) {
	if f.axis.has(axialFields) {
		steps = append(steps, f.figure(F2ax, "F2ax*", "N", "", Largest),
			f.cubicFigure(F2axEq, "F2ax,eq*", "N", "∛({Σ|n|t|Fax|³} / {Σ|n|t})"))
	}
	if f.axis.has(radialFields) {
		steps = append(steps, f.figure(F2rad, "F2rad*", "N", "", Largest),
			f.cubicFigure(F2radEq, "F2rad,eq*", "N", "∛({Σ|n|t|Frad|³} / {Σ|n|t})"))
	}
	if f.axis.has(tiltingFields) {
		peak := Step{"M2k*", "(2 · {F2ax*} · {y2} + {F2rad*} · ({x2} + {z2})) / 1000", f.M2k, "Nm", ByFormula}
		if f.M2k != f.tilting(f.F2ax, f.F2rad) {
			peak.Formula, peak.Origin = "", Largest
		}
		mean := Step{
			"M2k,eq*", "(2 · {F2ax,eq*} · {y2} + {F2rad,eq*} · ({x2} + {z2})) / 1000", f.M2kEq, "Nm", ByFormula,
		}
		if f.M2kEq != f.tilting(f.F2axEq, f.F2radEq) {
			mean.Formula, mean.Origin = "", BySegment
		}
		if f.axis.has(M2k | M2kEq) {
			peak.Formula, peak.Origin, mean.Formula, mean.Origin = "", LargerOfTwo, "", LargerOfTwo
		}
		if f.D > 1 {
			steps = append(steps, Step{"d", "∛({n2m*} / 100)", f.D, "", ByFormula})
		}
		steps = append(steps, peak, mean,
			Step{"r", "{M2k100} / {d} / {M2k,eq*}", f.lifeRatio(), "", ByFormula},
			Step{"L10h,class", "", f.lifeClass(), "h", FromTable})
	}
	if f.axis.has(F2axNOT | F2radNOT) {
		steps = append(steps, Step{
			"M2k,NOT*", "(2 · {F2ax,NOT*} · {y2} + {F2rad,NOT*} · ({x2} + {z2})) / 1000", f.M2kNOT, "Nm", ByFormula,
		})
	}
	return steps
}
