package rules

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/search"
)

// This file holds the released names. The stages declare what they stand for, and document it.

// An axis and its inputs.
type (
	// Axis is one drive with its load and conditions. Index 1 is the motor side and 2 the output.
	// Speeds are in rpm, torques in Nm, forces in N, lengths in mm and times in s.
	Axis = input.Axis
	// Segment is one stretch of a load cycle. With only a time it is a pause.
	Segment = input.Segment
	// Trace is a load as samples with rising time stamps.
	Trace = input.Trace
	// Mechanics is a load given by masses and a stroke.
	Mechanics = input.Mechanics
	// MechanismKind is one of the words of the input "mechanism", such as "rack".
	MechanismKind = input.Kind
	// MotionLaw is one of the words of the input "motion", such as "cycloid".
	MotionLaw = input.Law
	// OperatingMode selects the operating factor fB_op.
	OperatingMode = input.OperatingMode
	// SealMaterial is the material of the output shaft seal.
	SealMaterial = input.SealMaterial

	// Input is a value that the user may have left out. Its zero value is a blank.
	Input[T comparable] = input.Input[T]
	// Number is a numeric [Input].
	Number = input.Number
	// State tells a value from a blank, and a blank from a cell that cannot be read.
	State = input.State

	// Ref points at one input of an axis.
	Ref = input.Ref
	// Field names one input of an axis, or several joined with |.
	Field = input.Field
	// Part names one input of [Mechanics] beside its kind, or several joined with |.
	Part = input.Part

	// Problem is an input that cannot be used, or a doubt.
	Problem = input.Problem
	// ProblemKind says what is wrong with an input.
	ProblemKind = input.ProblemKind
)

// The figures of an axis, and how they came about.
type (
	// Figures are the loads and factors of an axis on one winding, with all blanks at the same end.
	Figures = explain.Figures
	// Phase is a segment as it enters the formulas: a blank is 0 and an unknown value is NaN.
	Phase = load.Phase
	// Motion describes the load in the terms in which it was given.
	Motion = explain.Motion
	// Step is one figure on the way from the inputs to the checks.
	Step = explain.Step
	// Origin says how a [Step] came by its value.
	Origin = explain.Origin
	// Formula is an expression with its symbols in braces, such as "{n2m*} · {i}".
	Formula = explain.Formula
	// LeastRatings are the lowest ratings with which a drive without a row would pass.
	LeastRatings = figures.LeastRatings
)

// Rules and their results.
type (
	// Rule is one check, with the text that the help and the docs show for it.
	Rule = judge.Rule
	// Module groups the rules by what they protect. Several can be joined with |.
	Module = judge.Module
	// Result is the evaluation of one axis.
	Result = judge.Result
	// Finding is the result of one rule.
	Finding = judge.Finding
	// Status is the outcome of a check or the verdict of an axis. Worse is greater.
	Status = judge.Status
	// Reason says why a finding has its status.
	Reason = judge.Reason
	// Range is what a blank was taken to lie in.
	Range = judge.Range
)

// What follows from a result.
type (
	// Advice says how an incomplete axis would end, and what to ask about it.
	Advice = advice.Advice
	// Spread says how far an outlook can be trusted.
	Spread = advice.Spread
	// Question is a blank to ask for.
	Question = advice.Question
	// Typical is an axis with typical values in its blanks.
	Typical = advice.Typical
	// Assumption is a typical value for a blank.
	Assumption = advice.Assumption
	// Remedy holds other drives for an axis that fails or has none.
	Remedy = search.Remedy
	// Candidate is another drive as it would fare on the axis.
	Candidate = search.Candidate
	// Relief is the value of one input from which on a mechanism's failed checks pass.
	Relief = search.Relief
	// Sizing holds the drives that an axis without one may be given.
	Sizing = search.Sizing
)

// Of returns a given input.
func Of[T comparable](value T) Input[T] { return input.Of(value) }

// The states of an [Input].
const (
	Blank   = input.Blank
	Given   = input.Given
	Unknown = input.Unknown // unreadable or impossible: any value, but never absent
)

// The operating modes.
const (
	Continuous = input.Continuous
	Cyclic     = input.Cyclic
	Reversing  = input.Reversing
)

// The seal materials.
const (
	NBR = input.NBR
	FKM = input.FKM
)

// The rule modules.
const (
	Speed      = judge.Speed
	Torque     = judge.Torque
	Thermal    = judge.Thermal
	Shaft      = judge.Shaft
	Bearing    = judge.Bearing
	Conditions = judge.Conditions
	Brake      = judge.Brake

	// LoadModules are those whose utilisation says how hard a drive works.
	LoadModules = judge.LoadModules
)

// The statuses.
const (
	Skipped    = judge.Skipped
	Pass       = judge.Pass
	Warn       = judge.Warn
	Incomplete = judge.Incomplete
	Fail       = judge.Fail
)

