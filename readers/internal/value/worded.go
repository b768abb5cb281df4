package value

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

var (
	upTo    = regexp.MustCompile(`(?i)^(?:max(?:imal|imum)?\.?:?|bis(?: zu)?|up to|≤|<=)\s*(.+)$|^(.+?)\s*\(?max\.?\)?$`)
	atLeast = regexp.MustCompile(`(?i)^(?:min(?:d|destens|imum)?\.?|at least|≥|>=?)\s*(.+)$`)
	between = regexp.MustCompile(`(?i)^(.*?\d.*?)\s*(…|\.{2,3}|÷|\sbis\s|\sto\s|[-–])\s*([-+−]?\d.*)$`)
	ratio   = regexp.MustCompile(`(?i)^(?:i\s*=\s*)?(?:1\s*:\s*)?([\d.,]+)(?:\s*:\s*1)?$`)
	shifts  = regexp.MustCompile(`(?i)^(?:([123])\s*[x×]\s*8\s*h?|(24)\s*/\s*[567]|(ein|one|single|zwei|two|double|drei|three)[- ]?(?:schicht|shift).*)$`)
)

var shiftWords = map[string]string{"ein": "1", "one": "1", "single": "1", "zwei": "2", "two": "2", "double": "2", "drei": "3", "three": "3"}

// worded reads the ways in which people put a number into words.
func (r *Reader) worded(cell *grid.Cell, beside string, c *Convention) (Reading, bool) {
	text := cell.Trimmed()
	read := func(text, beside string) (Reading, bool) {
		reading, problem := r.single(&grid.Cell{Text: text}, beside, c)
		return reading, problem == nil
	}
	if part := upTo.FindStringSubmatch(text); part != nil {
		return read(part[1]+part[2], beside)
	}
	if part := atLeast.FindStringSubmatch(text); part != nil && r.Kind == unit.Hours { // a required life
		return read(part[1], beside)
	}
	if part := ratio.FindStringSubmatch(text); part != nil && r.Kind == unit.Pure {
		return read(part[1], "")
	}
	if part := shifts.FindStringSubmatch(text); part != nil && r.Kind == unit.HoursADay {
		if part[2] != "" {
			return read(part[2], "h")
		}
		return read(part[1]+shiftWords[strings.ToLower(part[3])], "shifts")
	}
	// Between two loads, a hyphen may be a date or a part number.
	part := between.FindStringSubmatch(text)
	if part == nil || !r.Rising || (part[2] == "-" && unit.IsLoad(string(r.Kind)) && r.Kind != unit.Temperature) {
		return Reading{}, false
	}
	high, ok := read(part[3], beside)
	low, lowOK := read(part[1], cmp.Or(number.Parse(part[3]).Rest, beside))
	if r.Kind != unit.Temperature && r.Kind != unit.Height && math.Abs(low.Value) > high.Value && low.Value < 0 {
		return low, ok && lowOK
	}
	high.Low = rules.Of(low.Value)
	return high, ok && lowOK && low.Value <= high.Value
}

var (
	figure         = regexp.MustCompile(`(?:^|[\s(=:<>≤≥~±])[-+−]?\d+(?:[.,']\d+)*(?:$|[\s)%°;]|[.,](?:\s|$)|\pL{1,3}(?:$|[\s.,;)]))`)
	figureWithUnit = regexp.MustCompile(`(?:^|[^\pL\d-])-?\d[\d.,]*\s?([\pL°][\pL/·-]*|1/min)`)
	date           = regexp.MustCompile(`^\d{1,4}[./-]\d{1,2}[./-]\d{2,4}\b`)
)

// HasFigure reports a cell that holds a number, alone or among words, or may hide one. A date or a code is none.
func HasFigure(cell *grid.Cell) bool {
	if cell.Kind != grid.Text {
		return cell.Kind != grid.Date && cell.Kind != grid.Boolean
	}
	text := cell.Trimmed()
	return strings.ContainsAny(text, "0123456789") && !date.MatchString(text) && (number.Parse(text).Fits != 0 || figure.MatchString(text))
}

// HasLoad reports a number with the unit of a load, alone or among words.
func HasLoad(cell *grid.Cell) bool {
	if cell.Format != nil {
		return unit.IsLoad(cell.Format.Unit)
	}
	return cell.Kind == grid.Text && mayHaveUnit(cell.Text) &&
		slices.ContainsFunc(figureWithUnit.FindAllStringSubmatch(cell.Text, -1), func(part []string) bool { return part[1] != "n" && unit.IsLoad(part[1]) })
}

// mayHaveUnit spares most texts the pattern: it looks for a digit before a letter or a space.
func mayHaveUnit(text string) bool {
	for i := 1; i < len(text); i++ {
		if number.IsDigit(text[i-1]) && (text[i] == ' ' || text[i] >= 'A') {
			return true
		}
	}
	return false
}
