package report

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// storedReport is as much of a report as a baseline needs.
type storedReport struct {
	Version int `json:"version"`
	Files   []struct {
		Path string `json:"path"`
		Axes []struct {
			AxisID
			Checks []struct {
				ID          string   `json:"id"`
				Status      string   `json:"status"`
				Utilization *float64 `json:"utilization"`
			} `json:"checks"`
			Problems []jsonProblem `json:"problems"`
			Doubts   []jsonProblem `json:"doubts"`
			Verdict  string        `json:"verdict"`
		} `json:"axes"`
	} `json:"files"`
}

// EmptyBaseline is the baseline of a first night: every finding is new.
func EmptyBaseline() *Baseline {
	return &Baseline{
		byPath: map[string]*earlierFile{}, changes: Changes{[]Change{}, []Change{}, []Change{}, []AxisID{}, []string{}},
	}
}

// ReadBaseline reads a JSON report, also one that PowerShell has saved as UTF-16.
func ReadBaseline(r io.Reader) (*Baseline, error) {
	var stored storedReport
	if err := json.NewDecoder(transform.NewReader(r, unicode.BOMOverride(transform.Nop))).Decode(&stored); err != nil {
		return nil, fmt.Errorf("this is not a whole JSON report of axischeck: %w", err)
	}
	if stored.Version == 0 || stored.Files == nil {
		return nil, errors.New(`this is not a JSON report of axischeck: it lacks "version" or "files"`)
	}
	if stored.Version != jsonVersion {
		return nil, fmt.Errorf("this report has format version %d, which needs a newer axischeck", stored.Version)
	}
	b := EmptyBaseline()
	for _, file := range stored.Files {
		earlier := &earlierFile{path: file.Path, byName: map[AxisID]*earlierAxis{}}
		b.files, b.byPath[pathKey(file.Path)] = append(b.files, earlier), earlier
		for _, axis := range file.Axes {
			a := earlier.add(axis.AxisID)
			before := len(a.findings)
			for _, check := range axis.Checks {
				if status := statusNamed(check.Status); status >= rules.Incomplete {
					a.findings = append(a.findings,
						earlierFinding{check: check.ID, status: status, utilization: orEndless(check.Utilization)})
				}
			}
			if len(a.findings) == before && len(axis.Problems) == 0 && statusNamed(axis.Verdict) == rules.Incomplete {
				axis.Problems = axis.Doubts
			}
			for _, problem := range axis.Problems {
				a.findings = append(a.findings, earlierFinding{
					check: problemCheck(problem.Column), status: rules.Incomplete, utilization: orEndless(nil),
				})
			}
		}
	}
	return b, nil
}

func (f *earlierFile) add(id AxisID) *earlierAxis {
	id.File = ""
	if f.byName[id] == nil {
		f.byName[id] = &earlierAxis{id: AxisID{f.path, id.Sheet, id.Machine, id.Axis}}
		f.axes = append(f.axes, f.byName[id])
	}
	f.byName[id].count++
	return f.byName[id]
}

func statusNamed(name string) rules.Status {
	for _, status := range words.Verdicts {
		if status.String() == name {
			return status
		}
	}
	return rules.Skipped
}
