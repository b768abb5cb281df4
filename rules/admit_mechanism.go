package rules

import (
	"math"
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// The inputs that the code of a mechanism speaks of.
var (
	kindInput     = named("mechanism")
	mass          = named("mass")
	payload       = named("payload")
	feed          = named("feed")
	incline       = named("incline")
	motionLaw     = named("motion")
	operatingMode = named("mode")
	friction      = named("friction")
	efficiency    = named("efficiency")
	helixAngle    = named("helix_angle")
	pretension    = named("pretension")
	gyration      = named("radius")
	loadTorque    = named("M_load")
	lossInputs    = allOf("friction efficiency stage_efficiency M_load load_share")
)

var (
	// mechanismInputs are all that only a mechanism or a move uses.
	mechanismInputs = parts.plus(allOf("J_load M_load M_hold t_acc t_run t_dec t_rest t_stop screw_length"))
	// shapingInputs are those that a finding on a mechanism may point at.
	shapingInputs = parts.plus(stageInputs).plus(allOf("screw_length load_share"))
	inertiaInput  = allOf("J_load")
	screwSizes    = allOf("diameter screw_length")
	leverInputs   = allOf("diameter feed")
	frictionInput = allOf("friction")
	radiusInput   = allOf("radius")
)

// model is a kind of mechanism, with its inputs looked up.
type model struct {
	*mechanism.Model
	*strokeTerms
	needs, forShaft, usable inputs
}

// models is in the order of the words of the input "mechanism".
var models = func() (all []*model) {
	for _, declared := range mechanism.Models {
		m := &model{
			Model: declared, strokeTerms: &linearTerms, needs: allOf(declared.Needs),
			forShaft: allOf(declared.ForShaft),
		}
		if declared.Turns {
			m.strokeTerms = &rotaryTerms
		}
		m.usable = m.needs.plus(m.forShaft).plus(allOf(declared.Takes + " t_rest t_stop"))
		for _, w := range m.ways {
			m.usable = m.usable.plus(w.inputs)
		}
		all = append(all, m)
	}
	return all
}()

func (s *subject) input(d *Definition) *Number { return d.Number(&s.Axis) }

func (s *subject) drop(dropped inputs) {
	for d := range dropped.each() {
		*d.state(&s.Axis) = Blank
		own := d.Ref.Field &^ sharedFields
		s.given, s.unknown = s.given&^own, s.unknown&^own
	}
}

// ask leaves the needed blanks open that have a range, and makes the others unknown.
func (s *subject) ask(needed inputs) {
	for d := range needed.in(Blank, &s.Axis).each() {
		if s.hasRange(d) {
			s.open = s.open.with(d)
		} else {
			s.reject(d.state(&s.Axis), Problem{Kind: MissingInLoad, Ref: d.Ref})
		}
	}
}

// admitMechanism checks the inputs of a mechanism, and makes those unknown that it lacks.
func (s *subject) admitMechanism() {
	m := new(*s.Mechanics)
	s.Mechanics = m
	if s.isTurn() {
		s.admitTurn()
	}
	if m.Kind.State == Blank {
		s.admitWithoutKind()
		return
	}
	s.admitWord(kindInput, string(m.Kind.Value))
	s.note(Mechanism, m.Kind.State)
	if m.Kind.State == Unknown {
		s.kind = unclearLoad
		return
	}
	s.kind, s.model = mechanismLoad, models[kindInput.choice.place(&s.Axis)]
	s.admitParts()
	s.admitOrientation()
	s.admitShare()
	s.ask(s.needed())
	stroke := s.admitStroke()
	if !stroke.IsSteady() {
		if !s.tellsRest() {
			s.ask(inputs{}.with(restTime))
		}
		s.settleRest(stroke.Time, 1+count(s.returns()))
	}
	s.spanOut(stroke)
	if !shapingInputs.in(Unknown, &s.Axis).isEmpty() {
		s.unknown |= Mechanism
	}
}

// admitWord rejects a word that is not one of the input's.
func (s *subject) admitWord(d *Definition, word string) {
	if state := d.state(&s.Axis); *state == Given && !slices.Contains(d.Words, word) {
		s.reject(state, Problem{Kind: UnknownChoice, Ref: d.Ref, Text: word})
	}
}

// admitWithoutKind asks for the kind, unless the axis has its load from elsewhere.
func (s *subject) admitWithoutKind() {
	stated := parts.filled(&s.Axis).without(parts.preset(&s.Axis))
	if s.model == turning {
		stated = stated.without(turnInputs)
	}
	hasOtherLoad := s.has(M2acc|M2eq|M2eff|M2|MLoad) || len(s.Segments) > 0 || s.Trace != nil
	switch {
	case stated.isEmpty():
	case hasOtherLoad:
		s.doubt(Problem{Kind: UnusedInput, Ref: stated.first().Ref, Other: Mechanism})
	default:
		s.kind = unclearLoad
		s.reject(&s.Mechanics.Kind.State, Problem{Kind: MissingInLoad, Ref: kindInput.Ref})
	}
}

func (s *subject) admitParts() {
	m := s.Mechanics
	s.refuseForeign()
	s.admitWord(motionLaw, string(m.Motion.Value))
	for d := range parts.in(Given, &s.Axis).each() {
		if number := s.input(d); number != nil {
			s.admitNumber(d, d.Ref, number)
		}
	}
	if s.model.Vertical {
		if m.Incline.Value != 0 && !incline.IsPreset(&s.Axis) {
			s.agree(incline, upright, 0)
		}
		m.Incline.Value = upright
	}
	if !s.model.ByLead && leverInputs.filled(&s.Axis) == leverInputs {
		s.settleFeed()
	}
}

var orientation = named("orientation")

// admitOrientation takes "horizontal" and "vertical" for the incline of a linear axis.
func (s *subject) admitOrientation() {
	typed := &s.Mechanics.Incline
	if s.Vertical.State == Blank || s.model.Turns {
		return
	}
	meant := Number{Value: upright * count(s.Vertical.Value), State: s.Vertical.State}
	isTyped := (typed.State == Given && !incline.IsPreset(&s.Axis)) || s.model.Vertical
	switch {
	case !isTyped && typed.State != Unknown:
		*typed = meant
	case meant.State != Given || math.Abs(typed.Value) == meant.Value || orientation.IsPreset(&s.Axis):
	case typed.State == Given:
		s.reject(&typed.State, Problem{Kind: Disagreement, Ref: incline.Ref, Hints: []string{plain(meant.Value)}})
	case s.model.Vertical:
		s.reject(&s.Vertical.State, Problem{Kind: NotOfMechanism, Ref: orientation.Ref})
	}
}

// upright is the incline of a vertical axis.
const upright = 90

// refuseForeign rejects what this kind has no use for. A preset or a 0 is only dropped.
func (s *subject) refuseForeign() {
	foreign := mechanismInputs.without(s.model.usable).filled(&s.Axis)
	s.drop(foreign.preset(&s.Axis))
	if s.model.OffsetBound != nil && s.Preset.Has(Y2) {
		s.drop(inputs{}.with(definitions.of(Y2)))
	}
	for d := range foreign.in(Given, &s.Axis).each() {
		if number := s.input(d); number != nil && number.Value == 0 {
			s.drop(inputs{}.with(d))
		} else {
			s.reject(d.state(&s.Axis), Problem{Kind: NotOfMechanism, Ref: d.Ref})
		}
	}
}

// settleFeed holds a feed against the diameter. One that is only preset gives way.
func (s *subject) settleFeed() {
	if preset := leverInputs.preset(&s.Axis).first(); preset != nil {
		s.drop(inputs{}.with(preset))
	} else {
		s.agree(feed, math.Pi*valueOrNaN(s.Mechanics.Diameter), 0)
	}
}

// sameFigure is how far two statements of one figure may be apart.
const sameFigure = 0.02

// agree rejects an input that is too far from what the others give.
func (s *subject) agree(d *Definition, derived, slack float64) {
	typed := s.input(d)
	size := math.Abs(typed.Value)
	if typed.State == Given && math.Abs(size-derived) > sameFigure*max(derived, size)+slack {
		hint := strconv.FormatFloat(derived, 'g', 6, 64)
		s.reject(&typed.State, Problem{Kind: Disagreement, Ref: d.Ref, Hints: []string{hint}})
	}
}

// needed lists what the mechanism needs beside its motion.
func (s *subject) needed() inputs {
	m, needed := s.Mechanics, s.model.needs
	if s.hasStage() {
		needed = needed.plus(s.neededForStage())
	} else if s.Supported != Of(true) {
		needed = needed.plus(s.model.forShaft)
	}
	if s.hasSeveralDrives() {
		needed = needed.with(loadShare)
	}
	if s.model.ByLead && (s.ScrewLength.State != Blank || (m.Diameter.State != Blank && !s.has(JLoad))) {
		needed = needed.without(inertiaInput).plus(screwSizes)
	}
	if m.Feed.State != Blank && !s.model.ByLead && !s.model.Turns {
		needed = needed.without(leverInputs)
	}
	if math.Abs(m.Incline.Value) == upright {
		needed = needed.without(frictionInput)
	}
	if valueOrNaN(m.Payload) == 0 {
		needed = needed.without(radiusInput)
	}
	return needed
}

// The factors to SI.
const (
	millimetre = 1e-3
	degree     = math.Pi / 180
)

// spanOut builds the mechanism at both ends of its blanks.
func (s *subject) spanOut(stroke mechanism.Stroke) {
	span := &mechanism.Span{
		Hard: s.assemble(stroke, unfavourable), OpenIncline: s.open.has(incline), OpenLaw: s.open.has(motionLaw),
		OpenLosses: !s.open.within(lossInputs).isEmpty(), OpenRest: s.open.has(restTime), Store: s.store,
	}
	s.span, s.mechanism = span, &span.Hard
	if span.Mild = span.Hard; s.open.isEmpty() {
		return
	}
	span.Mild = s.assemble(stroke, favourable)
	if span.OpenIncline { // what the calculation shows
		s.mechanism = new(span.Hard)
		s.mechanism.Incline = span.Hard.WorstIncline()
	}
	if rest := span.Hard.Rest; s.open.has(operatingMode) {
		if source := s.cite(restTime.Ref).Field; source != TRest && source != LoadChanges {
			rest = max(0, (rest-stroke.Time)/2) // the period then holds two strokes
		}
		span.ReturningRest = &rest
	}
}

// assemble converts the inputs to SI, with the open ones at one end.
func (s *subject) assemble(stroke mechanism.Stroke, e end) mechanism.Mechanism {
	m, share := s.Mechanics, s.share(e)
	screw := mechanism.ScrewInertia(valueOrNaN(s.ScrewLength)*millimetre, valueOrNaN(m.Diameter)*millimetre)
	built := mechanism.Mechanism{
		Model:          s.model.Model,
		Mass:           share * valueOrNaN(m.Mass),
		Payload:        share * valueOrNaN(m.Payload),
		Counterweight:  share * valueOrNaN(m.Counterweight),
		Inertia:        max(valueOrNaN(s.JLoad), screw/(s.gearing()*s.gearing())),
		Radius:         s.lever(),
		Incline:        s.at(incline, e) * degree,
		Friction:       s.at(friction, e),
		Process:        share * valueOrNaN(m.ProcessForce),
		Efficiency:     s.at(efficiency, e) / 100,
		Helix:          math.Abs(s.at(helixAngle, e)) * degree,
		Pretension:     s.at(pretension, e),
		Gyration:       s.at(gyration, e) * millimetre,
		FrictionTorque: share * math.Abs(s.at(loadTorque, e)),
		Stage:          s.stage(e),
		Supported:      s.Supported == Of(true),
		BrakeAtRest:    s.BrakeAtRest == Of(true),
		Stroke:         stroke,
		Returns:        s.returns(),
		Rest:           valueOrNaN(s.TRest),
		Stop:           valueOrNaN(s.TStop),
	}
	if s.model.Vertical {
		built.Incline = upright * degree
	}
	return built
}

func (s *subject) returns() bool {
	if s.model.Runs == mechanism.AsModeSays {
		return s.Mode == Of(Reversing)
	}
	return s.model.Runs == mechanism.OutAndBack
}

// lever is r in m: diameter/2 or feed/2π.
func (s *subject) lever() float64 {
	m := s.Mechanics
	if s.model.ByLead || m.Diameter.State == Blank || m.Feed.State == Unknown {
		return valueOrNaN(m.Feed) / (2000 * math.Pi)
	}
	return valueOrNaN(m.Diameter) / 2000
}
