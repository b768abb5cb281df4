package html

import (
	"slices"

	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

func plots(l words.Language, result *rules.Result) (all []plot) {
	f := result.Figures
	hasOneCycle := f.Motion().Period > 0 && operatingPoints(result)[0] == f
	if hasOneCycle && words.Finite(f.N2max+f.M2acc) {
		_, unit := l.Express(0, "Nm")
		all = append(all,
			overCycle(l, l.T("Output speed over the cycle [rpm]"), f, func(p rules.Phase) float64 { return p.Speed }),
			overCycle(l, l.T("Output torque over the cycle [%s]", unit), f, func(p rules.Phase) float64 {
				torque, _ := l.Express(p.Torque, "Nm")
				return torque
			}))
	}
	if f.Rating != nil {
		all = append(all, gearLimits(l, result), thermalLimits(l, result))
	}
	return all
}

// operatingPoints returns the figures that act together. A winder has them for each diameter that decides a check.
func operatingPoints(result *rules.Result) (points []*rules.Figures) {
	for i := range result.Findings {
		f := result.Findings[i].Figures
		isKnown := slices.ContainsFunc(points, func(other *rules.Figures) bool { return other.N2max == f.N2max })
		if f.Motion().Diameter > 0 && !isKnown {
			points = append(points, f)
		}
	}
	if points == nil {
		return []*rules.Figures{result.Figures}
	}
	return points
}

// dots draws the load at each of its operating points, under one entry of the legend.
func dots(p *plot, result *rules.Result, class, name string, at func(*rules.Figures) point) {
	for _, f := range operatingPoints(result) {
		p.dot(class, name, at(f))
		name = ""
	}
}

// overCycle never holds the points: a trace may have millions.
func overCycle(l words.Language, title string, f *rules.Figures, value func(rules.Phase) float64) plot {
	var low, high float64
	for corner := range f.Course() {
		low, high = min(low, value(corner)), max(high, value(corner))
	}
	p := newPlot(l, title, l.T("Time [s]"), f.Motion().Period, low*1.05, high*1.05)
	p.trace("load", "", func(yield func(point) bool) {
		for corner := range f.Course() {
			if !yield(point{corner.Time, value(corner)}) {
				return
			}
		}
	})
	return p
}

func limitOf(result *rules.Result, id string) float64 {
	return result.Findings[slices.IndexFunc(result.Findings,
		func(f rules.Finding) bool { return f.Rule.ID == id })].Limit
}

// room is a little more than the largest of the values that have an end.
func room(values ...float64) float64 {
	return 1.05 * slices.Max(append(slices.DeleteFunc(values, func(v float64) bool { return !words.Finite(v) }), 0))
}

// gearLimits draws the peak and the mean of the load, each against its box of limits.
func gearLimits(l words.Language, result *rules.Result) plot {
	f := result.Figures
	peak := point{limitOf(result, "speed.peak") / f.Rating.I, limitOf(result, "torque.acceleration")}
	mean := point{limitOf(result, "speed.average") / f.Rating.I, limitOf(result, "torque.equivalent")}
	p := newPlot(l, l.T("Operating point and gear limits [Nm]"), l.T("Output speed [rpm]"),
		room(peak.x, mean.x, f.N2max, f.N2m), 0, room(peak.y, mean.y, f.M2acc, f.M2eq))
	p.line("first", l.T("peak limit"), point{0, peak.y}, peak, point{peak.x, 0})
	p.line("second", l.T("continuous limit"), point{0, mean.y}, mean, point{mean.x, 0})
	dots(&p, result, "first", l.T("peak of the load"),
		func(f *rules.Figures) point { return point{f.N2max, f.M2acc} })
	dots(&p, result, "second", l.T("mean of the load"),
		func(f *rules.Figures) point { return point{f.N2m, f.M2eq} })
	return p
}

func thermalLimits(l words.Language, result *rules.Result) plot {
	const steps = 24
	f := result.Figures
	rated := f.Rating.N1N / f.Rating.I
	last := rated
	if !f.MOpEstimated {
		last = max(rated, room(f.N2m))
	}
	var gear, motor []point
	highest := 0.0
	for i := range steps + 1 {
		speed := last * float64(i) / steps
		gearLimit, motorLimit := f.ThermalLimits(speed)
		gear, motor, highest = append(gear, point{speed, gearLimit}), append(motor, point{speed, motorLimit}),
			max(highest, gearLimit, motorLimit)
	}
	title := l.T("Thermal limits, motor torque as given [Nm]")
	if f.MOpEstimated || f.OnTwinRow {
		title = l.T("Thermal limits, motor torque estimated [Nm]")
	}
	p := newPlot(l, title, l.T("Mean output speed [rpm]"), room(last, f.N2m), 0, room(highest, f.M2effMotor))
	p.line("first", l.T("motor"), motor...)
	p.line("second", l.T("gear unit, above %s duty", l.Quantity(limit.ThermalDuty, "%")), gear...)
	dots(&p, result, "first", l.T("RMS torque with the rotor"),
		func(f *rules.Figures) point { return point{f.N2m, f.M2effMotor} })
	dots(&p, result, "second", l.T("RMS torque"),
		func(f *rules.Figures) point { return point{f.N2m, f.M2eff} })
	return p
}
