package figures

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
)

// origins records the inputs behind those figures that are not simply typed.
type origins struct {
	figures input.Set
	list    []origin
}

type origin struct {
	figure input.ID
	inputs input.Set
}

func (o *origins) set(figure input.ID, inputs input.Set) {
	const usualCount = 12
	if o.list == nil {
		o.list = make([]origin, 0, usualCount)
	}
	o.figures = o.figures.With(figure)
	o.list = slices.DeleteFunc(o.list, func(earlier origin) bool { return earlier.figure == figure })
	o.list = append(o.list, origin{figure, inputs})
}

// Behind returns the inputs behind some figures, each of which is named by the input that could state it.
func (f *Figures) Behind(figures input.Set) input.Set {
	inputs := figures.Minus(f.origins.figures)
	if inputs == figures {
		return inputs
	}
	for _, o := range f.origins.list {
		if figures.Overlaps(o.figure.Alone()) {
			inputs = inputs.Plus(o.inputs)
		}
	}
	return inputs
}
