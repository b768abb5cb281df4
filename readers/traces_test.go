package readers_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// withTrace reads an invented recording as the cycle of a list's only axis.
func withTrace(t *testing.T, mappings []readers.Mapping, lines ...string) outcome {
	t.Helper()
	options := readers.Options{Cycles: kit.Write(t, "scope.csv", kit.Lines(lines...)), Map: mappings}
	return read(t, text(t, "axis,drive", "X,"+drive), options)
}

func sameTrace(t *testing.T, o outcome, want rules.Trace) {
	t.Helper()
	if diff := cmp.Diff(&want, o.rows[0].Trace, cmpopts.EquateApprox(1e-9, 0)); diff != "" {
		t.Errorf("problems %s; trace (-want +got):\n%s", o.problems(), diff)
	}
}

func TestATraceKeepsItsSideAndUnits(t *testing.T) {
	time := []float64{0, 0.5}
	sameTrace(t, withTrace(t, nil, "time [ms],n1 [rev/s],M1 [Ncm]", "0,10,100", "500,20,300"),
		rules.Trace{
			Time: time, Speed: []float64{600, 1200}, Torque: []float64{1, 3}, SpeedAtMotor: true, TorqueAtMotor: true,
		})
	sameTrace(t, withTrace(t, nil, "time,position,M2,F2rad [kN]", "0,0,5,1", "0.5,90,6,2"),
		rules.Trace{Time: time, Position: []float64{0, 90}, Torque: []float64{5, 6}, Radial: []float64{1000, 2000}})
}

func TestAScopesExportWithAClockForEachChannel(t *testing.T) {
	mappings := []readers.Mapping{{Header: "Velo", Column: "n1 [°/s]"}, {Header: "Torque", Column: "M1 [% of 10 Nm]"}}
	o := withTrace(t, mappings,
		"Name;Invented", "", "Name;Velo;Name;Torque;Name;Lag", "SampleTime[ms];20;SampleTime[ms];10;SampleTime[ms];10",
		"",
		"0;0;0;10;0;7", "20;120;10;50;10;7", ";;20;30;20;7")
	sameTrace(t, o, rules.Trace{
		Time: []float64{0, 0.01, 0.02}, Speed: []float64{0, 10, 20}, Torque: []float64{1, 5, 3},
		SpeedAtMotor: true, TorqueAtMotor: true,
	})
}

func TestASlowerChannelIsInterpolatedBetweenItsOwnSamples(t *testing.T) {
	o := withTrace(t, nil, "time,n2,time,M2", "0,0,0,5", "1,10,1,5", "3,30,2,5", ",,3,5")
	sameTrace(t, o, rules.Trace{
		Time: []float64{0, 1, 2, 3}, Speed: []float64{0, 10, 20, 30}, Torque: []float64{5, 5, 5, 5},
	})
}

func TestATraceThatCannotBeUsedIsAProblem(t *testing.T) {
	for want, lines := range map[string][]string{
		"scope.csv!C3 incomplete_trace": {"time,n2,M2", "0,1,1", "1,1,", "2,1,1"},
		"scope.csv!C4 incomplete_trace": {"time,n2,M2", "0,1,1", "1,1,1", "2,1,"},
		"scope.csv!B2 incomplete_trace": {"time,Speed,M2", "0,1,1", "1,1,1"},
		"scope.csv!A2 incomplete_trace": {"t,n1,M1", "1,1,1", "2,1,1"},
		"scope.csv!B2 falling_time":     {"time,n2,time,M2", "0,1,0,1", "0,1,1,1"},
	} {
		o := withTrace(t, nil, lines...)
		equal(t, o.problems(), want)
		equal(t, o.rows[0].Trace, nil)
	}
}

func TestASegmentsRowMayNotContradictItsAxis(t *testing.T) {
	for second, want := range map[string]string{
		"25,EL1,no": "", ",,": "", "45,,": "C3 unread_load", ",EL5,": "D3 unread_load", ",,yes": "E3 unread_load",
	} {
		o := read(t, text(t, "axis,drive,ambient,mounting,atex,t,n2,M2", "X,"+drive+",25,EL1,no,1,50,20",
			",,"+second+",2,0,0"))
		equal(t, len(o.rows), 1)
		equal(t, o.problems(), want)
	}
}
