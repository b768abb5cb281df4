package judge

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// Module groups the rules by what they protect. Several can be joined with |.
type Module uint8

// The rule modules.
const (
	Speed Module = 1 << iota
	Torque
	Thermal
	Shaft
	Bearing
	Conditions
	Brake

	// LoadModules are those whose utilisation says how hard a drive works.
	LoadModules = Speed | Torque | Thermal | Shaft
)

// Rule is one check, with the text that the help and the docs show for it.
type Rule struct {
	ID            string
	Module        Module
	Unit          string
	Actual, Limit explain.Formula // empty where the rule is no comparison
	Runs          string          // when it is not skipped
	Note          string          // what the formulas leave unsaid
	Ours          bool            // not prescribed by the catalog
	Advisory      bool            // its limit may be exceeded with a warning

	check *Check
}

// Check declares a rule. The first fields are those of [Rule].
type Check struct {
	ID             string
	Unit           string
	Actual, Limit  explain.Formula
	Runs, Note     string
	Ours, Advisory bool

	// Needs makes the rule run only if one of these inputs is not blank. A condition also points at them.
	Needs input.Set
	// Applies makes it run only if that holds too. It may be nil.
	Applies func(*figures.Figures) bool
	// Demands holds what strict checking asks for in place of a skip.
	Demands input.Set
	// Reads names what its figures rest on. It may be nil for a condition.
	Reads source.Source
	// Takes says how much it has to know of the drive.
	Takes Knowledge
	// IsPeak tells that one segment decides, and not all of them.
	IsPeak bool
	// IsLasting tells that only a load which lasts can fail it. In a brief state it warns at worst.
	IsLasting bool

	Run func(*figures.Figures) Outcome
}

// Knowledge is what a rule has to know of a drive, from the most to the least.
type Knowledge uint8

// What a rule may have to know. A rule that does not say takes the most.
const (
	RatingRow Knowledge = iota
	Motor               // what the motor alone tells
	GearUnit            // its family and its shaft
	NoDrive
)

// Declare returns the rules of one module.
func Declare(module Module, checks []Check) []*Rule {
	rules := make([]*Rule, len(checks))
	for i := range checks {
		c := &checks[i]
		rules[i] = &Rule{
			ID: c.ID, Module: module, Unit: c.Unit, Actual: c.Actual, Limit: c.Limit,
			Runs: c.Runs, Note: c.Note, Ours: c.Ours, Advisory: c.Advisory, check: c,
		}
	}
	return rules
}

// CheckOf returns the declaration of a rule.
func CheckOf(rule *Rule) *Check { return rule.check }

// DependsOnWinding reports whether the rule has to be run again for each rating row of a gear unit.
func (c *Check) DependsOnWinding() bool { return c.Takes == RatingRow || c.Takes == Motor }

// runs reports whether the axis has what the rule is about.
func (r *Rule) runs(f *figures.Figures) bool {
	c := r.check
	return (c.Needs.IsEmpty() || f.Load().HasAny(c.Needs)) && (c.Applies == nil || c.Applies(f))
}

// inputs returns the inputs behind the rule's figures.
func (r *Rule) inputs(f *figures.Figures) input.Set {
	read := r.check.Needs.If(r.isRequirement())
	if r.check.Reads != nil {
		read = read.Plus(r.check.Reads(f))
	}
	return f.Behind(read)
}

// isRequirement reports whether the rule is about the inputs that it needs, and so cannot run on an unknown one.
func (r *Rule) isRequirement() bool { return r.Module&(Conditions|Brake) != 0 }

// measuresLoad reports whether the rule's utilisation says how hard the drive works.
func (r *Rule) measuresLoad() bool { return !r.Advisory && r.Module&LoadModules != 0 }

// aspect returns the side of a mechanism's load that the rule judges.
func (r *Rule) aspect() input.Aspect {
	switch r.Module {
	case Speed:
		return input.Speeds
	case Shaft, Bearing:
		return input.Forces
	default:
		return input.Torques
	}
}
