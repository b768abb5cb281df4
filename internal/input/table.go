package input

import (
	"strings"

	"github.com/axischeck/axischeck/internal/limit"
)

// table declares every input, in the order in which the docs list them. The readers' columns,
// the template and the checks of valid values all follow from it.
var table = []*Spec{
	// Names and the drive.
	{
		ID: Machine, Name: "machine",
		Title: "Machine", Help: "Groups the axes; optional",
		text: func(a *Axis) *string { return &a.Machine },
	},
	{
		ID: Name, Name: "axis",
		Title: "Axis", Help: "Name of the axis; links it to its cycle",
		text: func(a *Axis) *string { return &a.Name },
	},
	{
		ID: Drive, Name: "drive",
		Title: "Drive", Help: "Type designation of gear unit and motor",
		text: func(a *Axis) *string { return &a.Drive },
	},
	{
		ID: GearColumn, Name: "gear", Fills: Drive,
		Title: "Gear", Help: "The gear unit, where the motor has its own column",
		text: func(a *Axis) *string { return &a.Drive },
	},
	{
		ID: MotorColumn, Name: "motor", Fills: Drive,
		Title: "Motor", Help: "The motor that goes with the gear column",
		text: func(a *Axis) *string { return &a.Drive },
	},
	{
		ID: ChosenDrive, Name: "chosen_drive",
		Title: "Drive to check instead", Help: "The axis is checked with this one in place of its own drive",
		text: func(a *Axis) *string { return &a.ChosenDrive },
	},
	{
		ID: N1N, Name: "n1N", Unit: "rpm",
		Title: "Rated speed", Help: "The motor's rated speed; selects the winding",
		valid: positive, number: func(a *Axis) *Number { return &a.N1N },
	},
	{
		ID: MOp, Name: "M_op", Unit: "Nm", Falling: true,
		Title: "Motor continuous torque", Help: "From the motor curve at the mean speed; estimated if blank",
		Blank: Range{endless, 0}, number: func(a *Axis) *Number { return &a.MOp },
	},
	{
		ID: N1Lim, Name: "n1_lim", Unit: "rpm", IsBound: true,
		Title: "Motor speed limit", Help: "Highest speed at which the motor's curve gives the needed torque",
		valid: positive, Blank: Range{endless, 0}, number: func(a *Axis) *Number { return &a.N1Lim },
	},
	{
		ID: Ratio, Name: "ratio", Unit: "1",
		Title: "Ratio", Help: "Held against the designation",
		valid: positive, number: func(a *Axis) *Number { return &a.Ratio },
	},
	{
		ID: MStall, Name: "M_stall", Unit: "Nm",
		Title: "Standstill torque", Help: "The motor's or the drive's own rating; held against the designation",
		number: func(a *Axis) *Number { return &a.MStall },
	},
	{
		ID: BrakeTorque, Name: "brake_torque", Unit: "Nm",
		Title: "Brake torque", Help: "Static torque of the holding brake, at the motor",
		valid: positive, number: func(a *Axis) *Number { return &a.BrakeTorque },
	},

	// Conditions and requirements.
	{
		ID: Mounting, Name: "mounting", Words: strings.Fields("EL1 EL2 EL3 EL4 EL5 EL6"),
		Title: "Mounting", Help: "Mounting position",
		choice: oneOf(func(a *Axis) *Input[int] { return &a.Mounting }, 1, 2, 3, 4, 5, 6),
	},
	{
		ID: Ambient, Name: "ambient", Unit: "°C", Rising: true,
		Title: "Ambient temperature", Help: "Highest temperature around the drive",
		valid: above(-273, "> −273 °C"), Blank: Range{limit.MinAmbient, limit.MaxAmbient},
		number: func(a *Axis) *Number { return &a.Ambient },
	},
	{
		ID: Altitude, Name: "altitude", Unit: "m", Rising: true,
		Title: "Altitude", Help: "Above sea level",
		number: func(a *Axis) *Number { return &a.Altitude },
	},
	{
		ID: Mode, Name: "mode", Words: strings.Fields("continuous cyclic reversing"),
		Title: "Operating mode", Help: "How the axis runs",
		choice: oneOf(func(a *Axis) *Input[OperatingMode] { return &a.Mode }, Continuous, Cyclic, Reversing),
	},
	{
		ID: HoursPerDay, Name: "hours_per_day", Unit: "h/d", Rising: true,
		Title: "Hours per day", Help: "Daily operating time",
		valid: between(0, 24, "0 … 24 h"), Blank: Range{0, 24}, number: func(a *Axis) *Number { return &a.HoursPerDay },
	},
	{
		ID: LoadChanges, Name: "load_changes", Unit: "1/h", Rising: true,
		Title: "Load changes", Help: "Load changes in an hour",
		valid: notNegative, Blank: Range{0, endless}, number: func(a *Axis) *Number { return &a.LoadChanges },
	},
	{
		ID: L10hRequired, Name: "L10h_required", Unit: "h", Rising: true, IsBound: true,
		Title: "Required bearing life", Help: "Life that the output bearing must reach",
		valid: notNegative, Blank: Range{0, endless}, number: func(a *Axis) *Number { return &a.L10hRequired },
	},
	{
		ID: ATEX, Name: "atex", Words: noOrYes,
		Title: "ATEX", Help: "Is explosion protection required?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.ATEX }, false, true),
	},
	{
		ID: Seal, Name: "seal", Words: strings.Fields("NBR FKM"),
		Title: "Seal", Help: "Material of the output shaft seal",
		choice: oneOf(func(a *Axis) *Input[SealMaterial] { return &a.Seal }, NBR, FKM),
	},
	{
		ID: SwingAngle, Name: "swing_angle", Unit: "°",
		Title: "Swing angle", Help: "± angle, if the output only swings",
		number: func(a *Axis) *Number { return &a.SwingAngle },
	},
	{
		ID: ServiceFactor, Name: "service_factor", Unit: "1", Rising: true, IsBound: true,
		Title: "Service factor", Help: "Required reserve on torque; at least 1",
		valid: between(1, endless, "≥ 1"), Blank: Range{1, endless},
		number: func(a *Axis) *Number { return &a.ServiceFactor },
	},
	{
		ID: BacklashMax, Name: "backlash_max", Unit: "arcmin", IsBound: true,
		Title: "Max. backlash", Help: "The most that the application allows",
		valid: positive, number: func(a *Axis) *Number { return &a.BacklashMax },
	},
	{
		ID: InertiaRatioMax, Name: "inertia_ratio_max", Unit: "1", IsBound: true,
		Title: "Max. inertia ratio", Help: "Load to motor; for a move or mechanism",
		valid: positive, number: func(a *Axis) *Number { return &a.InertiaRatioMax },
	},
	{
		ID: StiffnessMin, Name: "stiffness_min", Unit: "Nm/arcmin", Rising: true, IsBound: true,
		Title: "Required stiffness", Help: "The least torsional stiffness that the application allows",
		valid: positive, number: func(a *Axis) *Number { return &a.StiffnessMin },
	},
	{
		ID: Protection, Name: "protection", Unit: "1", IsBound: true,
		Title: "Required IP rating", Help: "An IP code, such as IP65",
		valid: ipCode, number: func(a *Axis) *Number { return &a.Protection },
	},

	// An operating point, or a steady load.
	{
		ID: N2m, Name: "n2m", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Mean speed", Help: "At the output; of a long cycle, its worst 10 to 20 minutes",
		number: func(a *Axis) *Number { return &a.N2m },
	},
	{
		ID: N2max, Name: "n2max", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Max. speed", Help: "At the output; also for a move or beside segments",
		number: func(a *Axis) *Number { return &a.N2max },
	},
	{
		ID: M2eq, Name: "M2eq", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Equivalent torque", Help: "Cubic mean at the output",
		number: func(a *Axis) *Number { return &a.M2eq },
	},
	{
		ID: M2eff, Name: "M2eff", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "RMS torque", Help: "Quadratic mean at the output; of a long cycle, its worst 10 to 20 minutes",
		number: func(a *Axis) *Number { return &a.M2eff },
	},
	{
		ID: M2acc, Name: "M2acc", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Acceleration torque", Help: "Highest torque in normal operation",
		number: func(a *Axis) *Number { return &a.M2acc },
	},
	{
		ID: M2NOT, Name: "M2NOT", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Emergency-stop torque", Help: "At the output in an emergency stop",
		number: func(a *Axis) *Number { return &a.M2NOT },
	},
	{
		ID: ED, Name: "ED", Unit: "%", IsLoad: true, Rising: true,
		Title: "Duty", Help: "Share of the time in motion; of a long cycle, its worst 10 to 20 minutes",
		valid: between(0, 100, "0 … 100 %"), number: func(a *Axis) *Number { return &a.ED },
	},
	{
		ID: N2, Name: "n2", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Steady speed", Help: "At the output, for a load that runs all day",
		number: func(a *Axis) *Number { return &a.N2 },
	},
	{
		ID: M2, Name: "M2", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Output torque", Help: "At that steady speed",
		number: func(a *Axis) *Number { return &a.M2 },
	},

	// An operating point at the motor.
	{
		ID: N1m, Name: "n1m", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Mean motor speed", Help: "At the motor, as a sizing report prints it",
		number: func(a *Axis) *Number { return &a.N1m },
	},
	{
		ID: N1max, Name: "n1max", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Max. motor speed", Help: "The highest that the motor reaches on this axis",
		number: func(a *Axis) *Number { return &a.N1max },
	},
	{
		ID: M1eff, Name: "M1eff", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "RMS motor torque", Help: "Quadratic mean at the motor, with its own rotor",
		number: func(a *Axis) *Number { return &a.M1eff },
	},
	{
		ID: M1max, Name: "M1max", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Peak motor torque", Help: "The highest that this axis takes from the motor",
		number: func(a *Axis) *Number { return &a.M1max },
	},

	// A move.
	{
		ID: JLoad, Name: "J_load", Unit: "kg·m²", IsLoad: true, Rising: true,
		Title: "Load inertia", Help: "At the output; of a mechanism, only its turning parts",
		valid: notNegative, number: func(a *Axis) *Number { return &a.JLoad },
	},
	{
		ID: JTotal, Name: "J_total", Unit: "kg·m²", IsLoad: true, Rising: true,
		Title: "Total inertia",
		Help:  "All of the load at the output, with its masses; the larger of this and its parts counts",
		valid: notNegative, Loads: Torques, number: func(a *Axis) *Number { return &a.JTotal },
	},
	{
		ID: J1Load, Name: "J1_load", Unit: "kg·cm²", IsLoad: true, Rising: true,
		Title: "Load inertia at the motor",
		Help:  "All of the load, as the motor of this drive feels it; without its rotor",
		valid: notNegative, number: func(a *Axis) *Number { return &a.J1Load },
	},
	{
		ID: GD2, Name: "GD2", Unit: "kg·m²", IsLoad: true, Rising: true,
		Title: "GD² at the output", Help: "Four times the load inertia; kgf·m² is the same number",
		valid: notNegative, number: func(a *Axis) *Number { return &a.GD2 },
	},
	{
		ID: MLoad, Name: "M_load", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Load torque", Help: "While moving, negative if it drives; of a table, an arm or a roll, its friction",
		number: func(a *Axis) *Number { return &a.MLoad },
	},
	{
		ID: MHold, Name: "M_hold", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Holding torque", Help: "At rest; may be blank",
		number: func(a *Axis) *Number { return &a.MHold },
	},
	{
		ID: TAcc, Name: "t_acc", Unit: "s", IsLoad: true, Falling: true,
		Title: "Acceleration time", Help: "From rest to max. speed",
		valid: positive, number: func(a *Axis) *Number { return &a.TAcc },
	},
	{
		ID: TRun, Name: "t_run", Unit: "s", IsLoad: true,
		Title: "Constant-speed time", Help: "At max. speed; may be 0",
		valid: notNegative, number: func(a *Axis) *Number { return &a.TRun },
	},
	{
		ID: TDec, Name: "t_dec", Unit: "s", IsLoad: true, Falling: true,
		Title: "Deceleration time", Help: "From max. speed to rest",
		valid: positive, number: func(a *Axis) *Number { return &a.TDec },
	},
	{
		ID: TRest, Name: "t_rest", Unit: "s", IsLoad: true, Falling: true,
		Title: "Rest time", Help: "Until the next move; may be 0",
		valid: notNegative, number: func(a *Axis) *Number { return &a.TRest },
	},
	{
		ID: TStop, Name: "t_stop", Unit: "s", IsLoad: true, Falling: true,
		Title: "Emergency-stop time", Help: "Gives the emergency-stop torque; may be blank",
		valid: positive, number: func(a *Axis) *Number { return &a.TStop },
	},
	{
		ID: BrakeAtRest, Name: "brake_at_rest", Words: noOrYes,
		Title: "Brake at rest", Help: "Does a brake take over in every rest?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.BrakeAtRest }, false, true),
	},
	{
		ID: TCycle, Name: "t_cycle", Unit: "s", Falling: true,
		Title: "Cycle time", Help: "One whole cycle, with all its strokes and rests",
		valid: positive, number: func(a *Axis) *Number { return &a.TCycle },
	},
	{
		ID: CycleRate, Name: "cycle_rate", Unit: "1/min", Rising: true,
		Title: "Cycle rate", Help: "Whole cycles in a minute; in place of the cycle time",
		valid: divisor, number: func(a *Axis) *Number { return &a.CycleRate },
	},
	{
		ID: StrokeRate, Name: "stroke_rate", Unit: "1/min", Rising: true,
		Title: "Single strokes", Help: "In a minute; out and back are two",
		valid: divisor, number: func(a *Axis) *Number { return &a.StrokeRate },
	},

	// Forces on the output shaft.
	{
		ID: F2ax, Name: "F2ax", Unit: "N", IsLoad: true, Rising: true,
		Title: "Axial force", Help: "Peak at the output",
		number: func(a *Axis) *Number { return &a.F2ax },
	},
	{
		ID: F2rad, Name: "F2rad", Unit: "N", IsLoad: true, Rising: true,
		Title: "Radial force", Help: "Peak at the output; add several as vectors",
		number: func(a *Axis) *Number { return &a.F2rad },
	},
	{
		ID: F2axEq, Name: "F2ax_eq", Unit: "N", IsLoad: true, Rising: true,
		Title: "Equivalent axial force", Help: "Cubic mean over the cycle; the peak, if it is constant",
		number: func(a *Axis) *Number { return &a.F2axEq },
	},
	{
		ID: F2radEq, Name: "F2rad_eq", Unit: "N", IsLoad: true, Rising: true,
		Title: "Equivalent radial force", Help: "Cubic mean over the cycle; the peak, if it is constant",
		number: func(a *Axis) *Number { return &a.F2radEq },
	},
	{
		ID: F2axNOT, Name: "F2ax_NOT", Unit: "N", IsLoad: true, Rising: true,
		Title: "Emergency-stop axial force", Help: "In an emergency stop",
		Blank: Range{0, endless}, number: func(a *Axis) *Number { return &a.F2axNOT },
	},
	{
		ID: F2radNOT, Name: "F2rad_NOT", Unit: "N", IsLoad: true, Rising: true,
		Title: "Emergency-stop radial force", Help: "In an emergency stop",
		Blank: Range{0, endless}, number: func(a *Axis) *Number { return &a.F2radNOT },
	},
	{
		ID: X2, Name: "x2", Unit: "mm", Rising: true,
		Title: "Radial force distance", Help: "From the shaft shoulder to the radial force",
		Blank: Range{0, endless}, number: func(a *Axis) *Number { return &a.X2 },
	},
	{
		ID: Y2, Name: "y2", Unit: "mm", Rising: true,
		Title: "Axial force offset",
		Help:  "From the shaft's axis to the axial force, or to a table's centre of gravity with its load",
		Blank: Range{0, endless}, Loads: Torques | Forces, number: func(a *Axis) *Number { return &a.Y2 },
	},
	{
		ID: M2k, Name: "M2k", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Tilting moment", Help: "Peak at the output",
		number: func(a *Axis) *Number { return &a.M2k },
	},
	{
		ID: M2kEq, Name: "M2k_eq", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Equivalent tilting moment", Help: "Cubic mean over the cycle; the peak, if it is constant",
		number: func(a *Axis) *Number { return &a.M2kEq },
	},

	// A mechanism.
	{
		ID: Mechanism, Name: "mechanism", Words: words(Kinds),
		Title: "Mechanism", Help: "What the drive moves",
		choice: oneOf(func(a *Axis) *Input[Kind] { return &a.Mechanics.Kind }, Kinds...),
	},
	{
		ID: Mass, Name: "mass", Unit: "kg", Rising: true,
		Title: "Moved mass", Help: "The carriage, a table's disc, an arm, a roller, or a winder's shaft and core",
		valid: notNegative, Loads: Torques | Forces, part: func(m *Mechanics) *Number { return &m.Mass },
	},
	{
		ID: Payload, Name: "payload", Unit: "kg", Rising: true,
		Title: "Payload", Help: "What it carries, or a winder's full roll; blank for none",
		valid: notNegative, Loads: Torques | Forces, part: func(m *Mechanics) *Number { return &m.Payload },
	},
	{
		ID: Counterweight, Name: "counterweight", Unit: "kg",
		Title: "Counterweight", Help: "Moves against the mass; blank for none",
		valid: notNegative, Loads: Torques | Forces, part: func(m *Mechanics) *Number { return &m.Counterweight },
	},
	{
		ID: Diameter, Name: "diameter", Unit: "mm",
		Title: "Diameter", Help: "Of pinion, pulley, drum, disc, roller or full roll",
		valid: divisor, Loads: Speeds | Torques, part: func(m *Mechanics) *Number { return &m.Diameter },
	},
	{
		ID: Feed, Name: "feed", Unit: "mm",
		Title: "Feed", Help: "Travel for one turn; a screw's lead",
		valid: divisor, Loads: Speeds | Torques, part: func(m *Mechanics) *Number { return &m.Feed },
	},
	{
		ID: Radius, Name: "radius", Unit: "mm", Rising: true,
		Title: "Radius of gyration",
		Help:  "From the axis of rotation out to the payload; 0.354 × diameter for a centred cylinder",
		valid: divisor, Loads: Torques | Forces, part: func(m *Mechanics) *Number { return &m.Radius },
	},
	{
		ID: Incline, Name: "incline", Unit: "°", Rising: true,
		Title: "Incline", Help: "0 is level, 90 vertical; negative for a conveyor that runs downhill",
		valid: between(-90, 90, "−90 … 90°"), part: func(m *Mechanics) *Number { return &m.Incline },
	},
	{
		ID: Friction, Name: "friction", Unit: "1", Rising: true,
		Title: "Friction", Help: "Of the guide; typically 0.01 rolling, 0.1 to 0.3 sliding",
		valid: notNegative, part: func(m *Mechanics) *Number { return &m.Friction },
	},
	{
		ID: ProcessForce, Name: "F_process", Unit: "N", Rising: true,
		Title: "Process force", Help: "Against the motion, on every stroke; blank for none",
		valid: notNegative, Loads: Torques | Forces, part: func(m *Mechanics) *Number { return &m.ProcessForce },
	},
	{
		ID: Efficiency, Name: "efficiency", Unit: "%", Falling: true,
		Title: "Efficiency", Help: "Without the gear unit; typically 95 % rack or belt, 90 % ball screw",
		valid: someShare, part: func(m *Mechanics) *Number { return &m.Efficiency },
	},
	{
		ID: HelixAngle, Name: "helix_angle", Unit: "°", Rising: true,
		Title: "Helix angle", Help: "Of the rack; 0 if straight, typically 19.53 if helical",
		valid: between(-45, 45, "−45 … 45°"), part: func(m *Mechanics) *Number { return &m.HelixAngle },
	},
	{
		ID: Pretension, Name: "pretension", Unit: "N", Rising: true,
		Title: "Pretension", Help: "Of the belt, in one span",
		valid: notNegative, Loads: Forces, part: func(m *Mechanics) *Number { return &m.Pretension },
	},
	{
		ID: Travel, Name: "travel", Unit: "mm", Rising: true,
		Title: "Travel", Help: "Of one stroke",
		valid: divisor, Loads: Speeds, part: func(m *Mechanics) *Number { return &m.Travel },
	},
	{
		ID: Angle, Name: "angle", Unit: "°", Rising: true,
		Title: "Turning angle", Help: "Of one step of a table or a move, or one swing of an arm",
		valid: notZero, Loads: Speeds, part: func(m *Mechanics) *Number { return &m.Angle },
	},
	{
		ID: VMax, Name: "v_max", Unit: "m/s", Rising: true,
		Title: "Travel speed", Help: "Highest speed of the mass or the web",
		valid: divisor, Loads: Speeds, part: func(m *Mechanics) *Number { return &m.VMax },
	},
	{
		ID: Accel, Name: "accel", Unit: "m/s²", Rising: true,
		Title: "Acceleration", Help: "Speeding up and braking alike",
		valid: divisor, Loads: Torques | Forces, part: func(m *Mechanics) *Number { return &m.Accel },
	},
	{
		ID: TMove, Name: "t_move", Unit: "s", Falling: true,
		Title: "Move time", Help: "Of one stroke, with its ramps",
		valid: divisor, Loads: Speeds | Torques | Forces, part: func(m *Mechanics) *Number { return &m.TMove },
	},
	{
		ID: Motion, Name: "motion", Words: words(Laws),
		Title: "Motion law", Help: "In place of the ramp times",
		choice: oneOf(func(a *Axis) *Input[Law] { return &a.Mechanics.Motion }, Laws...),
	},
	{
		ID: Supported, Name: "supported", Words: noOrYes,
		Title: "Supported", Help: "Has the pinion, pulley, screw, table, arm or roll bearings of its own?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.Supported }, false, true),
	},
	{
		ID: Orientation, Name: "orientation", Words: []string{"horizontal", "vertical"}, OfMechanism: true,
		Title: "Direction of travel", Help: "Of a linear axis; in place of the incline",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.Vertical }, false, true),
	},
	{
		ID: ScrewLength, Name: "screw_length", Unit: "mm", Rising: true, OfMechanism: true,
		Title: "Screw length", Help: "With the diameter, it gives the screw's own inertia",
		valid: positive, Loads: Torques, number: func(a *Axis) *Number { return &a.ScrewLength },
	},
	{
		ID: WheelCount, Name: "wheels", Unit: "1", Falling: true, OfMechanism: true,
		Title: "Carrying wheels", Help: "How many wheels carry the load, driven or not",
		valid: wholeNumber, Loads: Forces, number: func(a *Axis) *Number { return &a.WheelCount },
	},
	{
		ID: Reeving, Name: "reeving", Unit: "1", OfMechanism: true,
		Title: "Reeving", Help: "Of a hoist: the rope's speed over the load's; blank for 1",
		valid: between(1, endless, "≥ 1"), Loads: Speeds | Torques | Forces,
		number: func(a *Axis) *Number { return &a.Reeving },
	},

	// An arm, a winder or a roller.
	{
		ID: ArmLength, Name: "arm_length", Unit: "mm", Rising: true, OfMechanism: true,
		Title: "Arm length", Help: "From the pivot; the mass is spread evenly over it",
		valid: divisor, Loads: Torques | Forces, number: func(a *Axis) *Number { return &a.ArmLength },
	},
	{
		ID: Pivot, Name: "pivot", Words: []string{"horizontal", "vertical"}, OfMechanism: true,
		Title: "Axis of rotation", Help: "Of an arm or a table; about a horizontal one it lifts its weight",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.UprightPivot }, false, true),
	},
	{
		ID: StartAngle, Name: "start_angle", Unit: "°", OfMechanism: true,
		Title: "Start angle", Help: "Of an arm: 0 is level, 90 straight up, −90 hanging",
		valid: between(-360, 360, "−360 … 360°"), number: func(a *Axis) *Number { return &a.StartAngle },
	},
	{
		ID: Tension, Name: "tension", Unit: "N", Rising: true, OfMechanism: true,
		Title: "Web tension", Help: "Of a winder; of a roller, the difference across it",
		valid: notNegative, Loads: Torques | Forces, number: func(a *Axis) *Number { return &a.Tension },
	},
	{
		ID: CoreDiameter, Name: "core_diameter", Unit: "mm", OfMechanism: true,
		Title: "Core diameter", Help: "Of a winder's empty roll",
		valid: divisor, Loads: Speeds, number: func(a *Axis) *Number { return &a.CoreDiameter },
	},

	// Other ways to say the inputs of a mechanism.
	{
		ID: Teeth, Name: "teeth", Unit: "1", OfMechanism: true,
		Title: "Number of teeth", Help: "Of the pinion, pulley or sprocket; with its pitch or module",
		valid: wholeNumber, number: func(a *Axis) *Number { return &a.Teeth },
	},
	{
		ID: Pitch, Name: "pitch", Unit: "mm", OfMechanism: true,
		Title: "Tooth pitch", Help: "With the teeth, it gives the feed",
		valid: divisor, number: func(a *Axis) *Number { return &a.Pitch },
	},
	{
		ID: Module, Name: "module", Unit: "mm", OfMechanism: true,
		Title: "Module", Help: "With the teeth, it gives the diameter",
		valid: divisor, number: func(a *Axis) *Number { return &a.Module },
	},
	{
		ID: WheelRadius, Name: "wheel_radius", Unit: "mm", OfMechanism: true,
		Title: "Wheel radius", Help: "Half the diameter of pinion, pulley, drum or wheel",
		valid: divisor, number: func(a *Axis) *Number { return &a.WheelRadius },
	},
	{
		ID: Stations, Name: "stations", Unit: "1", Falling: true, OfMechanism: true,
		Title: "Stations", Help: "Of a table that turns by one in each step",
		valid: wholeNumber, number: func(a *Axis) *Number { return &a.Stations },
	},
	{
		ID: Pieces, Name: "pieces", Unit: "1", Rising: true, OfMechanism: true,
		Title: "Pieces carried", Help: "How many it carries at once; they add to the payload",
		valid: notNegative, number: func(a *Axis) *Number { return &a.Pieces },
	},
	{
		ID: PieceMass, Name: "piece_mass", Unit: "kg", Rising: true, OfMechanism: true,
		Title: "Mass of one piece", Help: "With the pieces, it adds to the payload",
		valid: notNegative, number: func(a *Axis) *Number { return &a.PieceMass },
	},

	// A stage after the gear unit, and several drives.
	{
		ID: StageRatio, Name: "stage_ratio", Unit: "1",
		Title: "Stage ratio", Help: "Of a belt, chain or gear stage after the gear unit; above 1 if it slows down",
		valid: divisor, Loads: Speeds | Torques | Forces, number: func(a *Axis) *Number { return &a.StageRatio },
	},
	{
		ID: StageEfficiency, Name: "stage_efficiency", Unit: "%", Falling: true,
		Title: "Stage efficiency", Help: "Of the stage after the gear unit",
		valid: someShare, number: func(a *Axis) *Number { return &a.StageEfficiency },
	},
	{
		ID: StageDiameter, Name: "stage_diameter", Unit: "mm", Falling: true,
		Title: "Stage diameter", Help: "Of the stage's wheel on the gear shaft",
		valid: divisor, Loads: Forces, number: func(a *Axis) *Number { return &a.StageDiameter },
	},
	{
		ID: StageSupported, Name: "stage_supported", Words: noOrYes,
		Title: "Stage supported", Help: "Has the stage's wheel on the gear shaft bearings of its own?",
		choice: oneOf(func(a *Axis) *Input[bool] { return &a.StageSupported }, false, true),
	},
	{
		ID: Drives, Name: "drives", Unit: "1",
		Title: "Drives on the load", Help: "How many equal drives move this one load together",
		valid: wholeNumber, number: func(a *Axis) *Number { return &a.Drives },
	},
	{
		ID: LoadShare, Name: "load_share", Unit: "%", Rising: true,
		Title: "Load share", Help: "The most of the load that one of several drives takes",
		valid: someShare, Loads: Torques | Forces, number: func(a *Axis) *Number { return &a.LoadShare },
	},

	// A segment, or a sample of a trace.
	{
		ID: SegmentTime, Name: "t", Unit: "s", IsLoad: true,
		Title: "Duration", Help: "A row with only a duration is a pause",
		valid: notNegative, segment: func(s *Segment) *Number { return &s.Time },
	},
	{
		ID: SegmentSpeed, Name: "n2", Unit: "rpm", IsLoad: true, Rising: true,
		Title: "Speed", Help: "Mean output speed in the segment",
		segment: func(s *Segment) *Number { return &s.Speed },
	},
	{
		ID: SegmentTorque, Name: "M2", Unit: "Nm", IsLoad: true, Rising: true,
		Title: "Torque", Help: "Output torque in the segment",
		segment: func(s *Segment) *Number { return &s.Torque },
	},
	{
		ID: SegmentAxial, Name: "F2ax", Unit: "N", IsLoad: true, Rising: true,
		Title: "Axial force", Help: "In the segment; optional",
		segment: func(s *Segment) *Number { return &s.Axial },
	},
	{
		ID: SegmentRadial, Name: "F2rad", Unit: "N", IsLoad: true, Rising: true,
		Title: "Radial force", Help: "In the segment; optional",
		segment: func(s *Segment) *Number { return &s.Radial },
	},
	{
		ID: TraceTime, Name: "time", Fills: SegmentTime, Unit: "s", IsLoad: true,
		Title: "Time", Help: "Rising time stamps of a trace",
		segment: func(s *Segment) *Number { return &s.Time },
	},
	{
		ID: TraceMotorSpeed, Name: "n1", Fills: SegmentSpeed, Unit: "rpm", IsLoad: true,
		Title: "Motor speed", Help: "In a trace recorded at the motor",
		segment: func(s *Segment) *Number { return &s.Speed },
	},
	{
		ID: TraceMotorTorque, Name: "M1", Fills: SegmentTorque, Unit: "Nm", IsLoad: true,
		Title: "Motor torque", Help: "In a trace recorded at the motor",
		segment: func(s *Segment) *Number { return &s.Torque },
	},
	{
		ID: TracePosition, Name: "position", Fills: SegmentSpeed, Unit: "°", IsLoad: true,
		Title: "Output angle", Help: "In a trace, in place of the speed",
		segment: func(s *Segment) *Number { return &s.Speed },
	},
}
