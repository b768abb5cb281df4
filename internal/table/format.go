package table

import (
	"strings"
	"unicode"

	"github.com/xuri/nfp"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// Format is what a number format adds to the meaning of a value.
type Format struct {
	Unit  string  // shown beside the number, as in 0.0 "kN"
	Scale float64 // from the stored to the shown number: 100 for a percentage
	date  bool
}

// numberFormats returns the format of each cell style; nil for a plain one.
func numberFormats(styles *ooxml.Node) []*Format {
	byID := map[int]*Format{9: {Unit: "%", Scale: 100}, 10: {Unit: "%", Scale: 100}}
	for _, dates := range [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}} {
		for id := dates[0]; id <= dates[1]; id++ {
			byID[id] = &Format{date: true}
		}
	}
	for format := range styles.Root().Child("numFmts").All("numFmt") {
		byID[format.Index("numFmtId")] = parseFormat(format.Get("formatCode"))
	}
	var formats []*Format
	for style := range styles.Root().Child("cellXfs").All("xf") {
		formats = append(formats, byID[style.Index("numFmtId")])
	}
	return formats
}

func parseFormat(code string) *Format {
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return nil
	}
	format := Format{Scale: 1}
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			return &Format{date: true}
		case nfp.TokenTypePercent:
			format.Unit, format.Scale = format.Unit+"%", 100
		case nfp.TokenTypeLiteral:
			format.Unit += token.TValue
		case nfp.TokenTypeCurrencyLanguage:
			for _, part := range token.Parts {
				if part.Token.TType == nfp.TokenSubTypeCurrencyString {
					format.Unit += part.Token.TValue
				}
			}
		}
	}
	// A comma after the last digit shows thousands: 1500 under 0.0,"kN" is 1.5 kN.
	digits, _, _ := strings.Cut(code, ";")
	digits, _, _ = strings.Cut(digits, `"`)
	for rest := digits[strings.LastIndexAny(digits, "0#?")+1:]; strings.HasPrefix(rest, ","); rest = rest[1:] {
		format.Scale /= 1000
	}
	format.Unit = strings.TrimFunc(format.Unit, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",.+-±()'", r) })
	if !strings.ContainsFunc(format.Unit, func(r rune) bool { return unicode.IsLetter(r) || r == '%' || r == '°' || r == '"' }) {
		return nil
	}
	return &format
}
