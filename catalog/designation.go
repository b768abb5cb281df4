package catalog

import (
	"errors"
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

	// Winding is the rated speed that follows the name, as in "(6000 rpm)"; else 0.
	Winding float64

	stages    int    // of the whole gear unit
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
	otherFamily = regexp.MustCompile(`^(?:P[AE]|PH[QV]?A|K[SL]?|[CFS])\d{3}.*E[A-Z]\d{3}[UB]|` +
		`^P\d{3}[A-Z]+\d{4}E[A-Z]\d{3}[UB]`)
	gearInText  = regexp.MustCompile(`P[HQVA]{0,3}\d{3,4}[A-Z]{1,4}\d{3,4}`)
	gearAtStart = regexp.MustCompile(`^(?:PH[QVA]{0,2}\d{3}|EZ\d{3}[UB])`)
	// An order code names design, controller, encoder, brake and voltage constant, as in D AP M4 O 096.
	orderCode = regexp.MustCompile(`^([A-Z]([A-Z]{1,2}([A-Z0-9]{1,2}([A-Z0]\d{0,3})?)?)?)?$`)
	// A suggestion goes on after its winding, up to its utilisation.
	windingSuffix = regexp.MustCompile(`(?i)[\s,(]+(\d)[.,]?(\d{3}) ?(?:rpm|[1U]/min|min-1)` +
		`(?: winding|[ -]Wicklung)?\)?(?::.*%)?\s*$`)
	// These words say nothing about the drive.
	courtesies = regexp.MustCompile(`(?i)\b(?:st(?:o|ö|oe)ber|antriebstechnik|drives|gmbh|inc|` +
		`(?:servo)?getriebemotor|gear(?:ed )?motor|type?|` +
		`(?:mit|ohne) (?:halte)?bremse|with(?:out)? brake)\b[.:,]?`)
	wordAtEnd = regexp.MustCompile(`(?i)\d{3}\s*[UB][^\pL\d]+\pL[\pL\s]*$`)
	// "EZ401 Bremse" must not become a ventilated EZ401B.
	wordAfterMotor = regexp.MustCompile(`(?i)E[A-Z][\s_]*\d{3}[^\pL\d]+\pL{2,}(?:[^\pL\d]|$)`)
)

// Parse reads a designation in any case and spacing. It fails with
// [ErrMalformed] or [ErrUnsupported], and never corrects a name.
func Parse(text string) (Designation, error) {
	// Most names stand alone, as those of the rating rows do, and need no further pattern.
	if d, rest, err := parseName(compact(text)); err == nil && rest == "" {
		return d, nil
	}
	text, winding := cutWinding(courtesies.ReplaceAllString(text, " "))
	d, rest, err := parseName(compact(text))
	if err != nil {
		return Designation{}, err
	}
	if !orderCode.MatchString(rest) || wordAtEnd.MatchString(text) || wordAfterMotor.MatchString(text) {
		return Designation{}, ErrMalformed
	}
	d.Winding = winding
	return d, nil
}

// parseName reads a compact name up to its motor, and returns what follows.
func parseName(name string) (d Designation, rest string, err error) {
	part := grammar.FindStringSubmatch(name)
	if part == nil {
		if otherFamily.MatchString(name) {
			return Designation{}, "", ErrUnsupported
		}
		return Designation{}, "", ErrMalformed
	}
	series, size, build, letters, ratio := part[1], part[2], part[3], part[4], part[5]
	stage, stageSize, stageRatio, adapter, motor, rest := part[6], part[7], part[8], part[9], part[10], part[11]

	family := findFamily(series, stage)
	if family == nil {
		return Designation{}, "", ErrUnsupported
	}
	bearing, backlash := "S", "S"
	if letters != "F" {
		bearing, backlash = letters[2:3], letters[3:]
	}
	shaft := findShaft(series, size, bearing, int(build[0]-'0'))
	if shaft == nil || bearing+backlash == "ZR" || (stage == "KX") != (adapter != "") {
		return Designation{}, "", ErrMalformed
	}

	d = Designation{Family: family, Shaft: shaft, Motor: motor, Ratio: tenths(ratio), stages: int(build[1] - '0')}
	input := ""
	if stage != "" {
		input = strings.TrimRight(" "+stage+stageSize+"VF"+stageRatio+" "+adapter, " ")
		d.Ratio *= tenths(stageRatio)
		d.stages += int(stageSize[2] - '0')
	}
	d.Gear = series + size + build + letters + ratio + input
	d.ratedGear = series + size + build + backlash + ratio + input
	return d, rest, nil
}

// ResemblesDesignation tells a drive, even a misspelt or unsupported one,
// from the other lines of a bill of materials.
func ResemblesDesignation(text string) bool {
	if len(text) < len("PH522") || !strings.ContainsAny(text, "PpEe") || !hasThreeDigits(text) {
		return false
	}
	name := compact(text)
	return gearAtStart.MatchString(name) || gearInText.MatchString(name) || otherFamily.MatchString(name)
}

func compact(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || r == '+' || r == '/' || r == '–' || r == '(' || r == ')' || unicode.IsSpace(r) ||
			unicode.Is(unicode.Cf, r) {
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

// findShaft takes the first row that fits, so those of earlier generations come first.
func findShaft(series, size, bearing string, generation int) *Shaft {
	for _, shaft := range tables().shafts {
		if shaft.Series == series && shaft.Bearing == bearing && strconv.Itoa(shaft.Size) == size &&
			(shaft.LastGeneration == 0 || generation <= shaft.LastGeneration) {
			return shaft
		}
	}
	return nil
}

// hasThreeDigits spares most texts the patterns.
func hasThreeDigits(text string) bool {
	digits := 0
	for i := range len(text) {
		if text[i] >= '0' && text[i] <= '9' {
			digits++
		}
	}
	return digits >= 3
}

func cutWinding(text string) (rest string, rpm float64) {
	at := windingSuffix.FindStringSubmatchIndex(text)
	if at == nil {
		return text, 0
	}
	rpm, _ = strconv.ParseFloat(text[at[2]:at[3]]+text[at[4]:at[5]], 64) // the pattern admits digits only
	return text[:at[0]], rpm
}

// BearingOptions lists the same drive with each other bearing that its size is built with.
func (d Designation) BearingOptions() (options []Designation) {
	start := len(d.Family.Series) + len(strconv.Itoa(d.Size())) + 2
	letters, rest := "SFSS", d.Gear[start+1:]
	if d.Gear[start] != 'F' {
		letters, rest = d.Gear[start:start+4], d.Gear[start+4:]
	}
	for _, bearing := range []string{"S", "V", "D", "Z"} {
		other, err := Parse(d.Gear[:start] + letters[:2] + bearing + letters[3:] + rest + " " + d.Motor)
		if err == nil && bearing != d.Shaft.Bearing {
			options = append(options, other)
		}
	}
	return options
}
