package grid

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/nfp"
)

// Format is what a number format adds to the meaning of a value.
type Format struct {
	Unit  string  // shown beside the number, as in 0.0 "kN"
	Scale float64 // from the stored to the shown number: 100 for a percentage
	Date  bool
	Code  string // as Excel writes it
}

var (
	percent = &Format{Unit: "%", Scale: 100, Code: "0%"}
	// Day is the format of a date.
	Day = &Format{Date: true, Code: "yyyy-mm-dd"}
)

// BuiltinFormat returns one of Excel's own formats; nil for a plain one.
func BuiltinFormat(id int) *Format {
	for _, dates := range [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}} {
		if id >= dates[0] && id <= dates[1] {
			return Day
		}
	}
	if id == 9 || id == 10 {
		return percent
	}
	return nil
}

// ParseFormat reads a format code; nil for one that adds nothing.
func ParseFormat(code string) *Format {
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return nil
	}
	format := Format{Scale: 1, Code: code}
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			return &Format{Date: true, Code: code}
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
	format.Unit = strings.TrimFunc(format.Unit, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(",.+-±()'", r)
	})
	if !strings.ContainsFunc(format.Unit, func(r rune) bool {
		return unicode.IsLetter(r) || r == '%' || r == '°' || r == '"'
	}) {
		if format.Unit = ""; format.Scale == 1 {
			return nil
		}
	}
	return &format
}

// Style is what a cell's formatting adds to its meaning.
type Style struct {
	Format *Format
	Struck bool
}

// Apply gives a cell its style. A number in a date format is a date.
func (s Style) Apply(cell *Cell) {
	cell.Struck = cell.Struck || s.Struck
	if s.Format != nil && (cell.Kind == Number || (cell.Kind == Text && !s.Format.Date)) {
		if cell.Format = s.Format; s.Format.Date {
			cell.Kind = Date
		}
	}
}

// NumberCell returns the cell of a stored number.
func NumberCell(value float64) Cell {
	return Cell{Text: strconv.FormatFloat(value, 'g', -1, 64), Kind: Number}
}
