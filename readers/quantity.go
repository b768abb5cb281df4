package readers

import (
	"regexp"
	"strconv"
	"sync"

	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// quantityColumn returns the index of the one that says how many are ordered, or 0.
func quantityColumn(s *schema.Schema) int {
	for i := range s.Columns {
		if c := &s.Columns[i]; c.Input == nil && vocabulary.IsQuantityHeader(c.Text) {
			return c.Index
		}
	}
	return 0
}

// wholeQuantity is slow to compile, and most runs order nothing.
var wholeQuantity = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d{1,6})(?:[.,]00?)?\s*(?:×|\pL+\.?)?$`)
})

// Quantity says how many of this axis the list orders: 1 unless it has a column for that.
// A cell that holds no whole number counts as 1 too, and its text is returned.
func (r *Row) Quantity() (count int, unreadable string) {
	if r.quantity == "" {
		return 1, ""
	}
	match := wholeQuantity().FindStringSubmatch(r.quantity)
	if match == nil {
		return 1, r.quantity
	}
	count, _ = strconv.Atoi(match[1]) // it has only digits
	return count, ""
}
