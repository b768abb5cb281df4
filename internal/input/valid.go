package input

import (
	"math"

	"github.com/axischeck/axischeck/internal/limit"
)

// validity says which values an input can have. Its zero value admits any.
type validity struct {
	admits func(float64) bool
	text   string
}

// implausible is beyond any figure of a machine, and keeps cubes finite.
const implausible = 1e12

var (
	positive = above(0, "> 0")
	divisor  = above(1/implausible, "> 0")
	notZero  = validity{func(value float64) bool { return math.Abs(value) > 1/implausible }, "≠ 0"}
	ipCode   = validity{func(value float64) bool { return value >= 0 && value <= 69 && value == math.Trunc(value) },
		"IP00 … IP69"}
	notNegative = between(0, endless, "≥ 0")
	wholeNumber = validity{func(value float64) bool { return value >= 1 && value == math.Trunc(value) }, "1, 2, 3 …"}
	someShare   = validity{func(value float64) bool { return value > 0 && limit.Within(value, 100) }, "> 0 … 100 %"}
)

func above(bound float64, text string) validity {
	return validity{func(value float64) bool { return value > bound }, text}
}

func between(low, high float64, text string) validity {
	return validity{func(value float64) bool { return value >= low && limit.Within(value, high) }, text}
}

// Admits reports whether the input can have a value. If it cannot, allowed says which values it can have.
func (id ID) Admits(value float64) (allowed string, ok bool) {
	if !(math.Abs(value) < implausible) {
		return "< 10¹²", false
	}
	if valid := &id.Spec().valid; valid.admits != nil && !valid.admits(value) {
		return valid.text, false
	}
	return "", true
}
