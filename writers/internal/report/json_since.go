package report

import (
	"cmp"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func revision(axis *pipeline.Axis) *jsonRevision {
	if axis.Revision == nil {
		return nil
	}
	out := &jsonRevision{Changes: []jsonChange{}, TakenOver: []string{}}
	if was := axis.Revision.Earlier; was != nil {
		out.Was, out.WasUtilization = new(was.Result.Verdict.String()),
			orNull(was.Result.Utilization(rules.LoadModules))
	}
	for _, c := range axis.Revision.Changes {
		out.Changes = append(out.Changes,
			jsonChange{cmp.Or(c.Whole, axis.ColumnName(c.Ref)), inputValue(c.Old), inputValue(c.New)})
	}
	for _, ref := range axis.TakenOver() {
		out.TakenOver = append(out.TakenOver, ref.String())
	}
	return out
}

func inputValue(v readers.Value) jsonValue {
	if v.Number.State != rules.Given {
		return jsonValue{}
	}
	return jsonValue{orNull(v.Number.Value), v.Text}
}

func removed(c *pipeline.Comparison) []string {
	names := []string{}
	for i := 0; c != nil && i < len(c.Removed); i++ {
		names = append(names, cmp.Or(c.Removed[i].Name, c.Removed[i].DriveName()))
	}
	return names
}
