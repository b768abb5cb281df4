package decision

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
)

// Record holds the decisions on one list. Once they are placed, it does not change, and may be used
// on any goroutine. A nil record has none.
type Record struct {
	all       []*Decision
	winners   map[Matter]*Decision
	kept      map[Matter]*Decision // the same without flags
	order     map[*Decision]int
	byAxis    map[string][]*Decision // by the handles of their scopes
	byDoubt   map[string][]*Decision
	byMachine map[string][]*Decision
	standings map[*Decision]Standing
	strays    strays
	hasWords  bool
}

// Standing says what has become of a decision.
type Standing uint8

// The standings.
const (
	Holding  Standing = iota
	Unusable          // its answer is not understood
	Unplaced          // the list has nothing that it is surely about
	Lapsed            // its basis has changed
	Missing           // a row was checked with it, and the file no longer has it
	Needless          // it was meant for other lists, or for an axis that is gone
)

// Matter is the same for decisions of which only one can hold.
type Matter struct {
	kind           Kind
	subject, scope string
}

// MatterOf returns what a decision settles.
func MatterOf(d *Decision) Matter {
	switch d.Kind {
	case ForColumn:
		return Matter{d.Kind, LabelKey(d.Subject), ""}
	case ForAxis, ForCorrection:
		return Matter{d.Kind, d.Subject, handleOf(d.Scope)}
	default:
		return Matter{d.Kind, d.Subject, foldName(d.Scope)}
	}
}

// NewRecord takes decisions in the order in which they were made. isUsable tells those that are understood.
func NewRecord(decisions []Decision, isUsable func(*Decision) bool) *Record {
	r := &Record{
		winners: map[Matter]*Decision{}, kept: map[Matter]*Decision{}, order: map[*Decision]int{},
		byAxis: map[string][]*Decision{}, byDoubt: map[string][]*Decision{}, byMachine: map[string][]*Decision{},
		standings: map[*Decision]Standing{},
	}
	for i := range decisions {
		d, matter := &decisions[i], MatterOf(&decisions[i])
		r.all, r.order[d] = append(r.all, d), i
		r.winners[matter] = r.stronger(r.winners[matter], d)
		if d.Source != Flag {
			r.kept[matter] = r.stronger(r.kept[matter], d)
		}
	}
	for _, d := range r.all {
		if d.IsGiven() && !isUsable(d) {
			r.standings[d] = Unusable
		}
		if r.On(d) == d {
			r.index(d)
		}
	}
	return r
}

func (r *Record) index(d *Decision) {
	switch d.Kind {
	case ForAxis, ForCorrection:
		handle := handleOf(d.Scope)
		r.byAxis[handle] = append(r.byAxis[handle], d)
	case ForMachine:
		r.byMachine[foldName(d.Scope)] = append(r.byMachine[foldName(d.Scope)], d)
	case ForDoubt:
		r.byDoubt[d.Subject] = append(r.byDoubt[d.Subject], d)
	case ForWord:
		r.hasWords = true
	}
}

// stronger returns the one that wins: by their sources, and else the later. Either may be nil.
func (r *Record) stronger(a, b *Decision) *Decision {
	if a == nil || b == nil {
		return cmp.Or(a, b)
	}
	if cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(r.order[a], r.order[b])) > 0 {
		return a
	}
	return b
}

// rank lets a blank overrule others only where a person has just taken an answer back.
func rank(d *Decision) int {
	own := slices.Index(precedence, d.Source)
	if !d.IsGiven() && d.Source != Fresh {
		return own - len(precedence)
	}
	return own
}

// IsEmpty reports whether no line has been asked or answered.
func (r *Record) IsEmpty() bool { return r == nil || len(r.all) == 0 }

// On returns the decision that wins the same matter, or nil. It may be blank.
func (r *Record) On(d *Decision) *Decision {
	if r.IsEmpty() {
		return nil
	}
	return r.winners[MatterOf(d)]
}

// Standing says what the record knows of one of its decisions. Whether it has lapsed shows only on an axis.
func (r *Record) Standing(d *Decision) Standing { return r.standings[d] }

func (r *Record) isInForce(d *Decision) bool {
	return d != nil && d.IsGiven() && r.standings[d] != Unusable
}

// InForce lists the usable decisions of a kind that win their matters, the strongest first.
func (r *Record) InForce(kind Kind) (found []*Decision) {
	for _, d := range slices.Backward(r.all) {
		if d.Kind == kind && r.On(d) == d && r.isInForce(d) {
			found = append(found, d)
		}
	}
	slices.SortStableFunc(found, func(a, b *Decision) int { return cmp.Compare(rank(b), rank(a)) })
	return found
}

// Kept lists the answers that the workbook keeps for the list as a whole. Those that have found their axis go with it.
func (r *Record) Kept() (kept []*Decision) {
	for _, d := range r.all {
		isOnAxis := isOfAxis(d) && r.standings[d] == Holding
		if d.IsGiven() && r.kept[MatterOf(d)] == d && !isOnAxis && r.standings[d] != Needless {
			kept = append(kept, d)
		}
	}
	return kept
}

func isOfAxis(d *Decision) bool { return d.Kind == ForAxis || d.Kind == ForCorrection }

// Word returns the decision on what a word means for an input, or nil.
func (r *Record) Word(id input.ID, word string) *Decision {
	if r == nil || !r.hasWords {
		return nil
	}
	if d := r.On(&Decision{Kind: ForWord, Subject: id.String(), Scope: word}); r.isInForce(d) {
		return d
	}
	return nil
}

// OfMachine lists the answers for a machine.
func (r *Record) OfMachine(machine string) (found []*Decision) {
	if len(r.byMachine) == 0 {
		return nil
	}
	for _, d := range r.byMachine[foldName(machine)] {
		if r.isInForce(d) {
			found = append(found, d)
		}
	}
	return found
}

// Confirmations lists those of a doubt. Axes with one name may each have their own.
func (r *Record) Confirmations(doubt string) []*Decision {
	return slices.DeleteFunc(slices.Clone(r.byDoubt[doubt]), func(d *Decision) bool { return !r.isInForce(d) })
}

// HasConfirmations reports whether there is any line for one.
func (r *Record) HasConfirmations() bool { return len(r.byDoubt) > 0 }

// HasAxes reports whether there is a decision on a single axis.
func (r *Record) HasAxes() bool { return len(r.byAxis) > 0 }
