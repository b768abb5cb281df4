package readers_test

import (
	"fmt"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func times(row readers.Row) (all []float64) {
	for _, s := range row.Segments {
		all = append(all, s.Time.Value)
	}
	return all
}

func TestNumberedSegmentsFollowTheirNumbers(t *testing.T) {
	row := read(t, text(t, "drive,t_10,t_2,t_1,n2_1,M2_1,M2_10,n2_10,t_5", drive+",10,2,1,50,60,70,80,")).rows[0]
	equal(t, fmt.Sprint(times(row)), "[1 2 10]")
	last := rules.Ref{Field: rules.SegmentTorque, Segment: 2}
	cell, _ := row.Cell(last)
	equal(t, cell.Name()+" "+row.ColumnName(last), "G2 M2_10")
}

func withCycles(t *testing.T, cycles ...string) outcome {
	t.Helper()
	return read(t, kit.Workbook(
		kit.Sheet{Name: "Cycles", XML: kit.Rows(append([]string{"machine,axis,t,n2,M2"}, cycles...)...)},
		kit.Sheet{
			Name: "Axes", XML: kit.Rows("machine,axis,drive,t_1", "Saw,X,"+drive, "Press,X,"+drive, "Press,Y,"+drive,
				"Press,Z,"+drive+",9"),
		},
	).Save(t))
}

func TestCyclesFindTheirAxes(t *testing.T) {
	o := withCycles(t, "Press,X,1,5,5", "saw,x,2,5,5", ",Y,3,5,5", "Press,Y,4", ",Y,5,tbd,5", "Press,X,6", "Total,,21")
	equal(t, fmt.Sprint(times(o.rows[0]), times(o.rows[1]), times(o.rows[2])), "[2] [1 6] [3 4 5]")
	equal(t, o.problems(), "Cycles!D6 not_a_number")
}

func TestNoSegmentIsDropped(t *testing.T) {
	equal(t, withCycles(t, ",X,1,5,5").problems(), "B2 ambiguous_cycle; B3 ambiguous_cycle")
	equal(t, withCycles(t, "Press,Z,1,5,5").problems(), "B5 two_cycles")
	equal(t, withCycles(t, "Saw,X,1,5,5", ",,2,5,900").problems(), "Cycles!C3 unnamed_segment")
	equal(t, len(read(t, text(t, "axis,drive", "X,"+drive, "axis,Zeti,n2,M2", "X,1,5,5")).rows[0].Segments), 1)
	o := withCycles(t, "Saw,Y,1,5,5", "Saw,Y,2")
	equal(t, o.problems(), "B2 orphan_cycle")
	equal(t, fmt.Sprint(o.rows[4].Table.Sheet, times(o.rows[4])), "Cycles[1 2]")
}

func TestCyclesFromAFile(t *testing.T) {
	axes := text(t, "axis,drive", "X,"+drive)
	row := read(t, axes, readers.Options{
		Cycles: kit.Write(t, "c.csv", "Achse;Zeit [ms];Drehzahl;Moment;Radialkraft\nX;250;7,5;1.500;9"),
	}).rows[0]
	equal(t, row.Segments[0],
		rules.Segment{Time: rules.Of(0.25), Speed: rules.Of(7.5), Torque: rules.Of(1500.0), Radial: rules.Of(9.0)})
	cell, _ := row.Cell(rules.Ref{Field: rules.SegmentTorque})
	equal(t, cell.From(""), "c.csv!D2")
	refused(t, axes, readers.Options{Cycles: axes}, "no cycle table")
}

func TestACycleTableFarDownIsRefusedNotSkipped(t *testing.T) {
	lines := []string{"axis,drive"}
	for i := range 100_100 {
		lines = append(lines, fmt.Sprintf("A%d,%s", i, drive))
	}
	refused(t, text(t, append(lines, "axis,t,n2,M2", "A1,1,2,3")...), readers.Options{}, "A100102", "first 100000 rows")
}

func TestASegmentIsNeverTakenForATotal(t *testing.T) {
	o := read(t, text(t, "machine,axis,drive", "Total Pack,X,"+drive, ",Gesamt,"+drive,
		"machine,axis,t,n2,M2", "Total Pack,X,1,20,900", "Total Pack,X,2", ",Gesamt,3,20,900", "Total:,,6"))
	equal(t, fmt.Sprint(len(o.rows), times(o.rows[0]), times(o.rows[1])), "2 [1 2] [3]")
}
