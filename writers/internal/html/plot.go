package html

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/writers/internal/words"
)

// The drawing area of every plot, within a view box of 640 by 340.
const (
	left, right = 60, 620
	top, bottom = 10, 298
)

// plot is a line chart, ready to be written as SVG.
type plot struct {
	Title, XLabel  string
	XTicks, YTicks []tick
	Lines          []line
	Dots           []dot

	x, y scale
}

type tick struct {
	At    int
	Label string
}

type line struct{ Class, Points, Label string }

type dot struct {
	Class, Label string
	X, Y         int
}

type point struct{ x, y float64 }

// scale maps values to the view box, between round numbers.
type scale struct {
	low, high, step float64
	from, to        float64
}

func newScale(low, high, from, to float64) scale {
	if high-low < 1e-9 {
		high = low + 1
	}
	step := math.Pow(10, math.Floor(math.Log10((high-low)/5)))
	for _, factor := range []float64{1, 2, 5, 10} {
		if (high-low)/(step*factor) <= 6 {
			step *= factor
			break
		}
	}
	return scale{math.Floor(low/step) * step, math.Ceil(high/step) * step, step, from, to}
}

func (s scale) at(value float64) int {
	return int(math.Round(s.from + (min(max(value, s.low), s.high)-s.low)/(s.high-s.low)*(s.to-s.from)))
}

func (s scale) ticks(l words.Language) (ticks []tick) {
	for i := math.Round(s.low / s.step); i <= math.Round(s.high/s.step); i++ {
		ticks = append(ticks, tick{s.at(i * s.step), l.Number(i * s.step)})
	}
	return ticks
}

func newPlot(l words.Language, title, xLabel string, width, low, high float64) plot {
	p := plot{Title: title, XLabel: xLabel, x: newScale(0, width, left, right), y: newScale(low, high, bottom, top)}
	p.XTicks, p.YTicks = p.x.ticks(l), p.y.ticks(l)
	return p
}

func (p *plot) line(class, label string, points ...point) {
	p.trace(class, label, slices.Values(points))
}

// trace draws the points. Of those in one column of pixels it keeps the ends and
// the extremes, so a long cycle stays small and loses no peak.
func (p *plot) trace(class, label string, points iter.Seq[point]) {
	var text strings.Builder
	var first, least, most, last int
	x := -1
	flush := func() {
		column := []int{first, last}
		if least < min(first, last) || most > max(first, last) {
			column = []int{first, least, most, last}
		}
		for _, y := range slices.Compact(column) {
			text.WriteString(strconv.Itoa(x) + "," + strconv.Itoa(y) + " ")
		}
	}
	for at := range points {
		y := p.y.at(at.y)
		if next := p.x.at(at.x); next != x {
			if x >= 0 {
				flush()
			}
			x, first, least, most = next, y, y, y
		}
		last, least, most = y, min(least, y), max(most, y)
	}
	flush()
	p.Lines = append(p.Lines, line{class, text.String(), label})
}

func (p *plot) dot(class, label string, at point) {
	if words.Finite(at.x + at.y) {
		p.Dots = append(p.Dots, dot{class, label, p.x.at(at.x), p.y.at(at.y)})
	}
}
