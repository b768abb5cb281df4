package readers

import (
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
)

// decimalEvidence collects the decimal marks that the file's numbers prove.
// Only columns that are read count: a position number 1.2 proves nothing.
func (s *source) decimalEvidence() (proven number.Mark) {
	for _, sheet := range s.Sheets {
		err := s.walk(sheet, func(role rowRole, t *Table, row *grid.Row) error {
			for i := 0; role.inBody() && i < len(t.bindings); i++ {
				if b := &t.bindings[i]; b.column.kind != "" && mayProveMore(row.Cell(b.index).Text, proven) {
					proven |= proof(row.Cell(b.index))
				}
			}
			if proven == number.Either {
				return errStop
			}
			return nil
		})
		if err != nil {
			return number.Either // the reading proper will meet the same error
		}
	}
	return proven
}

// mayProveMore spares most cells the parsing: once a mark is proven, a number
// that holds nothing else, and that only once, cannot speak for the other.
func mayProveMore(text string, proven number.Mark) bool {
	marks := 0
	for i := range len(text) {
		if c := text[i]; (c == '.' && proven == number.Point) || (c == ',' && proven == number.Comma) {
			marks++
		} else if c == '.' || c == ',' {
			return true
		}
	}
	return marks > 1
}

// proof returns the one decimal mark under which a text is a number, if there is just one.
func proof(cell *grid.Cell) number.Mark {
	if cell.Kind != grid.Text || len(cell.Text) < 2 {
		return 0
	}
	n := number.Parse(cell.Trimmed())
	if n.Fits == number.Either {
		return 0
	}
	if n.Rest != "" {
		if _, known := unit.Find(n.Rest, ""); !known { // a date such as "1. Mai"
			return 0
		}
	}
	return n.Fits
}
