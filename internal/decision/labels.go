package decision

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/number"
)

// This file is the one matcher of labels.

// Label is a column's header with what stands around it.
type Label struct {
	Text   string
	Groups []string // the headers over it
	Units  []string // that the sheet states outside the text
}

// Match is a decision on a column, with how it names the label.
type Match struct {
	*Decision
	Tail string // the bracket at the end of the label, if the decision leaves that out
	// KnowsUnit tells that it was made in view of the unit that the sheet states outside the label.
	KnowsUnit bool
}

// FoldLabel is the same for labels that differ only in case and spacing.
func FoldLabel(label string) string { return strings.ToLower(strings.Join(strings.Fields(label), "")) }

// LabelKey is [FoldLabel], but keeps the case of a symbol's first letter: T1 is not t1.
func LabelKey(label string) string {
	folded := FoldLabel(label)
	if folded == "t" ||
		len(folded) > 1 && folded[0] == 't' && (number.IsDigit(folded[1]) || strings.ContainsAny(folded[1:2], "[(")) {
		return strings.TrimSpace(label)[:1] + folded[1:]
	}
	return folded
}

// SameLabel reports two labels that no decision can tell apart.
func SameLabel(a, b string) bool { return LabelKey(a) == LabelKey(b) }

// WithUnit names a label together with a unit that stands elsewhere.
func WithUnit(label, unit string) string { return label + " [" + strings.Trim(unit, "[]() ") + "]" }

// Column returns the decision in force on a label. Without one, the match has none.
func (r *Record) Column(label Label) (best Match) {
	r.eachMatch(label, func(m Match) {
		if r.isInForce(m.Decision) && r.stronger(best.Decision, m.Decision) == m.Decision {
			best = m
		}
	})
	return best
}

// Overruled returns a person's answer on a label and the flag that wins over it, or nil for the answer.
func (r *Record) Overruled(label Label) (answer, flag *Decision) {
	flag = r.Column(label).Decision
	if flag == nil || flag.Source != Flag {
		return nil, nil
	}
	eachMatchIn(r.kept, label, func(m Match) {
		if r.isInForce(m.Decision) && m.Source != Remembered {
			answer = r.stronger(answer, m.Decision)
		}
	})
	return answer, flag
}

func (r *Record) eachMatch(label Label, visit func(Match)) {
	if !r.IsEmpty() {
		eachMatchIn(r.winners, label, visit)
	}
}

func eachMatchIn(decisions map[Matter]*Decision, label Label, visit func(Match)) {
	try := func(name string, m Match) {
		m.Decision = decisions[Matter{ForColumn, LabelKey(name), ""}]
		if m.Decision != nil {
			m.KnowsUnit = m.KnowsUnit || m.basis == anyUnit
			visit(m)
		}
	}
	names := []string{label.Text}
	for _, group := range label.Groups {
		names = append(names, group+" / "+label.Text)
	}
	for _, name := range names {
		try(name, Match{})
		if at := strings.LastIndexAny(name, "[("); at >= 0 {
			try(name[:at], Match{Tail: name[at:]})
		}
		for _, unit := range label.Units {
			try(WithUnit(name, unit), Match{KnowsUnit: true})
		}
	}
}

// The bases of a decision on a column, beside its label.
const (
	anyUnit   = "any"   // an older release has asked for it in order to settle the column's unit
	overNotes = "notes" // it comes from a flag or a config file
)

// OverrulesNotes reports whether the decided unit holds against a title or a footnote that names another.
// Such a text does not say which columns it is for, and a flag has always settled that.
func (m Match) OverrulesNotes() bool { return m.basis == overNotes }

// SameLabels reports whether two lists have the same headers, in any order.
func SameLabels(a, b []string) bool { return LabelsKey(a) == LabelsKey(b) }

// LabelsKey stands for a list's headers.
func LabelsKey(labels []string) string {
	var folded []string
	for _, label := range labels {
		folded = append(folded, FoldLabel(label))
	}
	slices.Sort(folded)
	return Checksum(slices.Compact(folded)...)
}
