package grid

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/nfp"
)

var (
	// literal matches what a code shows as it is, and what stands in brackets.
	literal   = regexp.MustCompile(`"[^"]*"?|[\\_*].|\[[^\]]*\]`)
	condition = regexp.MustCompile(`\[(<=|>=|<>|<|>|=)\s*(-?[\d.]+)\]`)
)

// MaskLiterals blanks all of a code that is no instruction, byte for byte.
func MaskLiterals(code string) string {
	return literal.ReplaceAllStringFunc(code, func(text string) string { return strings.Repeat(" ", len(text)) })
}

// ParseFormat reads a format code; nil for one that adds nothing. Each number takes its own
// section. Where that adds nothing, as a dash for 0 does, the first that adds something counts.
func ParseFormat(code string) *Format {
	const longest, numberSections = 1024, 3
	if len(code) > longest {
		return nil
	}
	var sections []section
	var first *Format
	rest := code
	masks := strings.Split(MaskLiterals(code), ";")
	for i, mask := range masks[:min(len(masks), numberSections)] {
		own := rest[:len(mask)]
		rest = strings.TrimPrefix(rest[len(mask):], ";")
		format := parseSection(own, mask)
		if format != nil {
			format.Code = code
		}
		sections, first = append(sections, section{showsOf(own, i, masks), format}), cmp.Or(first, format)
	}
	if first == nil || len(sections) == 1 {
		return first
	}
	whole := *first
	whole.sections = sections
	return &whole
}

// showsOf tells which values a section is for: by its condition, or else by its place.
func showsOf(code string, place int, all []string) func(float64) bool {
	match := condition.FindStringSubmatch(code)
	if match == nil {
		isLast := place == len(all)-1 || place == 2
		return func(value float64) bool { return isLast || (place == 0 && value > 0) || (place == 1 && value < 0) }
	}
	bound, _ := strconv.ParseFloat(match[2], 64) // Excel refuses a code with any other bound
	return func(value float64) bool {
		return strings.ContainsRune(match[1], rune("<=>"[1+cmp.Compare(value, bound)]))
	}
}

// parseSection returns nil for a section that shows only the number, or no number at all.
func parseSection(code, mask string) *Format {
	parser := nfp.NumberFormatParser()
	parsed := parser.Parse(code)
	if len(parsed) == 0 {
		return nil
	}
	format := &Format{Scale: 1}
	for _, token := range parsed[0].Items {
		format.take(token)
	}
	if format.Date {
		return &Format{Date: true}
	}
	lastDigit := strings.LastIndexAny(mask, "0#?")
	if lastDigit < 0 && !strings.Contains(strings.ToLower(mask), "general") && !strings.Contains(mask, "@") {
		return nil
	}
	// A comma after the last digit shows thousands: 1500 under 0.0,"kN" is 1.5 kN.
	for rest := mask[lastDigit+1:]; lastDigit >= 0 && strings.HasPrefix(rest, ","); rest = rest[1:] {
		format.Scale /= 1000
	}
	format.Unit = unitIn(format.Unit)
	if format.Unit == "" && format.Scale == 1 {
		return nil
	}
	return format
}

func (f *Format) take(token nfp.Token) {
	switch token.TType {
	case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
		f.Date = true
	case nfp.TokenTypePercent:
		f.Unit, f.Scale = f.Unit+"%", 100
	case nfp.TokenTypeLiteral:
		f.Unit += token.TValue
	case nfp.TokenTypeCurrencyLanguage:
		for _, part := range token.Parts {
			if part.Token.TType == nfp.TokenSubTypeCurrencyString {
				f.Unit += part.Token.TValue
			}
		}
	}
}

// unitIn takes signs and brackets from the literals of a code.
func unitIn(literals string) string {
	isFiller := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",.+-±()'", r) }
	isOfUnit := func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune(`%°"`, r) }
	if unit := strings.TrimFunc(literals, isFiller); strings.ContainsFunc(unit, isOfUnit) {
		return unit
	}
	return ""
}