// The reasons.
const (
	NotApplicable        = judge.NotApplicable        // skipped
	WithinLimit          = judge.WithinLimit          // passed
	ShaftPositionMatters = judge.ShaftPositionMatters // passed, with advice
	NearLimit            = judge.NearLimit            // above the warning threshold
	AboveAdvisoryLimit   = judge.AboveAdvisoryLimit   // above a limit that only warns
	MeanSpeedsOnly       = judge.MeanSpeedsOnly       // the true peak speed may be too high
	BeyondTopClass       = judge.BeyondTopClass       // more bearing life than the catalog ever assures
	AboveLimit           = judge.AboveLimit           // failed
	NoThermalReserve     = judge.NoThermalReserve     // K ≤ 0
	NoAssuredLife        = judge.NoAssuredLife        // r < 1
	OpenInputs           = judge.OpenInputs           // the inputs in Open decide
	MissingInputs        = judge.MissingInputs        // strict checking asks for the inputs in Open
	TwinRowOnly          = judge.TwinRowOnly          // only the convection twin's row is at hand
	NoRating             = judge.NoRating             // the drive has no rating row
	NoMotorData          = judge.NoMotorData          // the motor's peak torque is not known
	DriveUnknown         = judge.DriveUnknown         // the designation cannot be used
	BeyondMotorCurve     = judge.BeyondMotorCurve     // so far above the rated speed that n1_lim is needed
	OnlyBriefly          = judge.OnlyBriefly          // above the limit only near the core of a roll
	NeedsOption          = judge.NeedsOption          // passed, if the motor is ordered with an option
)

// The origins.
const (
	ByFormula     = explain.ByFormula
	AsTyped       = explain.AsTyped       // typed, and not below what the cycle gives
	WorstCase     = explain.WorstCase     // the unfavourable end of a blank or unknown input
	Largest       = explain.Largest       // the largest of the cycle
	BySegment     = explain.BySegment     // the cubic mean of the moments of the segments
	WorstWindow   = explain.WorstWindow   // the largest in any duty window
	WithRotor     = explain.WithRotor     // the ramps also carry the rotor
	Estimate      = explain.Estimate      // our estimate in place of the motor's curve
	FromTable     = explain.FromTable     // a class of the catalog
	ReturnStroke  = explain.ReturnStroke  // the load of a reversing move on its way back
	EmergencyStop = explain.EmergencyStop // a mechanism's stop from its top speed
	FromStroke    = explain.FromStroke    // follows from the way in which the stroke is given
	Recorded      = explain.Recorded      // at the motor, by a trace
	LargerOfTwo   = explain.LargerOfTwo   // the larger of the typed and the derived figure
	OfOneDrive    = explain.OfOneDrive    // the share by which masses and forces are multiplied
	FromPeriod    = explain.FromPeriod    // what the period leaves after the strokes
	Converted     = explain.Converted     // an input that the list says in another way, as by teeth and pitch
)

// Problems in reading a cell.
const (
	NotANumber       = input.NotANumber
	AmbiguousNumber  = input.AmbiguousNumber
	WrongDecimalMark = input.WrongDecimalMark
	AmbiguousPercent = input.AmbiguousPercent
	DateForNumber    = input.DateForNumber
	ErrorValue       = input.ErrorValue
	NoFormulaResult  = input.NoFormulaResult
	UnknownUnit      = input.UnknownUnit
	WrongUnit        = input.WrongUnit
	ConflictingUnits = input.ConflictingUnits
	UnitElsewhere    = input.UnitElsewhere
	UnknownChoice    = input.UnknownChoice
	ShiftedRow       = input.ShiftedRow
	OrphanCycle      = input.OrphanCycle
	UnnamedSegment   = input.UnnamedSegment
	AmbiguousCycle   = input.AmbiguousCycle
	TwoCycles        = input.TwoCycles
	TwoDrives        = input.TwoDrives
	UnreadLoad       = input.UnreadLoad
	RaisedText       = input.RaisedText
	StrayAxis        = input.StrayAxis
	OpenRange        = input.OpenRange
	TimeStamps       = input.TimeStamps
	FallingTime      = input.FallingTime
	NoReference      = input.NoReference
	IncompleteTrace  = input.IncompleteTrace
)

// Problems in what the cells say.
const (
	OutOfRange       = input.OutOfRange
	MeanAbovePeak    = input.MeanAbovePeak
	MissingInMove    = input.MissingInMove
	MissingInSegment = input.MissingInSegment
	EmptyCycle       = input.EmptyCycle
	MoveAndSegments  = input.MoveAndSegments
	NoDrive          = input.NoDrive
	UnknownDrive     = input.UnknownDrive
	UnsupportedDrive = input.UnsupportedDrive
	UnlistedWinding  = input.UnlistedWinding
	NoMotor          = input.NoMotor
	OutputTorque     = input.OutputTorque
	Disagreement     = input.Disagreement
	TwoLoads         = input.TwoLoads
	MissingInLoad    = input.MissingInLoad
	ImpossibleStroke = input.ImpossibleStroke
	ShortPeriod      = input.ShortPeriod
	NotOfMechanism   = input.NotOfMechanism
)

