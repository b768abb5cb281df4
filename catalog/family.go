package catalog

import (
	"fmt"
	"strings"
)

// Family holds the constants of one line of geared motors.
type Family struct {
	Name       string `csv:"family"`
	Series     string `csv:"series"`      // the planetary unit, which selects the shaft loads
	InputStage string `csv:"input_stage"` // K or KX; empty for an inline family

	K0            float64   `csv:"K0"` // thermal factor at standstill
	SpeedExponent float64   `csv:"p"`
	Unfavourable  Mountings `csv:"unfavourable_mountings"`

	FBopContinuous float64 `csv:"fB_op_continuous"`
	FBopCyclic     float64 `csv:"fB_op_cyclic"`
	FBopReversing  float64 `csv:"fB_op_reversing"`
	FBZB           float64 `csv:"fB_ZB"` // above 1000 load changes an hour

	DutyWindow      float64 `csv:"duty_window"`    // s
	RestRuleFrom    float64 `csv:"rest_rule_from"` // s of motion
	ChecksPeakAxial bool    `csv:"checks_peak_axial"`
}

// RightAngle reports whether the motor stands at a right angle to the output.
func (f *Family) RightAngle() bool { return f.InputStage != "" }

// Mountings is a set of the mounting positions EL1 to EL6.
type Mountings uint8

// Has reports whether the set holds the position with that number.
func (m Mountings) Has(position int) bool { return m&(1<<position) != 0 }

// UnmarshalCSV reads a list such as "EL3 EL4".
func (m *Mountings) UnmarshalCSV(text string) error {
	for name := range strings.FieldsSeq(text) {
		var position uint
		if _, err := fmt.Sscanf(name, "EL%d", &position); err != nil {
			return fmt.Errorf("mounting %q: %w", name, err)
		}
		*m |= 1 << position
	}
	return nil
}

// Shaft holds the permitted loads on an output shaft. Those that end in 100
// apply up to 100 rpm.
type Shaft struct {
	Series   string  `csv:"series"`
	Size     int     `csv:"size"`
	Bearing  string  `csv:"bearing"`
	Z2       float64 `csv:"z2"`       // mm, bearing to shaft shoulder
	F2ax100  float64 `csv:"F2ax100"`  // N
	F2rad100 float64 `csv:"F2rad100"` // N
	F2radAcc float64 `csv:"F2radacc"` // N
	M2k100   float64 `csv:"M2k100"`   // Nm
	M2kAcc   float64 `csv:"M2kacc"`   // Nm

	LastGeneration int `csv:"last_generation"` // for which the row holds; 0 for any
}
