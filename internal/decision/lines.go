package decision

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/internal/i18n"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// This file finds the matter of each line on the sheet of questions. What a person sees on a line
// counts, as a sort or a paste can part it from its hidden key.

// hiddenKey is what a line was written for.
type hiddenKey struct {
	Decision
	seal // the zero value in a workbook of an older release
}

// seal holds checksums of the words that a line was written with.
type seal struct{ about, question string }

func sealOf(d *Decision) seal {
	const digits = 10
	return seal{Checksum(foldName(d.About))[:digits], Checksum(foldName(d.Question))[:digits]}
}

// HiddenKey returns what the sheet of questions keeps beside a line.
func HiddenKey(d *Decision) string {
	if d.Kind == ForUnknown { // a person may yet mend its words
		return ""
	}
	s := sealOf(d)
	return encode(new(Unkeyed(*d)), url.Values{"about": {s.about}, "question": {s.question}})
}

func keyIn(row *grid.Row) (column int, key *hiddenKey) {
	const firstPossible = 3
	for i := len(row.Cells); i >= firstPossible; i-- {
		d, facts, isKey := decode(row.Cell(i).Text)
		// An answer such as "axis" is no key.
		isWhole := facts.Has("about") || (i >= asWritten.unit && (d.Subject != "" || d.Kind == ForBlanks))
		if isKey && isWhole {
			return i, &hiddenKey{d, seal{facts.Get("about"), facts.Get("question")}}
		}
	}
	return 0, nil
}

// keyring holds the keys of all lines.
type keyring struct {
	bySeal   map[seal][]*hiddenKey
	byMatter map[Matter]*hiddenKey
	shown    map[seal]bool // the words that some line still has
}

// identify returns the decisions of the lines, blank ones too.
func identify(lines []line) (decisions []Decision) {
	k := keyring{map[seal][]*hiddenKey{}, map[Matter]*hiddenKey{}, map[seal]bool{}}
	for i := range lines {
		k.shown[sealOf(&lines[i].Decision)] = true
		if key := lines[i].key; key != nil {
			k.bySeal[key.seal], k.byMatter[MatterOf(&key.Decision)] = append(k.bySeal[key.seal], key), key
		}
	}
	for i := range lines {
		d := lines[i].Decision
		matter := k.matterOf(&lines[i])
		switch {
		case matter != nil:
			d.Kind, d.Subject, d.Scope, d.basis = matter.Kind, matter.Subject, matter.Scope, matter.basis
			d.proposed = matter.proposed
			decisions = append(decisions, d)
		case d.Text != "":
			decisions = append(decisions, asUnknown(d))
		}
	}
	return decisions
}

func asUnknown(d Decision) Decision {
	d.Kind, d.Subject, d.Scope, d.basis = ForUnknown, Checksum(d.About, d.Question, d.Text, d.Unit), "", ""
	return d
}

// matterOf returns nil for a line that could be about anything.
func (k *keyring) matterOf(l *line) *Decision {
	seen := sealOf(&l.Decision)
	if l.key != nil && l.key.seal == seen {
		return &l.key.Decision
	}
	if keys := k.bySeal[seen]; keys != nil {
		return soleMatter(keys)
	}
	if d := askedBy(&l.Decision); d != nil {
		return k.withScope(d)
	}
	if l.key == nil || k.shown[l.key.seal] { // the key is another line's
		return nil
	}
	return editedLine(l, seen)
}

func soleMatter(keys []*hiddenKey) *Decision {
	isOther := func(key *hiddenKey) bool { return MatterOf(&key.Decision) != MatterOf(&keys[0].Decision) }
	if slices.ContainsFunc(keys, isOther) {
		return nil
	}
	return &keys[0].Decision
}

// withScope gives a line on a column the meaning that a unit alone refers to.
func (k *keyring) withScope(d *Decision) *Decision {
	if key := k.byMatter[MatterOf(d)]; key != nil && d.Kind == ForColumn {
		d.Scope = key.Scope
		if key.seal == (seal{}) && key.Scope != "" {
			d.basis = anyUnit
		}
	}
	return d
}

