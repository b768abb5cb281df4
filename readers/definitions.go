package readers

import (
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// columns holds those of an axis, of a mechanism, of a segment and of a trace. The
// other words for them are in the CSV files of the vocabulary.
var columns = []*Column{
	define(rules.Machine, "", "Machine", "Groups the axes; optional"),
	define(rules.Name, "", "Axis", "Name of the axis; links it to its cycle"),
	define(rules.Drive, "", "Drive", "Type designation of gear unit and motor"),
	define(rules.Drive, "", "Gear", "The gear unit, where the motor has its own column").named("gear"),
	define(rules.Drive, "", "Motor", "The motor that goes with the gear column").named("motor"),
	define(rules.N1N, unit.Speed, "Rated speed", "The motor's rated speed; selects the winding"),
	define(rules.MOp, unit.Torque, "Motor continuous torque", "From the motor curve at the mean speed; estimated if blank"),

	define(rules.N1Lim, unit.Speed, "Motor speed limit", "Highest speed at which the motor's curve gives the needed torque"),
	define(rules.Ratio, unit.Pure, "Ratio", "Held against the designation"),
	define(rules.Mounting, "", "Mounting", "Mounting position"),
	define(rules.Ambient, unit.Temperature, "Ambient temperature", "Highest temperature around the drive"),
	define(rules.Altitude, unit.Height, "Altitude", "Above sea level"),
	define(rules.Mode, "", "Operating mode", "How the axis runs"),
	define(rules.HoursPerDay, unit.HoursADay, "Hours per day", "Daily operating time"),
	define(rules.LoadChanges, unit.Rate, "Load changes", "Load changes in an hour"),
	define(rules.L10hRequired, unit.Hours, "Required bearing life", "Life that the output bearing must reach"),
	define(rules.ATEX, "", "ATEX", "Is explosion protection required?"),
	define(rules.Seal, "", "Seal", "Material of the output shaft seal"),
	define(rules.SwingAngle, unit.Angle, "Swing angle", "± angle, if the output only swings"),

	define(rules.ServiceFactor, unit.Pure, "Service factor", "Required reserve on torque; at least 1"),
	define(rules.BacklashMax, unit.Backlash, "Max. backlash", "The most that the application allows"),
	define(rules.InertiaRatioMax, unit.Pure, "Max. inertia ratio", "Load to motor; for a move or mechanism"),
	define(rules.N2m, unit.Speed, "Mean speed", "At the output; of a long cycle, its worst 10 to 20 minutes"),
	define(rules.N2max, unit.Speed, "Max. speed", "At the output; also for a move or beside segments"),
	define(rules.M2eq, unit.Torque, "Equivalent torque", "Cubic mean at the output"),
	define(rules.M2eff, unit.Torque, "RMS torque", "Quadratic mean at the output; of a long cycle, its worst 10 to 20 minutes"),
	define(rules.M2acc, unit.Torque, "Acceleration torque", "Highest torque in normal operation"),
	define(rules.M2NOT, unit.Torque, "Emergency-stop torque", "At the output in an emergency stop"),
	define(rules.ED, unit.Share, "Duty", "Share of the time in motion; of a long cycle, its worst 10 to 20 minutes"),

	define(rules.N2, unit.Speed, "Steady speed", "At the output, for a load that runs all day"),
	define(rules.M2, unit.Torque, "Output torque", "At that steady speed"),
	define(rules.JLoad, unit.Inertia, "Load inertia", "At the output; of a mechanism, only its turning parts"),
	define(rules.MLoad, unit.Torque, "Load torque", "While moving, negative if it drives; of a table, its friction"),
	define(rules.MHold, unit.Torque, "Holding torque", "At rest; may be blank"),
	define(rules.TAcc, unit.Time, "Acceleration time", "From rest to max. speed"),
	define(rules.TRun, unit.Time, "Constant-speed time", "At max. speed; may be 0"),
	define(rules.TDec, unit.Time, "Deceleration time", "From max. speed to rest"),
	define(rules.TRest, unit.Time, "Rest time", "Until the next move; may be 0"),
	define(rules.TStop, unit.Time, "Emergency-stop time", "Gives the emergency-stop torque; may be blank"),

	define(rules.BrakeAtRest, "", "Brake at rest", "Does a brake take over in every rest?"),
	define(rules.TCycle, unit.Time, "Cycle time", "Of a trace; its rests are fitted to it"),
	define(rules.F2ax, unit.Force, "Axial force", "Peak at the output"),
	define(rules.F2rad, unit.Force, "Radial force", "Peak at the output; add several as vectors"),
	define(rules.F2axEq, unit.Force, "Equivalent axial force", "Cubic mean over the cycle; the peak, if it is constant"),
	define(rules.F2radEq, unit.Force, "Equivalent radial force", "Cubic mean over the cycle; the peak, if it is constant"),
	define(rules.F2axNOT, unit.Force, "Emergency-stop axial force", "In an emergency stop"),
	define(rules.F2radNOT, unit.Force, "Emergency-stop radial force", "In an emergency stop"),
	define(rules.X2, unit.Length, "Radial force distance", "From the shaft shoulder to the radial force"),
	define(rules.Y2, unit.Length, "Axial force offset", "From the shaft axis to the axial force; 0 if centred"),

	define(rules.M2k, unit.Torque, "Tilting moment", "Peak at the output"),
	define(rules.M2kEq, unit.Torque, "Equivalent tilting moment", "Cubic mean over the cycle; the peak, if it is constant"),

	define(rules.Mechanism, "", "Mechanism", "What the drive moves"),
	part("mass", unit.Mass, "Moved mass", "The carriage, or a table's disc"),
	part("payload", unit.Mass, "Payload", "What it carries; blank for none"),
	part("counterweight", unit.Mass, "Counterweight", "Moves against the mass; blank for none"),
	part("diameter", unit.Length, "Diameter", "Of pinion, pulley, drum or disc"),
	part("feed", unit.Length, "Feed", "Travel for one turn; a screw's lead"),
	part("radius", unit.Length, "Radius of gyration", "Of a table's payload; 0.354 × diameter for a centred cylinder"),
	part("incline", unit.Angle, "Incline", "0 is level, 90 vertical; negative for a conveyor that runs downhill"),
	part("friction", unit.Pure, "Friction", "Of the guide; typically 0.01 rolling, 0.1 to 0.3 sliding"),
	part("F_process", unit.Force, "Process force", "Against the motion, on every stroke; blank for none"),
	part("efficiency", unit.Share, "Efficiency", "Without the gear unit; typically 95 % rack or belt, 90 % ball screw"),
	part("helix_angle", unit.Angle, "Helix angle", "Of the rack; 0 if straight, typically 19.53 if helical"),
	part("pretension", unit.Force, "Pretension", "Of the belt, in one span"),
	part("travel", unit.Length, "Travel", "Of one stroke"),
	part("angle", unit.Angle, "Turning angle", "Of one step of a table"),
	part("v_max", unit.Velocity, "Travel speed", "Highest speed of the mass"),
	part("accel", unit.Acceleration, "Acceleration", "Speeding up and braking alike"),
	part("t_move", unit.Time, "Move time", "Of one stroke, with its ramps"),
	part("motion", "", "Motion law", "In place of the ramp times"),
	define(rules.Supported, "", "Supported", "Has the pinion, pulley, screw or table bearings of its own?"),

	define(rules.SegmentTime, unit.Time, "Duration", "A row with only a duration is a pause"),
	define(rules.SegmentSpeed, unit.Speed, "Speed", "Mean output speed in the segment"),
	define(rules.SegmentTorque, unit.Torque, "Torque", "Output torque in the segment"),
	define(rules.SegmentAxial, unit.Force, "Axial force", "In the segment; optional"),
	define(rules.SegmentRadial, unit.Force, "Radial force", "In the segment; optional"),

	define(rules.SegmentTime, unit.Time, "Time", "Rising time stamps of a trace").named("time"),
	define(rules.SegmentSpeed, unit.Speed, "Motor speed", "In a trace recorded at the motor").named("n1"),
	define(rules.SegmentTorque, unit.Torque, "Motor torque", "In a trace recorded at the motor").named("M1"),
	define(rules.SegmentSpeed, unit.Angle, "Output angle", "In a trace, in place of the speed").named("position"),
}
