package grid

import (
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// Run is a stretch of a cell's text with one formatting.
type Run = ooxml.Run

var raise = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8",
	"⁸", "9", "⁹",
	"-", "⁻", "−", "⁻", "–", "⁻", "+", "⁺", "(", "⁽", ")", "⁾", "a", "ᵃ", "b", "ᵇ", "c", "ᶜ", "d", "ᵈ", "o", "°")

// FromRuns returns the text as it reads: without what is struck through, and
// with raised characters as such, so that 10⁵ never becomes 105. struck is the cell's own font.
func FromRuns(runs []Run, struck bool) Cell {
	var all, kept strings.Builder
	for _, run := range runs {
		if run.Raised {
			run.Text = raise.Replace(run.Text)
		}
		if all.WriteString(run.Text); !run.Struck && (run.Own || !struck) {
			kept.WriteString(run.Text)
		} else if kept.Len() > 0 {
			kept.WriteByte(' ') // or what stands around it would join
		}
	}
	if strings.TrimSpace(kept.String()) == "" && strings.TrimSpace(all.String()) != "" {
		return Cell{Text: all.String(), Struck: true}
	}
	return Cell{Text: kept.String()}
}
