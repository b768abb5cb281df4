package rules_test

import (
	"slices"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/rules/internal/judge"
)

// The released constants are written out, so this holds them to the table of inputs.
func TestTheReleasedFieldsAreThoseOfTheInputs(t *testing.T) {
	for field, want := range map[rules.Field]input.Field{
		rules.Machine: input.Machine.Field(), rules.M2acc: input.M2acc.Field(), rules.Y2: input.Y2.Field(),
		rules.Supported: input.Supported.Field(), rules.Mechanism: input.MechanismField,
		rules.Unread: input.UnreadField, rules.Further: input.FurtherField,
		rules.MoveFields: input.OfMove.Fields(), rules.SegmentFields: input.OfSegment.Fields(),
	} {
		if field != want {
			t.Errorf("%s is %b, want %b", field, field, want)
		}
	}
}

func TestNoRuleIsHalfDeclared(t *testing.T) {
	for _, rule := range rules.All() {
		check := judge.CheckOf(rule)
		if check.Reads == nil && (rule.Module != rules.Conditions || check.Needs.IsEmpty()) {
			t.Errorf("%s must say what it reads, or its findings point at no cell", rule.ID)
		}
		if rule.Runs == "" {
			t.Errorf("%s must say when it runs", rule.ID)
		}
	}
}

func TestAFindingPointsOnlyAtInputsThatItReads(t *testing.T) {
	axis := with(atPoint(ph), rules.M2eff, of(99))
	axis.CycleRate = unknown
	if refs := find(checker.Check(&axis), "thermal.motor").OpenRefs(); slices.Contains(refs, input.CycleRate.Ref()) {
		t.Errorf("the motor's heat waits for %v", refs)
	}
}
