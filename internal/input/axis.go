// Package input holds an axis as a list states it, and the table of the inputs that it can have.
// Each input is known by its [ID], to the readers and to every stage of the rules.
package input

// State tells a value from a blank, and a blank from a cell that cannot be read.
type State uint8

// The states of an [Input].
const (
	Blank State = iota
	Given
	Unknown // unreadable or impossible: any value, but never absent
)

// Input is a value that the user may have left out. Its zero value is a blank.
type Input[T comparable] struct {
	Value T
	State State
}

// Number is a numeric [Input].
type Number = Input[float64]

// Of returns a given input.
func Of[T comparable](value T) Input[T] { return Input[T]{value, Given} }

// OperatingMode selects the operating factor fB_op.
type OperatingMode uint8

// The operating modes.
const (
	Continuous OperatingMode = iota
	Cyclic
	Reversing
)

// SealMaterial is the material of the output shaft seal.
type SealMaterial uint8

// The seal materials.
const (
	NBR SealMaterial = iota
	FKM
)

// Axis is one drive with its load and conditions. Index 1 is the motor side
// and 2 the output. Speeds are in rpm, torques in Nm, forces in N, lengths in
// mm and times in s. The load is an operating point, a steady load,
// segments, a move, a mechanism or a trace.
type Axis struct {
	Machine, Name string
	Drive         string // type designation
	ChosenDrive   string // to check in its place
	N1N           Number // the motor's rated speed
	MOp           Number // the motor's continuous torque at the mean speed

	Mounting     Input[int] // 1 to 6, for EL1 to EL6
	Ambient      Number     // °C
	Altitude     Number     // m
	Mode         Input[OperatingMode]
	HoursPerDay  Number
	LoadChanges  Number // 1/h
	L10hRequired Number // bearing life, h
	ATEX         Input[bool]
	Seal         Input[SealMaterial]
	SwingAngle   Number // ± degrees

	N2m, N2max   Number // mean and peak speed
	M2eq, M2eff  Number // cubic and quadratic mean torque
	M2acc, M2NOT Number // peak and emergency-stop torque
	ED           Number // duty, %

	Segments []Segment

	JLoad                   Number // kg·m² at the output
	MLoad, MHold            Number // torque in motion and at rest
	TAcc, TRun, TDec, TRest Number
	TStop                   Number // duration of an emergency stop

	F2ax, F2rad       Number // peak axial and radial force
	F2axEq, F2radEq   Number // their cubic means
	F2axNOT, F2radNOT Number // the same in an emergency stop
	X2                Number // shaft shoulder to the radial force
	Y2                Number // shaft axis to the axial force

	Coldest         Number // the lower end, where Ambient is the upper end of a range
	N2, M2          Number // a steady load
	M2k, M2kEq      Number // peak and equivalent tilting moment
	Ratio           Number // held against the designation
	ServiceFactor   Number // required reserve on torque
	N1Lim           Number // the highest speed at which the motor gives the needed torque
	BacklashMax     Number // arcmin
	InertiaRatioMax Number
	TCycle          Number      // the period
	BrakeAtRest     Input[bool] // a brake takes over in every rest
	Supported       Input[bool] // the mechanism has bearings of its own

	N1m, N1max   Number // mean and peak speed at the motor
	M1eff, M1max Number // RMS and peak torque at the motor
	CycleRate    Number // 1/min

	StageRatio, StageEfficiency, StageDiameter Number // of a stage after the gear unit; %, mm
	Drives, LoadShare                          Number // equal drives on one load, and the most that one takes in %
	ScrewLength                                Number
	Vertical                                   Input[bool] // a linear axis is; else it is level

	StageSupported Input[bool] // the stage's wheel on the gear shaft has bearings of its own
	WheelCount     Number      // wheels that carry the load
	Reeving        Number      // of a hoist: the rope's speed over the load's

	ArmLength, StartAngle Number      // mm; degrees above level
	UprightPivot          Input[bool] // an arm or a table turns about a vertical axis; else about a level one
	Tension, CoreDiameter Number      // of a web and its roll

	// These are other ways to say an input.
	Teeth, Pitch, Module, WheelRadius Number
	Stations, Pieces, PieceMass       Number
	StrokeRate                        Number // single strokes, 1/min
	J1Load                            Number // all of the load's inertia at the motor, kg·cm²
	JTotal, GD2                       Number // the same at the output, and four times J_load; kg·m²

	MStall       Number // a standstill torque, held against the drive's own
	BrakeTorque  Number // static, at the motor
	StiffnessMin Number // Nm/arcmin
	Protection   Number // the two digits of an IP code

	Mechanics *Mechanics
	Trace     *Trace

	Bare    Field    // typed with no unit stated
	Unsided Field    // typed under a header that names neither the motor nor the output
	Preset  Field    // not typed for this axis, but assumed for all
	Presets []string // the same for the inputs that have no Field, by their names

	Problems  []Problem // found while the axis was read
	Doubts    []Problem // the same; they keep it from a clean pass
	Confirmed []Problem // doubts, found here or by the rules, that a person has settled
}

// Trace is a load as samples with rising time stamps. It has Speed or Position,
// and may have forces; each has a value for every stamp.
type Trace struct {
	Time, Speed, Torque, Axial, Radial []float64
	Position                           []float64 // of the output, in degrees
	SpeedAtMotor, TorqueAtMotor        bool
}

// Segment is one stretch of a load cycle. With only a time it is a pause.
type Segment struct {
	Time, Speed, Torque, Axial, Radial Number
}
