package catalog

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// The ways in which a designation can be refused.
var (
	ErrMalformed   = errors.New("not a known type designation")
	ErrUnsupported = errors.New("this family is not supported")
)

// Designation is a parsed type designation such as PH522F0250 EZ401U.
type Designation struct {
	Family *Family
	Shaft  *Shaft
	Gear   string  // in the catalog's spelling, with the input stage
	Motor  string  // without the rest of its order code
	Ratio  float64 // rounded, as the name gives it; the exact one is in the rating

	ratedGear string // Gear without the letters that leave the rating as it is
}

func (d Designation) String() string { return d.Gear + " " + d.Motor }

// Size is the frame size of the planetary unit.
func (d Designation) Size() int { return d.Shaft.Size }

// Ventilated reports whether the motor has forced ventilation.
func (d Designation) Ventilated() bool { return strings.HasSuffix(d.Motor, "B") }

// convectionMotor names the same motor without its fan.
func (d Designation) convectionMotor() string { return d.Motor[:len(d.Motor)-1] + "U" }

var (
	grammar = regexp.MustCompile(`^(P[A-Z]{0,3})(\d{1,2})(\d\d)(F|S[FGP][SVDZ][SR])(\d{4})` +
		`(?:(KX?)(\d{3})VF(\d{4}))?(MF)?(E[A-Z]\d{3}[UB])(.*)$`)
	otherFamily = regexp.MustCompile(`^(?:P[AE]|PH[QV]?A|K[SL]?|[CFS])\d{3}.*E[A-Z]\d{3}[UB]|^P\d{3}[A-Z]+\d{4}E[A-Z]\d{3}[UB]`)
	gearInText  = regexp.MustCompile(`P[HQVA]{0,3}\d{3,4}[A-Z]{1,4}\d{3,4}`)
	gearAtStart = regexp.MustCompile(`^(?:PH[QVA]{0,2}\d{3}|EZ\d{3}[UB])`)
	// "EZ401 Bremse" must not become a ventilated EZ401B.
	wordAfterMotor = regexp.MustCompile(`(?i)E[A-Z][\s_]*\d{3}[^\pL\d]+\pL{2,}(?:[^\pL\d]|$)`)
)

// Parse reads a designation in any case and spacing. It fails with
// [ErrMalformed] or [ErrUnsupported], and never corrects a name.
func Parse(text string) (Designation, error) {
	name := compact(text)
	part := grammar.FindStringSubmatch(name)
	if part == nil {
		if otherFamily.MatchString(name) {
			return Designation{}, ErrUnsupported
		}
		return Designation{}, ErrMalformed
	}
	series, size, build, letters, ratio := part[1], part[2], part[3], part[4], part[5]
	stage, stageSize, stageRatio, adapter, motor, rest := part[6], part[7], part[8], part[9], part[10], part[11]

	family := findFamily(series, stage)
	if family == nil {
		return Designation{}, ErrUnsupported
	}
	bearing, backlash := "S", "S"
	if letters != "F" {
		bearing, backlash = letters[2:3], letters[3:]
	}
	shaft := findShaft(series, size, bearing)
	if shaft == nil || bearing+backlash == "ZR" || (stage == "KX") != (adapter != "") ||
		gearInText.MatchString(rest) || wordAfterMotor.MatchString(text) {
		return Designation{}, ErrMalformed
	}

	d := Designation{Family: family, Shaft: shaft, Motor: motor, Ratio: tenths(ratio)}
	input := ""
	if stage != "" {
		input = strings.TrimRight(fmt.Sprintf(" %s%sVF%s %s", stage, stageSize, stageRatio, adapter), " ")
		d.Ratio *= tenths(stageRatio)
	}
	d.Gear = series + size + build + letters + ratio + input
	d.ratedGear = series + size + build + backlash + ratio + input
	return d, nil
}

// ResemblesDesignation tells a drive, even a misspelt or unsupported one,
// from the other lines of a bill of materials.
func ResemblesDesignation(text string) bool {
	if len(text) < len("PH522") || !strings.ContainsAny(text, "PpEe") || !strings.ContainsAny(text, "0123456789") {
		return false
	}
	name := compact(text)
	return gearAtStart.MatchString(name) || gearInText.MatchString(name) || otherFamily.MatchString(name)
}

func compact(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || r == '+' || unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToUpper(r)
	}, text)
}

func tenths(digits string) float64 {
	n, _ := strconv.Atoi(digits) // the grammar admits digits only
	return float64(n) / 10
}

func findFamily(series, inputStage string) *Family {
	for _, family := range tables().families {
		if family.Series == series && family.InputStage == inputStage {
			return family
		}
	}
	return nil
}

func findShaft(series, size, bearing string) *Shaft {
	for _, shaft := range tables().shafts {
		if shaft.Series == series && shaft.Bearing == bearing && strconv.Itoa(shaft.Size) == size {
			return shaft
		}
	}
	return nil
}
