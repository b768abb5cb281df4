// Package readers finds the axes in a workbook or a text file, and keeps the
// cell that each value came from.
//
// It never guesses, and it passes over nothing in silence. A cell that can be read
// in two ways, or not at all, becomes a [rules.Problem] or a doubt on its own axis.
//
// The work has four stages. The formats make a grid of a file; the layout finds its
// labels and records; the schema decides, with the vocabulary, what each column is;
// the values say which number a cell holds. This package makes axes of the records.
package readers

import (
	"context"
	"errors"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/message"
)

const maxWarnings = 50

// List is an opened axis list. Its exported fields are complete once
// [List.Rows] has run to its end.
type List struct {
	Tables     []*Table
	Warnings   []error
	OtherLines int // lines of a bill of materials that are no axis

	source    *source
	cycles    *cycles // nil without a cycle table
	namesakes namesakes

	census, counted *decision.Census // of all axes, and of those read so far
	edits           edits
	wordsInUse      map[*Answer]bool
	overruled       map[*Answer]bool // the answers that have been warned of
	parted          *partedTrails    // nil without any trail
	sayings         map[sayingKey]*decision.Proposal
	assumesTypical  bool
}

// Open opens a list and reads its cycles. Reading stops when ctx is done.
func Open(ctx context.Context, path string, options Options) (*List, error) {
	recalled, err := recall(ctx, path, options.Remembered)
	if err != nil {
		return nil, err
	}
	options.Answers = append(recalled, options.Answers...)
	s, err := options.compile()
	if err != nil {
		return nil, err
	}
	l := &List{
		namesakes: namesakes{}, wordsInUse: map[*Answer]bool{}, overruled: map[*Answer]bool{},
		sayings: map[sayingKey]*decision.Proposal{},
	}
	if l.source, err = openSource(ctx, path, "", s); err != nil {
		return nil, err
	}
	if err = l.checkSheetName(); err == nil {
		err = l.loadCycles(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, l.Close())
	}
	l.placeDecisions()
	return l, nil
}

// Close releases the file.
func (l *List) Close() error { return l.source.Close() }

func (l *List) checkSheetName() error {
	if slices.ContainsFunc(l.source.Sheets, l.source.selects) || l.source.Sheet == "" {
		return nil
	}
	var names []string
	for _, sheet := range l.source.Sheets {
		names = append(names, sheet.Name)
	}
	return message.NoSuchSheet(l.source.Sheet, strings.Join(names, ", "))
}

func (l *List) loadCycles(ctx context.Context) error {
	files := l.source.cycleFiles()
	if len(files) == 0 && !slices.ContainsFunc(l.source.sheets, func(s *sheet) bool { return s.hasCycles }) {
		return nil
	}
	l.cycles = &cycles{byName: map[axisKey]*cycleRows{}, axes: map[string]int{}}
	if err := l.cycles.collect(l.source, "", l.addTable); err != nil {
		return err
	}
	for _, file := range files {
		if err := l.loadCycleFile(ctx, file); err != nil {
			return message.At(file.Path, err)
		}
	}
	return l.claimCycles()
}

// claimCycles counts the axes that answer to each cycle, those on sheets that are not checked too.
func (l *List) claimCycles() error {
	var axes []Row
	for _, sh := range l.source.sheets {
		r := sheetReader{source: l.source, sheet: sh, emit: func(axis *Row) error {
			l.cycles.axes[""]++
			if sh.Name != "" {
				l.cycles.axes[sh.Name]++
			}
			if l.cycles.axes[sh.Name] == 1 {
				axes = append(axes, *axis) // whether it is the only one shows at the end
			} else {
				l.cycles.claim(axis)
			}
			return nil
		}}
		if err := r.run(); err != nil {
			return err
		}
	}
	for i := range axes {
		l.cycles.claim(&axes[i])
	}
	return nil
}

func (c *cycles) claim(axis *Row) {
	for _, group := range c.matching(axis) {
		group.claims++
	}
}

func (l *List) loadCycleFile(ctx context.Context, file CycleFile) error {
	external, err := openSource(ctx, file.Path, filepath.Base(file.Path), l.source.settings)
	if err != nil {
		return err
	}
	defer external.Close()
	before := l.cycles.count
	if err := l.cycles.collect(external, file.Axis, l.addTable); err != nil || l.cycles.count > before {
		return err
	}
	return message.NoCycleTable()
}

func (l *List) addTable(t *Table) { l.Tables = append(l.Tables, t) }

// warn does nothing on a nil list, as while axes are only counted.
func (l *List) warn(warning error) {
	if l != nil && len(l.Warnings) < maxWarnings {
		l.Warnings = append(l.Warnings, warning)
	}
}

// Rows yields the axes in the order of the file, then any cycle that belongs to
// none, then any error. A list without an axis is an error. A row is valid
// until the next is read; copy the struct to keep it. Call Rows once.
func (l *List) Rows() iter.Seq2[*Row, error] {
	return func(yield func(*Row, error) bool) {
		found, stopped := false, false
		emit := func(row *Row) (err error) {
			if l.cycles != nil && !row.Table.IsCycle {
				err = l.cycles.attach(row)
			}
			l.finish(row)
			found = true
			stopped = stopped || (err == nil && !yield(row, nil))
			if stopped {
				return errStop
			}
			return err
		}
		err := l.readSheets(emit, &stopped)
		l.sumUp()
		switch {
		case stopped:
		case err != nil:
			yield(nil, err)
		case !found && !slices.ContainsFunc(l.Tables, func(t *Table) bool { return !t.IsCycle }):
			yield(nil, message.NoAxisTable())
		case !found:
			yield(nil, message.NoAxis())
		case l.cycles != nil:
			for _, orphan := range l.cycles.orphans() {
				_ = emit(&orphan) // after a stop it yields no more
			}
		}
	}
}

// finish does what needs the whole axis, and those before it.
func (l *List) finish(r *Row) {
	l.namesakes.number(r)
	l.parted.mend(r)
	l.decide(r)
	l.readMentions(r)
	l.noteWordsInUse(r)
	l.readSayings(r)
	l.settleSpeeds(r)
	r.reportProposals()
	r.doubtPower()
}

func (l *List) readSheets(emit func(*Row) error, stopped *bool) error {
	for _, sh := range l.source.sheets {
		if l.source.selects(sh.Sheet) && !*stopped {
			r := sheetReader{source: l.source, sheet: sh, list: l, emit: emit}
			if err := r.run(); err != nil {
				return err
			}
		}
	}
	return nil
}

// sumUp fills in the headers, and warns once of a column that several tables share.
func (l *List) sumUp() {
	first := map[string]*Header{}
	for _, t := range l.Tables {
		t.Headers = t.headers()
		for i := range t.Headers {
			if h := &t.Headers[i]; h.Axes > 0 && h.Text != "" && first[h.Text] != nil {
				first[h.Text].Axes, h.Axes = first[h.Text].Axes+h.Axes, 0
			} else if h.Axes > 0 {
				first[h.Text] = h
			}
		}
	}
	l.warnOfIdleFigures()
	l.Warnings = append(l.Warnings, l.edits.warnings()...)
	for _, t := range l.Tables {
		for _, warning := range t.warnings() {
			l.warn(warning)
		}
	}
}
