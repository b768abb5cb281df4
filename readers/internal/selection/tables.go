package selection

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
)

// Tables gathers the rows of any number of texts.
type Tables struct {
	Order Order // nil for the catalog's own
	rows  []*row
}

// Add reads one text. Its name goes into each row's source.
func (t *Tables) Add(name, text string) {
	var rows []*row
	var group head
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	for i, line := range strings.Split(text, "\n") {
		line = plain(line)
		if h, isHead := parseHead(line); isHead {
			group = h
		} else if cells, drive := split(line); isRow(cells, drive) {
			r := &row{place: fmt.Sprintf("%s:%d", name, i+1), head: group, cells: cells, drive: drive}
			r.fault, rows = r.readDesignation(), append(rows, r)
		}
	}
	// Most rows of a family tell how many speed columns it has. One that has lost a cell must not
	// pass for the other layout.
	lead := map[*catalog.Family]int{}
	for _, r := range rows {
		if len(r.cells) == len(twoSpeeds) {
			lead[r.designation.Family]++
		} else if len(r.cells) == len(oneSpeed) {
			lead[r.designation.Family]--
		}
	}
	for _, r := range rows {
		order := t.Order
		if order == nil && lead[r.designation.Family] >= 0 {
			order = twoSpeeds
		} else if order == nil {
			order = oneSpeed
		}
		if r.fault == nil {
			r.fault = r.read(order)
		}
	}
	t.rows = append(t.rows, rows...)
}

// Result returns the rows that fit, the cause for each that does not, and what could not be tried.
func (t *Tables) Result() (ratings []*catalog.Rating, leftOut, warnings []error) {
	t.compareRows()
	for _, r := range t.rows {
		if r.fault != nil {
			leftOut = append(leftOut, message.At(r.place, r.fault))
		} else if r.rating != nil {
			ratings = append(ratings, r.rating)
		}
		if r.fault == nil && r.rating != nil && r.unheld {
			if warning := error(message.MotorNotKnown(r.rating.Motor, show(r.rating.N1N))); !slices.Contains(warnings,
				warning) {
				warnings = append(warnings, warning)
			}
		}
	}
	return ratings, leftOut, warnings
}

func (t *Tables) compareRows() {
	byGear, first := map[string][]*row{}, map[string]*row{}
	for _, r := range t.rows {
		if r.figures["M2N"].value > 0 {
			byGear[r.designation.Gear] = append(byGear[r.designation.Gear], r)
		}
	}
	for _, r := range t.rows {
		if r.fault != nil {
			continue
		}
		r.fault = r.fitsSiblings(byGear[r.designation.Gear])
		key := fmt.Sprint(r.rating, r.rating.N1N)
		switch earlier := first[key]; {
		case earlier == nil:
			first[key] = r
		case figuresOf(earlier) == figuresOf(r):
			r.rating = nil // a page that was copied twice
		default:
			r.fault, earlier.fault = message.Contradicted(earlier.place),
				cmp.Or(earlier.fault, error(message.Contradicted(r.place)))
		}
	}
}

func figuresOf(r *row) catalog.Record {
	record := r.rating.Record()
	record.Source = ""
	return record
}
