package schema

import (
	"regexp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file knows a column by what it holds, where its label does not tell.

// share is how many of a column's first values are of some sort.
type share struct{ matching, all int }

func (s share) any() bool   { return s.matching > 0 }
func (s share) most() bool  { return s.any() && 2*s.matching >= s.all }
func (s share) every() bool { return s.any() && s.matching == s.all }

func (s *Schema) holding(c *Column, matches func(text string) bool) (held share) {
	for _, cell := range valuesOf(s.Layout.Sample, c.Index).cells() {
		held.all++
		if cell.Kind == grid.Text && matches(cell.Trimmed()) {
			held.matching++
		}
	}
	return held
}

var mountingCode = regexp.MustCompile(`(?i)\bEL ?[1-6]`)

var motorName = regexp.MustCompile(`(?i)^(st\pL+ber )?E[A-Z][ _]?\d{3}`)

// holdsLoadsInText reports a column of remarks such as "42 Nm at 310 rpm".
func (s *Schema) holdsLoadsInText(c *Column) bool {
	return s.holding(c, func(text string) bool {
		cell := &grid.Cell{Text: text}
		return !layout.IsFigure(cell) && value.HasLoad(cell)
	}).most()
}

// findDrives takes the columns that hold designations for the drive or the motor,
// if the table has loads or conditions to go with them.
func (s *Schema) findDrives(labels []candidates) {
	unlabelled, isLabelled := s.designationColumns(labels)
	if isLabelled {
		s.vacateNamesOfDrives(labels)
	}
	others := 0
	for i, l := range labels {
		if l.ofAxis.mayBeLoad(valuesOf(s.Layout.Sample, i+1)) {
			others++
		}
		if l.ofAxis.Input == nil && s.holdsLoadsInText(&s.Columns[i]) {
			others += 2
		}
	}
	for _, c := range unlabelled {
		designations, motors := s.holding(c, catalog.ResemblesDesignation), s.holding(c, motorName.MatchString)
		hasMotor := slices.ContainsFunc(labels, func(l candidates) bool { return l.ofAxis.Input.Is(input.MotorColumn) })
		hasGear := isLabelled || len(unlabelled) > 1
		switch {
		case motors == designations && motors.most() && hasGear && !hasMotor:
			labels[c.Index-1].ofAxis.become(input.MotorColumn)
		case motors.matching < designations.matching && !isLabelled && others >= 2:
			s.vacateDrive(labels)
			labels[c.Index-1].ofAxis.become(input.Drive)
		}
	}
}

// mayBeLoad reports a load or a condition, or numbers that are not known to be harmless.
func (v *reading) mayBeLoad(held values) bool {
	if v.Input != nil {
		return !v.Input.Identifies()
	}
	return v.Reason == ByLabel && !v.Class.IsHarmless() && slices.ContainsFunc(held.cells(), layout.IsFigure)
}

// designationColumns returns those that hold designations under another label, and whether any does under its own.
func (s *Schema) designationColumns(labels []candidates) (unlabelled []*Column, isLabelled bool) {
	for i, l := range labels {
		c, meant := &s.Columns[i], l.ofAxis.Input
		isOpen := meant == nil && l.ofAxis.Reason == ByLabel
		isMisnamed := meant != nil && l.ofAxis.Reason == ByLabel && !meant.Identifies() && !meant.Is(input.ChosenDrive)
		switch {
		case isOpen && s.holding(c, catalog.ResemblesDesignation).any(),
			isMisnamed && s.holding(c, catalog.ResemblesDesignation).every():
			unlabelled = append(unlabelled, c)
		case meant.Is(input.Drive, input.GearColumn) && s.holding(c, catalog.ResemblesDesignation).any():
			isLabelled = true
		}
	}
	return unlabelled, isLabelled
}

// vacateDrive frees the columns that have the label of a drive, but hold no designation.
func (s *Schema) vacateDrive(labels []candidates) {
	for i := range labels {
		v := &labels[i].ofAxis
		hasLabel := v.Input.Is(input.Drive, input.GearColumn) && v.Reason != ByMapping
		if hasLabel && !s.holding(&s.Columns[i], catalog.ResemblesDesignation).any() {
			v.leaveUnread(vocabulary.Harmless, ByValues)
		}
	}
}

func countOf[T any](items []T, counts func(T) bool) (count int) {
	for _, item := range items {
		if counts(item) {
			count++
		}
	}
	return count
}

// wordOf matches a word of an input whose reading is in one of these states. A bare 1 or 2 tells nothing.
func wordOf(id input.ID, states ...rules.State) func(string) bool {
	meant := vocabulary.For(id)
	return func(text string) bool { return text[0] > '9' && slices.Contains(states, meant.Place(text).State) }
}

// findChoices reads a column that holds nothing but the words of an input.
func (s *Schema) findChoices() {
	for _, id := range s.wordColumns() {
		s.giveToFirst(id, func(c *Column) bool {
			return c.mayHoldWordsOf(id) && s.holdsOnlyWordsOf(c, id)
		})
	}
}

// mayHoldWordsOf lets "Duty" hold a mode and "Profile" a motion law, though they are read as something else.
func (c *Column) mayHoldWordsOf(id input.ID) bool {
	switch {
	case c.IsOpen():
		return !c.Class.IsHarmless() || id == input.Mechanism
	case c.isMapped():
		return false
	default:
		return c.Input.Is(input.ED) || (id == input.Motion && c.Input.Is(input.Mode) && !c.Exact)
	}
}

func (s *Schema) wordColumns() []input.ID {
	switch {
	case s.scope&vocabulary.Mechanisms == 0:
		return []input.ID{input.Mounting, input.Mode}
	case s.holdsMoves():
		return []input.ID{input.Mounting, input.Mode, input.Motion}
	default:
		return []input.ID{input.Mounting, input.Mode, input.Motion, input.Mechanism}
	}
}

// giveToFirst reads the first column that suits as an input, unless the table has that input.
func (s *Schema) giveToFirst(id input.ID, suits func(*Column) bool) {
	if s.Has(id) {
		return
	}
	for i := range s.Columns {
		if c := &s.Columns[i]; suits(c) {
			c.become(id)
			return
		}
	}
}

// holdsOnlyWordsOf wants one word that settles the choice. The others may only narrow it.
// The number in "Axis 1" is no mounting position.
func (s *Schema) holdsOnlyWordsOf(c *Column, id input.ID) bool {
	if id == input.Mounting && !s.holding(c, mountingCode.MatchString).any() {
		return false
	}
	return s.holding(c, wordOf(id, rules.Given)).any() && s.holding(c, wordOf(id, rules.Given, rules.Blank)).every()
}

func (s *Schema) driveIndex() int {
	if c := s.column(input.Drive, input.GearColumn); c != nil {
		return c.Index
	}
	return 0
}

// vacateNamesOfDrives frees a column "Drive" that holds names, where another such column holds designations.
func (s *Schema) vacateNamesOfDrives(labels []candidates) {
	var named []*reading
	hasDesignations := false
	for i := range labels {
		c, v := &s.Columns[i], &labels[i].ofAxis
		switch held := s.holding(c, catalog.ResemblesDesignation); {
		case !v.Input.Is(input.Drive):
		case held.any():
			hasDesignations = true
		case held.all > 0 && v.Reason == ByLabel && !c.IsAnswer:
			named = append(named, v)
		}
	}
	for _, v := range named {
		if hasDesignations {
			v.leaveUnread(vocabulary.Harmless, ByValues)
		}
	}
}

// findOnlyDrive takes "Chosen drive" for the drive itself, where the table has no other.
func (s *Schema) findOnlyDrive(labels []candidates) {
	hasDrive := slices.ContainsFunc(labels, func(l candidates) bool { return l.ofAxis.Input.Holds(input.Drive) })
	for i := range labels {
		c, v := &s.Columns[i], &labels[i].ofAxis
		if !hasDrive && v.Input.Is(input.ChosenDrive) && !c.IsAnswer && c.Text != v.Input.Name && v.Reason == ByLabel {
			v.Input, v.Exact = vocabulary.For(input.Drive), false
		}
	}
}