// Doubts: what may mean that the axis was misunderstood. They change no check.
const (
	UnreadColumn    = input.UnreadColumn
	StruckOut       = input.StruckOut
	SmallFigure     = input.SmallFigure
	StallTorque     = input.StallTorque
	LoweringStroke  = input.LoweringStroke
	UnreadText      = input.UnreadText
	MotorSide       = input.MotorSide
	StageBesideLoad = input.StageBesideLoad
	UnknownWord     = input.UnknownWord // Hints may hold the header of the column that it was added to
	UnusedInput     = input.UnusedInput
)

// The inputs of an axis. [Axis] and [Segment] give their meaning and units.
// This list is closed: every later input is a [Further] one.
const (
	Machine Field = 1 << iota
	Name
	Drive
	N1N
	Mounting
	Ambient
	Altitude
	Mode
	HoursPerDay
	LoadChanges
	L10hRequired
	ATEX
	Seal
	SwingAngle
	MOp
	N2m
	N2max
	M2eq
	M2eff
	M2acc
	M2NOT
	ED
	JLoad
	MLoad
	MHold
	TAcc
	TRun
	TDec
	TRest
	TStop
	F2ax
	F2rad
	F2axEq
	F2radEq
	F2axNOT
	F2radNOT
	X2
	Y2
	SegmentTime
	SegmentSpeed
	SegmentTorque
	SegmentAxial
	SegmentRadial
	N2
	M2
	M2k
	M2kEq
	Ratio
	ServiceFactor
	N1Lim
	BacklashMax
	InertiaRatioMax
	TCycle
	BrakeAtRest
	Supported
	Mechanism // its kind, or with a [Part] one of its inputs
	Unread    // a cell that is no input; the Segment of a [Ref] tells those of an axis apart
	Further   // any input that has no field of its own; the Input of a [Ref] names it
)

// Groups of fields.
const (
	MoveFields    = JLoad | MLoad | MHold | TAcc | TRun | TDec | TRest | TStop
	SegmentFields = SegmentTime | SegmentSpeed | SegmentTorque | SegmentAxial | SegmentRadial
)

// LoadFields holds the fields of the loads that the first release knew.
//
// Deprecated: It lacks later loads. Use the IsLoad of each [Definition] in [Inputs].
const LoadFields = N2m | N2max | M2eq | M2eff | M2acc | M2NOT | ED |
	F2ax | F2rad | F2axEq | F2radEq | F2axNOT | F2radNOT | MoveFields | SegmentFields

// AllParts holds every part.
//
// Deprecated: Later inputs of a mechanism have no part. Use [Inputs].
const AllParts Part = 1<<18 - 1

// Definition describes one input of an axis, and reaches its value.
type Definition struct {
	Name        string // of its column
	Ref         Ref
	Unit        string   // "1" for a plain number, and "" for a text or a word
	Words       []string // the values of an input that takes one of a few
	Title, Help string   // in English
	IsLoad      bool     // a value in it makes a row an axis, even without a drive
	Rising      bool     // a larger value is never milder
	Falling     bool     // a smaller one is never milder
	IsBound     bool     // it is itself a bound, so that "max." or "min." before it adds nothing
	OfMechanism bool     // it is a further input that only a mechanism has

	id input.ID
}

var definitions = func() (all []*Definition) {
	for _, s := range input.Specs() {
		all = append(all, &Definition{
			Name: s.Name, Ref: s.ID.Ref(), Unit: s.Unit, Words: s.Words, Title: s.Title, Help: s.Help,
			IsLoad: s.IsLoad, Rising: s.Rising, Falling: s.Falling, IsBound: s.IsBound, OfMechanism: s.OfMechanism,
			id: s.ID,
		})
	}
	return all
}()

// Inputs lists the inputs of an axis, then those of a segment and of a trace.
func Inputs() []*Definition { return slices.Clone(definitions) }

// State tells whether the axis has a value for an input that is no segment's.
func (d *Definition) State(a *Axis) State { return d.id.State(a) }

// Number returns the place of a numeric input, or nil. A segment's is that of the
// axis's last segment. An axis without Mechanics gets them if the input is kept there.
func (d *Definition) Number(a *Axis) *Number { return d.id.Number(a) }

// Choice returns the place of the axis's value among the Words.
func (d *Definition) Choice(a *Axis) Input[int] {
	choice := d.id.Choice(a)
	choice.Value = max(0, choice.Value)
	return choice
}

// Choose gives the axis the value at a place among the Words.
func (d *Definition) Choose(a *Axis, choice Input[int]) { d.id.Choose(a, choice) }

// IsPreset reports whether a value was not typed for this axis, but assumed for all.
func (d *Definition) IsPreset(a *Axis) bool { return input.Presets(a).Has(d.id.Input()) }

// HasTypical reports whether a typical value can stand in for a blank of this input.
func (d *Definition) HasTypical() bool { return blanks.HasTypical(d.id) }
