package pipeline_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

const (
	mutatedHeader = "axis,drive,n1N,mounting,ambient,mode,hours_per_day,n2m,n2max,M2eq,M2eff,M2acc,M2NOT,ED,F2ax," +
		"F2rad,x2,y2,price"
	mutatedUnits = ",,rpm,,°C,,h,rpm,rpm,Nm,Nm,Nm,Nm,%,kN,kN,mm,mm,EUR"
	soundAxis    = "X,PH522F0250 EZ401U,3000,EL1,25,cyclic,16,60.5,110,55,42.5,150,400,40,0.8,1.5,20,10,950"
)

// overloads each make that axis fail by one cell.
var overloads = map[string]string{
	"ambient": "55", "n2max": "300", "M2eff": "90", "M2acc": "238", "M2NOT": "900", "F2ax": "9", "F2rad": "12",
	"x2": "400", "y2": "400",
}

// mutate spoils one header, unit or separator of the lines, and says how.
func mutate(random *rand.Rand, lines [][]string, column int) string {
	line := random.IntN(2)
	cells, other := lines[line], random.IntN(len(lines[0]))
	switch kind := random.IntN(8); kind {
	case 0:
		cells[column] = []string{
			"Q7", "Wert", "Foo", "Sonstiges", cells[column] + " neu", "x" + cells[column], "kommt noch", "?",
		}[random.IntN(8)]
	case 1:
		cells[column] = ""
	case 2:
		lines[line] = slices.Insert(cells, column, "")
	case 3:
		lines[line] = slices.Delete(cells, column, column+1)
	case 4:
		lines[line] = slices.Insert(slices.Delete(slices.Clone(cells), column, column+1), other, cells[column])
	case 5:
		lines[2] = slices.Insert(lines[2], column, "")
	case 6:
		lines[2] = slices.Replace(lines[2], column-1, column+1, lines[2][column-1]+lines[2][column])
	default:
		lines[2][column] = "\n" + lines[2][column]
	}
	return strings.Join([]string{
		strings.Join(lines[0], ","), strings.Join(lines[1], ","), strings.Join(lines[2], ","),
	}, "\n") + "\n"
}

func TestNoSlipInAHeaderUnitOrSeparatorLetsAFailingAxisPassOrVanish(t *testing.T) {
	random, names := rand.New(rand.NewPCG(9, 9)), strings.Split(mutatedHeader, ",")
	verdicts := map[rules.Status]int{}
	for range 1000 {
		overloaded := random.IntN(len(names))
		for overloads[names[overloaded]] == "" {
			overloaded = random.IntN(len(names))
		}
		lines := [][]string{slices.Clone(names), strings.Split(mutatedUnits, ","), strings.Split(soundAxis, ",")}
		lines[2][overloaded] = overloads[names[overloaded]]
		content := mutate(random, lines, []int{overloaded, 1 + random.IntN(len(names)-1)}[random.IntN(2)])
		got := run(t, pipeline.Options{NoSuggest: true, Jobs: 1}, kit.Write(t, "list.csv", content))
		if len(got.axes) == 0 || slices.ContainsFunc(got.axes, func(axis *pipeline.Axis) bool {
			return axis.Result.Verdict == rules.Pass
		}) {
			t.Errorf("%s%s; %v", content, summary(got.axes), got.files[0].Err)
			continue
		}
		verdicts[got.axes[0].Result.Verdict]++
	}
	t.Log(fmt.Sprint(verdicts))
}

func TestEachOverloadFailsBeforeItIsMutated(t *testing.T) {
	for name, value := range overloads {
		cells := strings.Split(soundAxis, ",")
		cells[slices.Index(strings.Split(mutatedHeader, ","), name)] = value
		got := run(t, pipeline.Options{},
			kit.Write(t, "list.csv", kit.Lines(mutatedHeader, mutatedUnits, soundAxis, strings.Join(cells, ","))))
		kit.Contains(t, name+": "+summary(got.axes), "X pass, X fail")
	}
}
