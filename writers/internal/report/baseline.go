package report

import (
	"cmp"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// Age says whether a failing or incomplete finding is in the baseline.
type Age string

// The ages. A finding that has become worse is New.
const (
	New   Age = "new"
	Known Age = "known"
)

// Standing holds the age of each failing or incomplete finding of an axis, and
// of each problem. It is nil without a baseline.
type Standing map[subject]Age

type subject struct {
	finding *rules.Finding
	problem *rules.Problem
}

// Of returns the age of an item, or "".
// A question is as old as the newest of what waits for it.
func (s Standing) Of(item words.Item) (age Age) {
	if item.Question == nil {
		return s[subject{item.Finding, cmp.Or(item.Problem, item.Doubt)}]
	}
	for waiting, own := range s {
		if age != New &&
			(waiting.finding != nil && waiting.finding.Open.Has(item.Question.Field) ||
				waiting.problem != nil && waiting.problem.Ref == item.Question.Ref) {
			age = own
		}
	}
	return age
}

// AllKnown reports an axis that has findings, none of them new.
func (s Standing) AllKnown() bool {
	for _, age := range s {
		if age == New {
			return false
		}
	}
	return len(s) > 0
}

// AxisID names an axis without its row, so that moving rows changes nothing.
type AxisID struct {
	File    string `json:"file"`
	Sheet   string `json:"sheet"`
	Machine string `json:"machine"`
	Axis    string `json:"axis"`
}

// Change is one finding in the comparison. The check of a problem is
// "input." and its column.
type Change struct {
	AxisID
	Check  string `json:"check"`
	Status string `json:"status"`        // for a fixed one, what it was
	Now    string `json:"now,omitempty"` // for a fixed one, what it is
}

// Changes is the comparison of a run with its baseline.
type Changes struct {
	New           []Change `json:"new"`
	Known         []Change `json:"known"`
	Fixed         []Change `json:"fixed"`
	VanishedAxes  []AxisID `json:"vanished_axes"`
	VanishedFiles []string `json:"vanished_files"`
}

// Baseline is an earlier report. It serves one run.
type Baseline struct {
	files   []*earlierFile
	byPath  map[string]*earlierFile
	changes Changes

	lastPath string
	lastFile *earlierFile
}

type earlierFile struct {
	path         string
	axes         []*earlierAxis
	byName       map[AxisID]*earlierAxis
	seen, failed bool
}

// earlierAxis stands for all axes of one name, which nothing else tells apart.
type earlierAxis struct {
	id          AxisID
	count, seen int
	findings    []earlierFinding
	worsened    []string // checks that are new tonight, and so not fixed
}

type earlierFinding struct {
	check       string
	status      rules.Status
	utilization float64
	matched     bool
	now         rules.Status // of this check tonight, where it is fixed
}

func problemCheck(column string) string { return "input." + column }

// orEndless ranks a finding without a utilisation as the worst of its status.
func orEndless(utilization *float64) float64 {
	if utilization == nil {
		return math.Inf(1)
	}
	return *utilization
}

// pathKey is the same for a.csv, ./a.csv and its absolute path.
func pathKey(path string) string {
	path = filepath.FromSlash(path)
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if runtime.GOOS == "windows" {
		return strings.ToLower(path)
	}
	return path
}

func (b *Baseline) file(path string) *earlierFile {
	if path != b.lastPath {
		b.lastPath, b.lastFile = path, cmp.Or(b.byPath[pathKey(path)], new(earlierFile))
	}
	return b.lastFile
}

// find also knows an axis whose name or machine the release that wrote the baseline did not read.
func (f *earlierFile) find(id AxisID) *earlierAxis {
	if earlier := f.byName[id]; earlier != nil {
		return earlier
	}
	for _, vaguer := range []AxisID{
		{Sheet: id.Sheet, Axis: id.Axis}, {Sheet: id.Sheet, Machine: id.Machine}, {Sheet: id.Sheet},
	} {
		if earlier := f.byName[vaguer]; earlier != nil && earlier.seen < earlier.count {
			return earlier
		}
	}
	return new(earlierAxis)
}

// Compare sorts the findings of an axis into new and known ones.
func (b *Baseline) Compare(path string, axis *pipeline.Axis) Standing {
	id := AxisID{"", axis.Table.Sheet, axis.Machine, axis.Name}
	earlier := b.file(path).find(id)
	earlier.seen++
	id.File = portable(path)

	standing := Standing{}
	sort := func(s subject, now earlierFinding) {
		age := earlier.match(now)
		change := Change{AxisID: id, Check: now.check, Status: now.status.String()}
		if standing[s] = age; age == New {
			b.changes.New = append(b.changes.New, change)
		} else {
			b.changes.Known = append(b.changes.Known, change)
		}
	}
	for i := range axis.Result.Findings {
		f := &axis.Result.Findings[i]
		for j := range earlier.findings {
			if e := &earlier.findings[j]; e.check == f.Rule.ID && f.Status < rules.Incomplete {
				e.now = max(e.now, f.Status)
			}
		}
		if f.Status >= rules.Incomplete {
			sort(subject{finding: f},
				earlierFinding{check: f.Rule.ID, status: f.Status, utilization: orEndless(orNull(f.Utilization()))})
		}
	}
	for i := range axis.Result.Problems {
		p := &axis.Result.Problems[i]
		sort(subject{problem: p}, earlierFinding{
			check: problemCheck(axis.ColumnName(p.Ref)), status: rules.Incomplete, utilization: orEndless(nil),
		})
	}
	// Only strict checking lets a doubt decide the verdict.
	for i := 0; i < len(axis.Result.Doubts) && len(standing) == i && axis.Result.Verdict == rules.Incomplete; i++ {
		d := &axis.Result.Doubts[i]
		sort(subject{problem: d}, earlierFinding{
			check: problemCheck(axis.ColumnName(d.Ref)), status: rules.Incomplete, utilization: orEndless(nil),
		})
	}
	return standing
}

func compareSeverity(a, b earlierFinding) int {
	const tolerance = 1e-9
	if a.status == b.status && math.Abs(a.utilization-b.utilization) <= tolerance {
		return 0
	}
	return cmp.Or(cmp.Compare(a.status, b.status), cmp.Compare(a.utilization, b.utilization))
}

// match takes the mildest earlier finding that was at least as bad, which
// leaves the worse ones to other axes of the same name.
func (a *earlierAxis) match(now earlierFinding) Age {
	var mildest *earlierFinding
	for i := range a.findings {
		e := &a.findings[i]
		if !e.matched && e.check == now.check && compareSeverity(*e, now) >= 0 &&
			(mildest == nil || compareSeverity(*e, *mildest) < 0) {
			mildest = e
		}
	}
	if mildest == nil {
		a.worsened = append(a.worsened, now.check)
		return New
	}
	mildest.matched = true
	return Known
}

// File notes that a file was there. Nothing in one that failed counts as fixed or vanished.
func (b *Baseline) File(file *pipeline.File) {
	earlier := b.file(file.Path)
	earlier.seen, earlier.failed = true, file.Err != nil
}

// Changes completes the comparison.
func (b *Baseline) Changes() *Changes {
	changes := b.changes
	for _, file := range b.files {
		if !file.seen {
			changes.VanishedFiles = append(changes.VanishedFiles, file.path)
		}
		for _, axis := range file.axes {
			if !file.seen || file.failed {
				break
			}
			if axis.seen < axis.count {
				changes.VanishedAxes = append(changes.VanishedAxes,
					slices.Repeat([]AxisID{axis.id}, axis.count-axis.seen)...)
			} else {
				changes.Fixed = append(changes.Fixed, axis.fixed()...)
			}
		}
	}
	return &changes
}

func (a *earlierAxis) fixed() (fixed []Change) {
	worsened := slices.Clone(a.worsened)
	for _, e := range a.findings {
		if e.matched {
			continue
		}
		if i := slices.Index(worsened, e.check); i >= 0 {
			worsened = slices.Delete(worsened, i, i+1)
			continue
		}
		change := Change{AxisID: a.id, Check: e.check, Status: e.status.String()}
		if !strings.HasPrefix(e.check, problemCheck("")) {
			change.Now = e.now.String()
		}
		fixed = append(fixed, change)
	}
	return fixed
}
