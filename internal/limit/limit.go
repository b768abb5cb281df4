// Package limit holds the bounds of the method that both the rules and their wording name, and compares with them.
package limit

// The conditions under which the catalog's ratings hold.
const (
	MinAmbient  = 0    // °C
	MaxAmbient  = 40   // °C
	MaxAltitude = 1000 // m
)

// Duties in %.
const (
	LifeDuty    = 40 // up to which the classes of bearing life hold
	ThermalDuty = 50 // above which the gear unit's heat is checked
	NBRDuty     = 60 // above which an NBR seal warns
)

// Swing angles in ± degrees.
const (
	NarrowSwing = 20 // up to which the manufacturer must be asked
	PartSwing   = 90 // up to which the position of the shaft matters
)

// EmergencyFactor is how far an emergency stop may exceed the shaft's ratings at 100 rpm.
const EmergencyFactor = 2

// FewLoadChanges is how many in an hour need no load-change factor.
const FewLoadChanges = 1000

// How far above its rated speed a motor is taken on trust: at all, and with more than its rated torque.
const (
	FieldWeakening       = 1.5
	LoadedFieldWeakening = 1.1
)

// How many times the held load a brake's static torque must be. They span one maker's static over dynamic torques.
const (
	LeastBrakeReserve = 1.6
	SafeBrakeReserve  = 2.7
)

// LifeClass is a bearing life that the catalog assures from a reserve on the tilting moment.
type LifeClass struct{ Reserve, Hours float64 }

// The classes. The lowest includes its reserve; the others start above theirs.
var (
	TopLife    = LifeClass{1.5, 30_000}
	MiddleLife = LifeClass{1.25, 20_000}
	LowestLife = LifeClass{1, 10_000}
)
