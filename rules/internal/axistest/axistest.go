// Package axistest builds invented axes and a drive with round ratings for the tests of the stages.
package axistest

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
)

// Drive is the only drive in [Catalog]. It has i = 10, η = 0.9, M2N = 90, M20 = 120, S = 2, a_th = 10,
// M2acc = 300, J1 = 10 and n1N = 3000. Its shaft has z2 = 97, F2rad100 = 4536 and M2k100 = 440.
const Drive = "PH521F0100 EZ501U"

// Catalog returns a catalog that holds only [Drive].
var Catalog = sync.OnceValue(func() *catalog.Catalog {
	record := catalog.Record{
		Family: "PH", Gear: "PH521F0100", Motor: "EZ501U", N1N: "3000", I: "10", Eta: "0.9", M2N: "90", M20: "120",
		S: "2", Ath: "10", M2acc: "300", M2NOT: "600", N1maxDBH: "3000", N1maxDBV: "2500", N1maxZB: "6000",
		J1: "10", Backlash: "3", C2: "10", Mass: "10",
	}
	rating, err := record.Rating()
	if err != nil {
		panic(err)
	}
	return new(catalog.Catalog).With(rating)
})

// Axis returns an axis on [Drive] with inputs such as "mechanism=rack mass=80 x2=?", where ? cannot be read.
// A later value wins, and an empty one is a blank. It panics on a name or a value that does not exist.
func Axis(inputs string) *input.Axis {
	axis := &input.Axis{Drive: Drive}
	for pair := range strings.FieldsSeq(inputs) {
		name, text, _ := strings.Cut(pair, "=")
		if err := set(axis, input.Named(name), text); err != nil {
			panic(fmt.Errorf("%s: %w", pair, err))
		}
	}
	return axis
}

func set(axis *input.Axis, id input.ID, text string) error {
	switch word := slices.Index(id.Spec().Words, text); {
	case id == input.None:
		return errors.New("there is no such input")
	case text == "":
		id.SetState(axis, input.Blank)
	case text == "?":
		id.SetState(axis, input.Unknown)
	case word >= 0:
		id.Choose(axis, input.Of(word))
	default:
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return err
		}
		*id.Number(axis) = input.Of(value)
	}
	return nil
}

// Near fails a test unless a figure is the wanted one to six digits.
func Near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= 1e-6*max(1, math.Abs(want)) && limit.Finite(want)) {
		t.Errorf("%s is %.8g, want %.8g", what, got, want)
	}
}

// Same fails a test unless a set holds exactly the wanted inputs.
func Same(t *testing.T, what string, got input.Set, want ...input.ID) {
	t.Helper()
	if got != input.SetOf(want...) {
		t.Errorf("%s: got %v, want %v", what, slices.Collect(got.All()), want)
	}
}
