package html

import (
	"slices"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

func plots(l words.Language, result *rules.Result) (all []plot) {
	f := result.Figures
	if len(f.Cycle) > 0 && !slices.ContainsFunc(f.Cycle, func(p rules.Phase) bool { return !words.Finite(p.Time + p.Speed + p.Torque) }) {
		all = append(all,
			overCycle(l, l.T("Mean speed of each segment [rpm]", "Mittlere Drehzahl je Abschnitt [1/min]"), f.Cycle, func(p rules.Phase) float64 { return p.Speed }),
			overCycle(l, l.T("Torque over the cycle [Nm]", "Moment über den Zyklus [Nm]"), f.Cycle, func(p rules.Phase) float64 { return p.Torque }))
	}
	if f.Rating != nil {
		all = append(all, gearLimits(l, result), thermalLimits(l, result))
	}
	return all
}

func overCycle(l words.Language, title string, cycle []rules.Phase, value func(rules.Phase) float64) plot {
	var points []point
	var time, low, high float64
	for _, phase := range cycle {
		y := value(phase)
		points = append(points, point{time, y}, point{time + phase.Time, y})
		time, low, high = time+phase.Time, min(low, y), max(high, y)
	}
	p := newPlot(l, title, l.T("Time [s]", "Zeit [s]"), time, low*1.05, high*1.05)
	p.line("load", "", points...)
	return p
}

func limitOf(result *rules.Result, id string) float64 {
	return result.Findings[slices.IndexFunc(result.Findings, func(f rules.Finding) bool { return f.Rule.ID == id })].Limit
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
	p := newPlot(l, l.T("Operating point and gear limits [Nm]", "Betriebspunkt und Getriebegrenzen [Nm]"), l.T("Output speed [rpm]", "Abtriebsdrehzahl [1/min]"),
		room(peak.x, mean.x, f.N2max, f.N2m), 0, room(peak.y, mean.y, f.M2acc, f.M2eq))
	p.line("first", l.T("peak limit", "Spitzengrenze"), point{0, peak.y}, peak, point{peak.x, 0})
	p.line("second", l.T("continuous limit", "Dauergrenze"), point{0, mean.y}, mean, point{mean.x, 0})
	p.dot("first", "n2max*, M2acc*", point{f.N2max, f.M2acc})
	p.dot("second", "n2m*, M2eq*", point{f.N2m, f.M2eq})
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
		gear, motor, highest = append(gear, point{speed, gearLimit}), append(motor, point{speed, motorLimit}), max(highest, gearLimit, motorLimit)
	}
	title := l.T("Thermal limits, M_op as given [Nm]", "Thermische Grenzen, M_op wie angegeben [Nm]")
	if f.MOpEstimated || f.OnTwinRow {
		title = l.T("Thermal limits, M_op estimated [Nm]", "Thermische Grenzen, M_op geschätzt [Nm]")
	}
	p := newPlot(l, title, l.T("Mean output speed [rpm]", "Mittlere Abtriebsdrehzahl [1/min]"), room(last, f.N2m), 0, room(highest, f.M2effMotor))
	p.line("first", l.T("motor", "Motor"), motor...)
	p.line("second", l.T("gear unit, above 50 % duty", "Getriebe, über 50 % ED"), gear...)
	p.dot("first", "M2eff,motor*", point{f.N2m, f.M2effMotor})
	p.dot("second", "M2eff*", point{f.N2m, f.M2eff})
	return p
}
