package pipeline

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Revision sets an axis against the earlier revision of its list.
type Revision struct {
	Earlier *Axis // nil for an axis that is new
	Changes []Change
}

// Comparison sums up the revisions of all axes of a list.
type Comparison struct {
	Since string // the name of the earlier file
	// Revised holds the first 1000 axes that are new, have other inputs or have another verdict.
	Revised        []*Axis
	Added, Changed int // these count all
	Removed        []*Axis
	TakenOver      int // answers for single axes
}

const maxRevised = 1000

// earlier is the checked earlier revision. Its methods do nothing without one.
type earlier struct {
	Comparison
	file      *File
	axes      []*Axis
	unmatched map[string][]*Axis
	added     map[string]bool // the names of the new axes, without their machines
	answers   []readers.Answer
	ofTwins   []readers.Answer // that could go to the wrong axis
}

// matchKey is the same for axes that may be revisions of each other. One without a name must keep all its inputs.
func matchKey(a *Axis) string {
	key := decision.NameKey(a.Machine, a.Name)
	if a.Name == "" {
		identity, _ := a.asTyped().Identity()
		key += identity.Inputs
	}
	return key
}

func (e *earlier) Axis(_ string, axis *Axis) error {
	if len(e.axes) == readers.MaxKeys {
		return message.Exceeds(readers.MaxKeys, message.ComparedAxes)
	}
	e.axes = append(e.axes, axis)
	key := matchKey(axis)
	e.unmatched[key] = append(e.unmatched[key], axis)
	return nil
}

func (e *earlier) File(file *File) error {
	e.file = file
	return file.Err
}

func checkEarlier(ctx context.Context, o Options) (*earlier, error) {
	e := &earlier{unmatched: map[string][]*Axis{}, added: map[string]bool{}}
	e.Since = cmp.Or(o.Since.Name, filepath.Base(o.Since.Path))
	options := Options{Read: o.Read, Rules: o.Rules, NoSuggest: true, Jobs: 1}
	options.AssumeTypical, options.AsProposed = o.AssumeTypical, o.AsProposed
	options.Read.Answers, options.Size = o.Since.Answers, o.Since.Size
	if err := Run(ctx, []File{{Path: o.Since.Path}}, options, e); err != nil {
		return nil, err
	}
	e.gatherAnswers()
	return e, nil
}

func (e *earlier) compare(axes []Axis) {
	for i := 0; e != nil && i < len(axes); i++ {
		axis := &axes[i]
		axis.Revision = e.match(axis)
		e.TakenOver += len(axis.TakenOver())
		switch was := axis.Revision.Earlier; {
		case was == nil:
			e.Added++
			e.added[decision.NameKey("", axis.Name)] = true
		case len(axis.Revision.Changes) > 0 || was.Result.Verdict != axis.Result.Verdict:
			e.Changed++
		default:
			continue
		}
		if len(e.Revised) < maxRevised {
			e.Revised = append(e.Revised, axis)
		}
	}
}

// match takes of several namesakes the one with the fewest changes.
func (e *earlier) match(axis *Axis) *Revision {
	const mostTried = 50
	key := matchKey(axis)
	best, namesakes := new(Revision), e.unmatched[key]
	for _, was := range namesakes[:min(len(namesakes), mostTried)] {
		if found := changes(was, axis); best.Earlier == nil || len(found) < len(best.Changes) {
			best.Earlier, best.Changes = was, found
		}
		if len(best.Changes) == 0 {
			break
		}
	}
	e.unmatched[key] = slices.DeleteFunc(namesakes, func(was *Axis) bool { return was == best.Earlier })
	return best
}

func (e *earlier) sumUp() *Comparison {
	if e == nil {
		return nil
	}
	e.Removed = slices.DeleteFunc(e.axes, func(was *Axis) bool {
		return !slices.Contains(e.unmatched[matchKey(was)], was)
	})
	return &e.Comparison
}

// TakenOver lists the inputs that the axis has from the answers of the earlier revision.
func (a *Axis) TakenOver() (refs []rules.Ref) {
	for _, answered := range a.Answered() {
		if answered.Source == readers.TakenOver {
			refs = append(refs, answered.Ref)
		}
	}
	return refs
}
