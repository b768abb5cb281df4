package grid

import (
	"github.com/axischeck/axischeck/internal/message"
)

// MaxSheets is the most that a workbook may have. A format that is copied into a new workbook may have a tenth.
const MaxSheets = 10_000

// TextBudget bounds the text of a file with all its repeats, so that a small file cannot stand for gigabytes.
type TextBudget struct{ most, used int64 }

// NewTextBudget allows 8 MB, and five times the size of the file more.
func NewTextBudget(fileSize int64) TextBudget { return TextBudget{most: 8<<20 + 5*fileSize} }

// Spend counts a text so many times. Its first bytes are free: the number of cells bounds those.
func (b *TextBudget) Spend(length, times int) error {
	const free = 64
	b.used += int64(max(0, length-free)) * int64(times)
	if b.used > b.most {
		return message.Exceeds(int(b.most>>20), message.TextSize)
	}
	return nil
}
