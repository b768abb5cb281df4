package readers

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/value"
)

// source is a file with the settings under which it is read.
type source struct {
	*table.File
	*settings
	convention value.Convention
	external   string // the name under which a file of cycles is cited
	stored     decision.Stored
	sheets     []*sheet
	covers     []*sheet // that have no table, but state conditions
}

// sheet is one with what its top shows.
type sheet struct {
	*grid.Sheet
	plan            *layout.Plan
	legend          map[string]string
	notes           *prose.Notes
	labels          []string // the customer's own, of its first tables
	trails          footTrails
	side            sideTables
	isLenient       bool // its layout was found with the labels that only resemble ours
	isShort         bool
	hasLooseFigures bool // that are not read
	hasRecords      bool // rows with several numbers, outside any table of ours
	hasForm         bool
	hasDesignation  bool // outside any table
	figures         int  // of its first axes, that are read or proposed
	hasCycles       bool
	hasTables       bool
	isChecked       bool // it has results of ours, and so may have answers and trails
}

func (s *sheet) place(at ooxml.Position) string { return Cell{"", s.Name, at.Row, at.Column}.From("") }

func openSource(ctx context.Context, path, external string, s *settings) (*source, error) {
	file, err := table.Open(ctx, path, s.judge.Score)
	if err != nil {
		return nil, err
	}
	src := &source{File: file, settings: s, external: external}
	src.convention = value.Convention{Forced: s.mark, Evidence: sync.OnceValue(src.decimalEvidence)}
	if err := src.readDecisions(); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	for _, each := range file.Sheets {
		sh, err := src.readAhead(each, false)
		if err != nil && src.selects(each) {
			return nil, errors.Join(err, file.Close())
		}
		src.sheets = append(src.sheets, sh)
	}
	src.lookAgain()
	return src, nil
}

func (s *source) hasCycles() bool {
	return len(s.cycleFiles()) > 0 || slices.ContainsFunc(s.sheets, func(sh *sheet) bool { return sh.hasCycles })
}

func (s *source) selects(sheet *grid.Sheet) bool {
	return s.Sheet == "" || s.IsText || s.external != "" || strings.EqualFold(sheet.Name, s.Sheet)
}

// errStop ends a walk early without a failure.
var errStop = errors.New("stop")

// decimalEvidence collects the decimal marks that the file's numbers prove.
// Only columns that are read count: a position number 1.2 proves nothing.
func (s *source) decimalEvidence() (proven number.Mark) {
	for _, sh := range s.sheets {
		err := s.walk(sh, handlers{axis: func(t *Table, record *grid.Row) error {
			before := proven
			proven = marksIn(record, t.schema, proven)
			isSettled := proven != before && sh.HasOnlyMark != nil && sh.HasOnlyMark(proven.Sign())
			if proven == number.Either || isSettled {
				return errStop
			}
			return nil
		}})
		if err != nil {
			return number.Either // the reading proper will meet the same error
		}
	}
	return proven
}

// marksIn adds the marks that a record proves.
func marksIn(record *grid.Row, s *schema.Schema, proven number.Mark) number.Mark {
	for _, c := range s.Read {
		if cell := record.Cell(c.Index); c.Input.IsFigure() && value.MayProveMore(cell.Text, proven) {
			proven |= value.Proof(cell)
		}
	}
	return proven
}
