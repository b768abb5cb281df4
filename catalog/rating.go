package catalog

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Rating is one row of the selection tables: a gear unit with one winding of
// one motor. Speeds are in rpm and torques in Nm.
type Rating struct {
	Designation

	N1N      float64 // rated motor speed
	I        float64 // exact ratio
	Eta      float64 // efficiency
	M2N      float64 // output torque at N1N
	M20      float64 // output torque at standstill
	S        float64 // the gear unit's nominal torque over M2N
	Ath      float64 // thermal parameter a_th
	M2acc    float64 // permitted acceleration torque
	M2NOT    float64 // permitted emergency-stop torque
	N1maxDBH float64 // permitted mean input speed, favourable mounting
	N1maxDBV float64 // the same, unfavourable mounting
	N1maxZB  float64 // permitted peak input speed
	J1       float64 // 10⁻⁴ kg·m² at the input, motor included
	Backlash float64 // arcmin
	C2       float64 // torsional stiffness, Nm/arcmin
	Mass     float64 // kg
	Mmax     float64 // the motor's peak torque; 0 where it is not known
	Source   string

	record Record
}

// Record returns the row as it was written.
func (r *Rating) Record() Record { return r.record }

// Record is a rating row as text, so that a blank is never taken for 0.
// Numbers have a decimal point; the ratio may be a fraction.
type Record struct {
	Family   string `csv:"family"`
	Gear     string `csv:"gear"`
	Motor    string `csv:"motor"`
	N1N      string `csv:"n1N"`
	I        string `csv:"i_exact"`
	Eta      string `csv:"eta"`
	M2N      string `csv:"M2N"`
	M20      string `csv:"M20"`
	S        string `csv:"S"`
	Ath      string `csv:"a_th"`
	M2acc    string `csv:"M2acc"`
	M2NOT    string `csv:"M2NOT"`
	N1maxDBH string `csv:"n1maxDBH"`
	N1maxDBV string `csv:"n1maxDBV"`
	N1maxZB  string `csv:"n1maxZB"`
	J1       string `csv:"J1"`
	Backlash string `csv:"backlash"`
	C2       string `csv:"C2"`
	Mass     string `csv:"mass"`
	Source   string `csv:"source"`
}

// RecordError names the column of a [Record] that cannot be used.
type RecordError struct {
	Column string
	Value  string
	Want   string // a number's range, or the value that the designation implies
}

func (e *RecordError) Error() string {
	return fmt.Sprintf("%s is %q, want %s", e.Column, e.Value, e.Want)
}

// ratioTolerance covers the rounding of the ratios in a designation.
const ratioTolerance = 0.05

// Rating validates the record. The error is a [*RecordError].
func (rec Record) Rating() (*Rating, error) {
	designation, err := Parse(rec.Gear + " " + rec.Motor)
	if err != nil {
		return nil, &RecordError{
			"gear", strings.TrimSpace(rec.Gear + " " + rec.Motor), "PH…, PHV…, PH… K…, PHQ… K…, P… KX… MF + EZ…",
		}
	}
	if !strings.EqualFold(rec.Family, designation.Family.Name) {
		return nil, &RecordError{"family", rec.Family, designation.Family.Name}
	}
	r := &Rating{Designation: designation, Source: rec.Source, record: rec}
	for _, column := range []struct {
		name, text string
		value      *float64
	}{
		{"n1N", rec.N1N, &r.N1N}, {"i_exact", rec.I, &r.I}, {"eta", rec.Eta, &r.Eta},
		{"M2N", rec.M2N, &r.M2N}, {"M20", rec.M20, &r.M20}, {"S", rec.S, &r.S}, {"a_th", rec.Ath, &r.Ath},
		{"M2acc", rec.M2acc, &r.M2acc}, {"M2NOT", rec.M2NOT, &r.M2NOT},
		{"n1maxDBH", rec.N1maxDBH, &r.N1maxDBH}, {"n1maxDBV", rec.N1maxDBV, &r.N1maxDBV},
		{"n1maxZB", rec.N1maxZB, &r.N1maxZB}, {"J1", rec.J1, &r.J1},
		{"backlash", rec.Backlash, &r.Backlash}, {"C2", rec.C2, &r.C2}, {"mass", rec.Mass, &r.Mass},
	} {
		value := positive(column.text)
		if over, under, isFraction := strings.Cut(column.text, "/"); isFraction && column.value == &r.I {
			value = positive(over) / positive(under)
		}
		if math.IsNaN(value) {
			return nil, &RecordError{column.name, column.text, "> 0"}
		}
		*column.value = value
	}
	switch {
	case r.Eta > 1:
		return nil, &RecordError{"eta", rec.Eta, "≤ 1"}
	case r.N1maxDBV > r.N1maxDBH:
		return nil, &RecordError{"n1maxDBV", rec.N1maxDBV, "≤ n1maxDBH"}
	case math.Abs(r.I-r.Ratio) > ratioTolerance*r.Ratio:
		return nil, &RecordError{"i_exact", rec.I, fmt.Sprintf("≈ %.4g", r.Ratio)}
	}
	r.Mmax = peakTorque(designation.Motor)
	return r, nil
}

// positive returns NaN for anything but a finite number above 0.
func positive(text string) float64 {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || value <= 0 || math.IsInf(value, 0) {
		return math.NaN()
	}
	return value
}