// editedLine trusts a line's own key as far as its words still bear it out.
func editedLine(l *line, seen seal) *Decision {
	d := l.key.Decision
	isUnsealed := l.key.seal == seal{}
	switch {
	case l.Question == "" && l.About == "":
		return nil
	case isUnsealed && d.Kind == ForDoubt:
		d.basis = byAbout
		return &d
	case l.key.about == seen.about:
		return &d
	case isUnsealed:
		if named := about(d, l.About); named != nil && MatterOf(named) == MatterOf(&d) {
			return &d
		}
		return nil
	case l.key.question == seen.question:
		return about(d, l.About)
	default:
		return nil
	}
}

// byAbout is the basis of a confirmation from an older release, which only its words tie to its key.
const byAbout = "about"

// MayConfirm reports whether a confirmation can be that of an axis with this name. Its line may
// have been sorted away from its key.
func MayConfirm(d *Decision, name string) bool {
	return d.basis != byAbout || says(d.About, signature.SeveralAxes) ||
		strings.HasSuffix(foldName(d.About), foldName(name))
}

// about returns the decision on what a line names in its first column, or nil if that cannot tell.
func about(d Decision, text string) *Decision {
	switch {
	case text == "":
		return nil
	case d.Kind == ForMachine && says(text, signature.AllAxes):
		d.Scope = ""
	case d.Kind == ForMachine || d.Kind == ForWord:
		d.Scope = text
	case d.Kind == ForColumn:
		d.Subject = text
	case isOfAxis(&d):
		a := Axis{Name: text}
		if machine, name, hasMachine := strings.Cut(text, " / "); hasMachine {
			a = Axis{Machine: machine, Name: name}
		}
		d.Scope = a.scopeByName()
	case d.Kind == ForDoubt:
		return nil
	}
	return &d
}

// askedBy returns the matter of a line whose words alone tell it, or nil.
func askedBy(l *Decision) *Decision {
	if asked, isKnown := questions()[foldName(l.Question)]; isKnown {
		return about(asked, l.About)
	}
	return nil
}

// questions holds the matters by the words that ask for them, in every language.
var questions = sync.OnceValue(func() map[string]Decision {
	found := map[string]Decision{}
	for _, language := range i18n.Languages() {
		add := func(kind Kind, id input.ID, question i18n.Phrase, arguments ...string) {
			found[foldName(language.Say(question, arguments...))] = Decision{Kind: kind, Subject: id.String()}
		}
		add(ForColumn, input.None, signature.AskColumn)
		add(ForProposals, input.None, signature.AskAccept)
		add(ForBlanks, input.None, signature.AskTypical)
		add(ForMachine, input.Ambient, signature.AskAmbient)
		add(ForMachine, input.Altitude, signature.AskAltitude)
		add(ForMachine, input.HoursPerDay, signature.AskHours)
		for id := range input.All.Minus(input.OfSegment).All() {
			title := language.Say(i18n.Phrase(id.Spec().Title))
			add(ForWord, id, signature.AskWord, title)
			add(ForWord, id, signature.AskFigure, title)
			add(ForAll, id, signature.AskAll, title)
		}
	}
	return found
})

// withoutConflicts lets neither of two lines count that answer one matter differently.
func withoutConflicts(decisions []Decision) []Decision {
	first, isDisputed := map[Matter]*Decision{}, map[Matter]bool{}
	for i := range decisions {
		d, matter := &decisions[i], MatterOf(&decisions[i])
		if !d.IsGiven() {
			continue
		}
		first[matter] = cmp.Or(first[matter], d)
		isSame := strings.EqualFold(d.Text, first[matter].Text) && d.Unit == first[matter].Unit
		isDisputed[matter] = isDisputed[matter] || !isSame
	}
	for i := range decisions {
		if d := &decisions[i]; d.IsGiven() && isDisputed[MatterOf(d)] {
			*d = asUnknown(*d)
		}
	}
	return decisions
}
