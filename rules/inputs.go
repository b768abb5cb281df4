package rules

import (
	"strings"

	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// definitions is the one table of inputs, in the order in which the docs list them. Names,
// accessors, valid values and the readers' columns follow from it. A second entry with the
// same Ref is another column for the same input. An input without a Ref is a [Further] one.
var definitions = indexed([]*Definition{
	// Names and the drive.
	{
		Name: "machine", Ref: field(Machine),
		Title: "Machine", Help: "Groups the axes; optional",
		text: func(a *Axis) *string { return &a.Machine },
	},
	{
		Name: "axis", Ref: field(Name),
		Title: "Axis", Help: "Name of the axis; links it to its cycle",
		text: func(a *Axis) *string { return &a.Name },
	},
	{
		Name: "drive", Ref: field(Drive),
		Title: "Drive", Help: "Type designation of gear unit and motor",
		text: func(a *Axis) *string { return &a.Drive },
	},
	{
		Name: "gear", Ref: field(Drive),
		Title: "Gear", Help: "The gear unit, where the motor has its own column",
		text: func(a *Axis) *string { return &a.Drive },
	},
	{
		Name: "motor", Ref: field(Drive),
		Title: "Motor", Help: "The motor that goes with the gear column",
		text: func(a *Axis) *string { return &a.Drive },
	},
	{
		Name:  "chosen_drive",
		Title: "Drive to check instead", Help: "The axis is checked with this one in place of its own drive",
		text: func(a *Axis) *string { return &a.ChosenDrive },
	},
	{
		Name: "n1N", Ref: field(N1N), Unit: "rpm",
		Title: "Rated speed", Help: "The motor's rated speed; selects the winding",
		valid: positive, number: func(a *Axis) *Number { return &a.N1N },
	},
	{
		Name: "M_op", Ref: field(MOp), Unit: "Nm", Falling: true,
		Title: "Motor continuous torque", Help: "From the motor curve at the mean speed; estimated if blank",
		blank: span{endless, 0}, number: func(a *Axis) *Number { return &a.MOp },
	},
	{
		Name: "n1_lim", Ref: field(N1Lim), Unit: "rpm", IsBound: true,
		Title: "Motor speed limit", Help: "Highest speed at which the motor's curve gives the needed torque",
		valid: positive, blank: span{endless, 0}, number: func(a *Axis) *Number { return &a.N1Lim },
	},
	{
		Name: "ratio", Ref: field(Ratio), Unit: "1",
		Title: "Ratio", Help: "Held against the designation",
		valid: positive, number: func(a *Axis) *Number { return &a.Ratio },
	},

	// Conditions and requirements.
	{
		Name: "mounting", Ref: field(Mounting), Words: strings.Fields("EL1 EL2 EL3 EL4 EL5 EL6"),
		Title: "Mounting", Help: "Mounting position",
		choice: oneOf(func(a *Axis) *Input[int] { return &a.Mounting }, 1, 2, 3, 4, 5, 6),
	},
	{
		Name: "ambient", Ref: field(Ambient), Unit: "°C", Rising: true,
		Title: "Ambient temperature", Help: "Highest temperature around the drive",
		valid: above(-273, "> −273 °C"), blank: span{limit.MinAmbient, limit.MaxAmbient},
		number: func(a *Axis) *Number { return &a.Ambient },
	},
	{
		Name: "altitude", Ref: field(Altitude), Unit: "m", Rising: true,
		Title: "Altitude", Help: "Above sea level",
		number: func(a *Axis) *Number { return &a.Altitude },
	},
	{
		Name: "mode", Ref: field(Mode), Words: strings.Fields("continuous cyclic reversing"),
		Title: "Operating mode", Help: "How the axis runs",
		choice: oneOf(func(a *Axis) *Input[OperatingMode] { return &a.Mode }, Continuous, Cyclic, Reversing),
	},
	{
		Name: "hours_per_day", Ref: field(HoursPerDay), Unit: "h/d", Rising: true,
		Title: "Hours per day", Help: "Daily operating time",
		valid: between(0, 24, "0 … 24 h"), blank: span{0, 24}, number: func(a *Axis) *Number { return &a.HoursPerDay },
	},
	{
		Name: "load_changes", Ref: field(LoadChanges), Unit: "1/h", Rising: true,
		Title: "Load changes", Help: "Load changes in an hour",
		valid: notNegative, blank: span{0, endless}, number: func(a *Axis) *Number { return &a.LoadChanges },
	},
	{
		Name: "L10h_required", Ref: field(L10hRequired), Unit: "h", Rising: true, IsBound: true,
		Title: "Required bearing life", Help: "Life that the output bearing must reach",
		valid: notNegative, blank: span{0, endless}, number: func(a *Axis) *Number { return &a.L10hRequired },
	},
	{
		Name: "atex", Ref: field(ATEX), Words: noOrYes,
		Title: "ATEX", Help: "Is explosion protection required?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.ATEX }, false, true),
	},
	{
		Name: "seal", Ref: field(Seal), Words: strings.Fields("NBR FKM"),
		Title: "Seal", Help: "Material of the output shaft seal",
		choice: oneOf(func(a *Axis) *Input[SealMaterial] { return &a.Seal }, NBR, FKM),
	},
	{
		Name: "swing_angle", Ref: field(SwingAngle), Unit: "°",
		Title: "Swing angle", Help: "± angle, if the output only swings",
		number: func(a *Axis) *Number { return &a.SwingAngle },
	},
	{
		Name: "service_factor", Ref: field(ServiceFactor), Unit: "1", Rising: true, IsBound: true,
		Title: "Service factor", Help: "Required reserve on torque; at least 1",
		valid: between(1, endless, "≥ 1"), blank: span{1, endless},
		number: func(a *Axis) *Number { return &a.ServiceFactor },
	},
	{
		Name: "backlash_max", Ref: field(BacklashMax), Unit: "arcmin", IsBound: true,
		Title: "Max. backlash", Help: "The most that the application allows",
		valid: positive, number: func(a *Axis) *Number { return &a.BacklashMax },
	},
	{
		Name: "inertia_ratio_max", Ref: field(InertiaRatioMax), Unit: "1", IsBound: true,
		Title: "Max. inertia ratio", Help: "Load to motor; for a move or mechanism",
		valid: positive, number: func(a *Axis) *Number { return &a.InertiaRatioMax },
	},

	// An operating point, or a steady load.
	{
		Name: "n2m", Ref: field(N2m), Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Mean speed", Help: "At the output; of a long cycle, its worst 10 to 20 minutes",
		number: func(a *Axis) *Number { return &a.N2m },
	},
	{
		Name: "n2max", Ref: field(N2max), Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Max. speed", Help: "At the output; also for a move or beside segments",
		number: func(a *Axis) *Number { return &a.N2max },
	},
	{
		Name: "M2eq", Ref: field(M2eq), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Equivalent torque", Help: "Cubic mean at the output",
		number: func(a *Axis) *Number { return &a.M2eq },
	},
	{
		Name: "M2eff", Ref: field(M2eff), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "RMS torque", Help: "Quadratic mean at the output; of a long cycle, its worst 10 to 20 minutes",
		number: func(a *Axis) *Number { return &a.M2eff },
	},
	{
		Name: "M2acc", Ref: field(M2acc), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Acceleration torque", Help: "Highest torque in normal operation",
		number: func(a *Axis) *Number { return &a.M2acc },
	},
	{
		Name: "M2NOT", Ref: field(M2NOT), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Emergency-stop torque", Help: "At the output in an emergency stop",
		number: func(a *Axis) *Number { return &a.M2NOT },
	},
	{
		Name: "ED", Ref: field(ED), Unit: "%", IsLoad: true, Rising: true,
		Title: "Duty", Help: "Share of the time in motion; of a long cycle, its worst 10 to 20 minutes",
		valid: between(0, 100, "0 … 100 %"), number: func(a *Axis) *Number { return &a.ED },
	},
	{
		Name: "n2", Ref: field(N2), Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Steady speed", Help: "At the output, for a load that runs all day",
		number: func(a *Axis) *Number { return &a.N2 },
	},
	{
		Name: "M2", Ref: field(M2), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Output torque", Help: "At that steady speed",
		number: func(a *Axis) *Number { return &a.M2 },
	},

	// An operating point at the motor.
	{
		Name: "n1m", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Mean motor speed", Help: "At the motor, as a sizing report prints it",
		number: func(a *Axis) *Number { return &a.N1m },
	},
	{
		Name: "n1max", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Max. motor speed", Help: "The highest that the motor reaches on this axis",
		number: func(a *Axis) *Number { return &a.N1max },
	},
	{
		Name: "M1eff", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "RMS motor torque", Help: "Quadratic mean at the motor, with its own rotor",
		number: func(a *Axis) *Number { return &a.M1eff },
	},
	{
		Name: "M1max", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Peak motor torque", Help: "The highest that this axis takes from the motor",
		number: func(a *Axis) *Number { return &a.M1max },
	},
	// A move.
	{
		Name: "J_load", Ref: field(JLoad), Unit: "kg·m²", IsLoad: true, Rising: true,
		Title: "Load inertia", Help: "At the output; of a mechanism, only its turning parts",
		valid: notNegative, number: func(a *Axis) *Number { return &a.JLoad },
	},
	{
		Name: "M_load", Ref: field(MLoad), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Load torque", Help: "While moving, negative if it drives; of a table, its friction",
		number: func(a *Axis) *Number { return &a.MLoad },
	},
	{
		Name: "M_hold", Ref: field(MHold), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Holding torque", Help: "At rest; may be blank",
		number: func(a *Axis) *Number { return &a.MHold },
	},
	{
		Name: "t_acc", Ref: field(TAcc), Unit: "s", IsLoad: true, Falling: true,
		Title: "Acceleration time", Help: "From rest to max. speed",
		valid: positive, number: func(a *Axis) *Number { return &a.TAcc },
	},
	{
		Name: "t_run", Ref: field(TRun), Unit: "s", IsLoad: true,
		Title: "Constant-speed time", Help: "At max. speed; may be 0",
		valid: notNegative, number: func(a *Axis) *Number { return &a.TRun },
	},
	{
		Name: "t_dec", Ref: field(TDec), Unit: "s", IsLoad: true, Falling: true,
		Title: "Deceleration time", Help: "From max. speed to rest",
		valid: positive, number: func(a *Axis) *Number { return &a.TDec },
	},
	{
		Name: "t_rest", Ref: field(TRest), Unit: "s", IsLoad: true, Falling: true,
		Title: "Rest time", Help: "Until the next move; may be 0",
		valid: notNegative, number: func(a *Axis) *Number { return &a.TRest },
	},
	{
		Name: "t_stop", Ref: field(TStop), Unit: "s", IsLoad: true, Falling: true,
		Title: "Emergency-stop time", Help: "Gives the emergency-stop torque; may be blank",
		valid: positive, number: func(a *Axis) *Number { return &a.TStop },
	},
	{
		Name: "brake_at_rest", Ref: field(BrakeAtRest), Words: noOrYes,
		Title: "Brake at rest", Help: "Does a brake take over in every rest?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.BrakeAtRest }, false, true),
	},
	{
		Name: "t_cycle", Ref: field(TCycle), Unit: "s", Falling: true,
		Title: "Cycle time", Help: "One whole cycle, with all its strokes and rests",
		valid: positive, number: func(a *Axis) *Number { return &a.TCycle },
	},

	{
		Name: "cycle_rate", Unit: "1/min", Rising: true,
		Title: "Cycle rate", Help: "Whole cycles in a minute; in place of the cycle time",
		valid: divisor, number: func(a *Axis) *Number { return &a.CycleRate },
	},
	// Forces on the output shaft.
	{
		Name: "F2ax", Ref: field(F2ax), Unit: "N", IsLoad: true, Rising: true,
		Title: "Axial force", Help: "Peak at the output",
		number: func(a *Axis) *Number { return &a.F2ax },
	},
	{
		Name: "F2rad", Ref: field(F2rad), Unit: "N", IsLoad: true, Rising: true,
		Title: "Radial force", Help: "Peak at the output; add several as vectors",
		number: func(a *Axis) *Number { return &a.F2rad },
	},
	{
		Name: "F2ax_eq", Ref: field(F2axEq), Unit: "N", IsLoad: true, Rising: true,
		Title: "Equivalent axial force", Help: "Cubic mean over the cycle; the peak, if it is constant",
		number: func(a *Axis) *Number { return &a.F2axEq },
	},
	{
		Name: "F2rad_eq", Ref: field(F2radEq), Unit: "N", IsLoad: true, Rising: true,
		Title: "Equivalent radial force", Help: "Cubic mean over the cycle; the peak, if it is constant",
		number: func(a *Axis) *Number { return &a.F2radEq },
	},
	{
		Name: "F2ax_NOT", Ref: field(F2axNOT), Unit: "N", IsLoad: true, Rising: true,
		Title: "Emergency-stop axial force", Help: "In an emergency stop",
		blank: span{0, endless}, number: func(a *Axis) *Number { return &a.F2axNOT },
	},
	{
		Name: "F2rad_NOT", Ref: field(F2radNOT), Unit: "N", IsLoad: true, Rising: true,
		Title: "Emergency-stop radial force", Help: "In an emergency stop",
		blank: span{0, endless}, number: func(a *Axis) *Number { return &a.F2radNOT },
	},
	{
		Name: "x2", Ref: field(X2), Unit: "mm", Rising: true,
		Title: "Radial force distance", Help: "From the shaft shoulder to the radial force",
		blank: span{0, endless}, number: func(a *Axis) *Number { return &a.X2 },
	},
	{
		Name: "y2", Ref: field(Y2), Unit: "mm", Rising: true,
		Title: "Axial force offset", Help: "From the shaft axis to the axial force; 0 if centred",
		blank: span{0, endless}, number: func(a *Axis) *Number { return &a.Y2 },
	},
	{
		Name: "M2k", Ref: field(M2k), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Tilting moment", Help: "Peak at the output",
		number: func(a *Axis) *Number { return &a.M2k },
	},
	{
		Name: "M2k_eq", Ref: field(M2kEq), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Equivalent tilting moment", Help: "Cubic mean over the cycle; the peak, if it is constant",
		number: func(a *Axis) *Number { return &a.M2kEq },
	},

	// A mechanism.
	{
		Name: "mechanism", Ref: field(Mechanism), Words: spelt(mechanism.Kinds()),
		Title: "Mechanism", Help: "What the drive moves",
		choice: oneOf(func(a *Axis) *Input[MechanismKind] { return &a.Mechanics.Kind }, mechanism.Kinds()...),
	},
	{
		Name: "mass", Ref: part(0), Unit: "kg", Rising: true,
		Title: "Moved mass", Help: "The carriage, or a table's disc",
		valid: notNegative, weighs: byForce, part: func(m *Mechanics) *Number { return &m.Mass },
	},
	{
		Name: "payload", Ref: part(1), Unit: "kg", Rising: true,
		Title: "Payload", Help: "What it carries; blank for none",
		valid: notNegative, weighs: byForce, part: func(m *Mechanics) *Number { return &m.Payload },
	},
	{
		Name: "counterweight", Ref: part(2), Unit: "kg",
		Title: "Counterweight", Help: "Moves against the mass; blank for none",
		valid: notNegative, weighs: byForce, part: func(m *Mechanics) *Number { return &m.Counterweight },
	},
	{
		Name: "diameter", Ref: part(3), Unit: "mm",
		Title: "Diameter", Help: "Of pinion, pulley, drum or disc",
		valid: divisor, weighs: Speed | byTorque, part: func(m *Mechanics) *Number { return &m.Diameter },
	},
	{
		Name: "feed", Ref: part(4), Unit: "mm",
		Title: "Feed", Help: "Travel for one turn; a screw's lead",
		valid: divisor, weighs: Speed | byTorque, part: func(m *Mechanics) *Number { return &m.Feed },
	},
	{
		Name: "radius", Ref: part(5), Unit: "mm", Rising: true,
		Title: "Radius of gyration", Help: "Of a table's payload; 0.354 × diameter for a centred cylinder",
		valid: divisor, weighs: byForce, part: func(m *Mechanics) *Number { return &m.Radius },
	},
	{
		Name: "incline", Ref: part(6), Unit: "°", Rising: true,
		Title: "Incline", Help: "0 is level, 90 vertical; negative for a conveyor that runs downhill",
		valid: between(-90, 90, "−90 … 90°"), part: func(m *Mechanics) *Number { return &m.Incline },
	},
	{
		Name: "friction", Ref: part(7), Unit: "1", Rising: true,
		Title: "Friction", Help: "Of the guide; typically 0.01 rolling, 0.1 to 0.3 sliding",
		valid: notNegative, part: func(m *Mechanics) *Number { return &m.Friction },
	},
	{
		Name: "F_process", Ref: part(8), Unit: "N", Rising: true,
		Title: "Process force", Help: "Against the motion, on every stroke; blank for none",
		valid: notNegative, weighs: byForce, part: func(m *Mechanics) *Number { return &m.ProcessForce },
	},
	{
		Name: "efficiency", Ref: part(9), Unit: "%", Falling: true,
		Title: "Efficiency", Help: "Without the gear unit; typically 95 % rack or belt, 90 % ball screw",
		valid: someShare, part: func(m *Mechanics) *Number { return &m.Efficiency },
	},
	{
		Name: "helix_angle", Ref: part(10), Unit: "°", Rising: true,
		Title: "Helix angle", Help: "Of the rack; 0 if straight, typically 19.53 if helical",
		valid: between(-45, 45, "−45 … 45°"), part: func(m *Mechanics) *Number { return &m.HelixAngle },
	},
	{
		Name: "pretension", Ref: part(11), Unit: "N", Rising: true,
		Title: "Pretension", Help: "Of the belt, in one span",
		valid: notNegative, weighs: Shaft | Bearing, part: func(m *Mechanics) *Number { return &m.Pretension },
	},
	{
		Name: "travel", Ref: part(12), Unit: "mm", Rising: true,
		Title: "Travel", Help: "Of one stroke",
		valid: divisor, weighs: Speed, part: func(m *Mechanics) *Number { return &m.Travel },
	},
	{
		Name: "angle", Ref: part(13), Unit: "°", Rising: true,
		Title: "Turning angle", Help: "Of one step of a table, or of a move",
		valid: divisor, weighs: Speed, part: func(m *Mechanics) *Number { return &m.Angle },
	},
	{
		Name: "v_max", Ref: part(14), Unit: "m/s", Rising: true,
		Title: "Travel speed", Help: "Highest speed of the mass",
		valid: divisor, weighs: Speed, part: func(m *Mechanics) *Number { return &m.VMax },
	},
	{
		Name: "accel", Ref: part(15), Unit: "m/s²", Rising: true,
		Title: "Acceleration", Help: "Speeding up and braking alike",
		valid: divisor, weighs: byForce, part: func(m *Mechanics) *Number { return &m.Accel },
	},
	{
		Name: "t_move", Ref: part(16), Unit: "s", Falling: true,
		Title: "Move time", Help: "Of one stroke, with its ramps",
		valid: divisor, weighs: Speed | byForce, part: func(m *Mechanics) *Number { return &m.TMove },
	},
	{
		Name: "motion", Ref: part(17), Words: spelt(mechanism.Laws),
		Title: "Motion law", Help: "In place of the ramp times",
		choice: oneOf(func(a *Axis) *Input[MotionLaw] { return &a.Mechanics.Motion }, mechanism.Laws...),
	},
	{
		Name: "supported", Ref: field(Supported), Words: noOrYes,
		Title: "Supported", Help: "Has the pinion, pulley, screw or table bearings of its own?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.Supported }, false, true),
	},

	{
		Name: "orientation", Words: []string{"horizontal", "vertical"}, OfMechanism: true,
		Title: "Direction of travel", Help: "Of a linear axis; in place of the incline",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.Vertical }, false, true),
	},
	{
		Name: "screw_length", Unit: "mm", Rising: true, OfMechanism: true,
		Title: "Screw length", Help: "With the diameter, it gives the screw's own inertia",
		valid: positive, weighs: byTorque, number: func(a *Axis) *Number { return &a.ScrewLength },
	},
	// A stage after the gear unit, and several drives.
	{
		Name: "stage_ratio", Unit: "1",
		Title: "Stage ratio", Help: "Of a belt, chain or gear stage after the gear unit; above 1 if it slows down",
		valid: divisor, weighs: Speed | byForce, number: func(a *Axis) *Number { return &a.StageRatio },
	},
	{
		Name: "stage_efficiency", Unit: "%", Falling: true,
		Title: "Stage efficiency", Help: "Of the stage after the gear unit",
		valid: someShare, number: func(a *Axis) *Number { return &a.StageEfficiency },
	},
	{
		Name: "stage_diameter", Unit: "mm", Falling: true,
		Title: "Stage diameter", Help: "Of the stage's wheel on the gear shaft",
		valid: divisor, weighs: Shaft | Bearing, number: func(a *Axis) *Number { return &a.StageDiameter },
	},
	{
		Name: "drives", Unit: "1",
		Title: "Drives on the load", Help: "How many equal drives move this one load together",
		valid: wholeNumber, number: func(a *Axis) *Number { return &a.Drives },
	},
	{
		Name: "load_share", Unit: "%", Rising: true,
		Title: "Load share", Help: "The most of the load that one of several drives takes",
		valid: someShare, weighs: byForce, number: func(a *Axis) *Number { return &a.LoadShare },
	},
	// A segment, or a sample of a trace.
	{
		Name: "t", Ref: field(SegmentTime), Unit: "s", IsLoad: true,
		Title: "Duration", Help: "A row with only a duration is a pause",
		valid: notNegative, segment: func(s *Segment) *Number { return &s.Time },
	},
	{
		Name: "n2", Ref: field(SegmentSpeed), Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Speed", Help: "Mean output speed in the segment",
		segment: func(s *Segment) *Number { return &s.Speed },
	},
	{
		Name: "M2", Ref: field(SegmentTorque), Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Torque", Help: "Output torque in the segment",
		segment: func(s *Segment) *Number { return &s.Torque },
	},
	{
		Name: "F2ax", Ref: field(SegmentAxial), Unit: "N", IsLoad: true, Rising: true,
		Title: "Axial force", Help: "In the segment; optional",
		segment: func(s *Segment) *Number { return &s.Axial },
	},
	{
		Name: "F2rad", Ref: field(SegmentRadial), Unit: "N", IsLoad: true, Rising: true,
		Title: "Radial force", Help: "In the segment; optional",
		segment: func(s *Segment) *Number { return &s.Radial },
	},
	{
		Name: "time", Ref: field(SegmentTime), Unit: "s", IsLoad: true,
		Title: "Time", Help: "Rising time stamps of a trace",
		segment: func(s *Segment) *Number { return &s.Time },
	},
	{
		Name: "n1", Ref: field(SegmentSpeed), Unit: "rpm", IsLoad: true,
		Title: "Motor speed", Help: "In a trace recorded at the motor",
		segment: func(s *Segment) *Number { return &s.Speed },
	},
	{
		Name: "M1", Ref: field(SegmentTorque), Unit: "Nm", IsLoad: true,
		Title: "Motor torque", Help: "In a trace recorded at the motor",
		segment: func(s *Segment) *Number { return &s.Torque },
	},
	{
		Name: "position", Ref: field(SegmentSpeed), Unit: "°", IsLoad: true,
		Title: "Output angle", Help: "In a trace, in place of the speed",
		segment: func(s *Segment) *Number { return &s.Speed },
	},
})
