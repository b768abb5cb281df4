package layout_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/axischeck/axischeck/internal/table/grid"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers/internal/layout"
)

// shopJudge knows a language of its own, since the layout must not need ours:
// labels of words and of numbers, asides in brackets, and names that start with #.
type shopJudge struct{}

func (shopJudge) Sense(text string) layout.Sense {
	switch text {
	case "shop", "item":
		return layout.Sense{Key: text}
	case "width", "height", "depth":
		return layout.Sense{Key: text, Figure: true, Vital: true}
	default:
		return layout.Sense{Aside: strings.HasPrefix(text, "[")}
	}
}

func (j shopJudge) Heads(texts []string, _ layout.Setting) bool {
	return len(slices.DeleteFunc(texts, func(text string) bool { return j.Sense(text).Key == "" })) >= 2
}

func (shopJudge) NamesRecord(text string) bool { return strings.HasPrefix(text, "#") }

// log writes down what a walk shows.
type log []string

func (l *log) Table(t *layout.Table) error {
	var labels []string
	for _, label := range t.Labels {
		text := label.Text
		for _, caption := range label.Captions {
			text += "/" + caption.Text
		}
		labels = append(labels, text+label.Later)
	}
	*l = append(*l, "table "+strings.Join(labels, " "))
	return nil
}

func (l *log) Record(record *grid.Row) error {
	var cells []string
	for _, column := range layout.Filled(record) {
		cells = append(cells, record.Cell(column).Text)
	}
	*l = append(*l, strings.Join(cells, " "))
	return nil
}

func (l *log) Line(row *grid.Row, _ []grid.Row) error {
	*l = append(*l, fmt.Sprint("line ", row.Number))
	return nil
}

func TestTablesAreFoundWhicheverWayTheyRun(t *testing.T) {
	for name, c := range map[string]struct{ sheet, want []string }{
		"a title, a header and records": {
			[]string{"Stock", "", "item|width", "#a|1", "#b|2"},
			[]string{"line 1", "table item width", "#a 1", "#b 2"},
		},
		"groups above and asides under": {
			[]string{"|size|<", "item|width|height", "|[cm]|[m]", "#a|1|2"},
			[]string{"table item width/size/[cm] height/size/[m]", "#a 1 2"},
		},
		"a group that is not merged reaches to the right": {
			[]string{"|size|", "item|width|height", "#a|1|2"},
			[]string{"table item width/size height/size", "#a 1 2"},
		},
		"a label one row higher": {
			[]string{"||depth", "item|width|", "#a|1|2"},
			[]string{"table item width depth", "#a 1 2"},
		},
		"new asides further down": {
			[]string{"item|width", "#a|1", "|[m]", "#b|2"},
			[]string{"table item width", "#a 1", "table item width[m]", "#b 2"},
		},
		"a banner before a repeated header": {
			[]string{"item|width", "#a|1", "North", "item|width", "#b|2"},
			[]string{"table item width", "#a 1", "table item width", "North", "#b 2"},
		},
		"one record a column": {
			[]string{"item||#a|#b", "width|[m]|1|2", "height||3|4"},
			[]string{"table item width/[m] height", "#a 1 3", "#b 2 4"},
		},
		"two forms under each other, with a section": {
			[]string{"item|#a", "Outside", "width|1", "height|2", "", "item|#b", "width|3", "height|4"},
			[]string{"table item width/Outside height/Outside", "#a 1 2", "table item width height", "#b 3 4"},
		},
		"nothing known": {[]string{"a|b", "1|2"}, []string{"line 1", "line 2"}},
	} {
		var got log
		sheet, rows := kit.Grid(c.sheet...)
		kit.Must(t, layout.NewPlan(sheet, rows, shopJudge{}).Walk(&got))
		if diff := cmp.Diff(c.want, []string(got)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestALegendExplainsOnlyLabels(t *testing.T) {
	_, rows := kit.Grid("Legend: w = width; h = height; z = zoom", "item|w|h|d", "#a|1|2|3", "d|depth|cm")
	want := map[string]string{"w": "width", "h": "height", "d": "depth [cm]"}
	if diff := cmp.Diff(want, layout.Legend(rows, shopJudge{})); diff != "" {
		t.Error(diff)
	}
}

func TestIsFigure(t *testing.T) {
	for text, want := range map[string]bool{
		"5": true, "-5,5": true, "5 kN": true, "±5": true, "": false, "x5": false, "1/2": false, "1)": false,
		"5 long words": false,
	} {
		if layout.IsFigure(&grid.Cell{Text: text}) != want {
			t.Errorf("%q: want %t", text, want)
		}
	}
}
