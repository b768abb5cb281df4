package page

import (
	"cmp"
	"strings"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/html"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// optionView is a drive as it fares on an axis.
type optionView struct {
	Role, Drive, Details string
	Class, Verdict       string
	Bar                  html.Bar
	Choice               string // what chooses it; "" for the one in use
}

type choiceView struct {
	Key, Name, Link, Remark string
	Options                 []optionView
	IsChosen                bool
}

// DriveChoices lists the axes that need another drive, or have one.
func (v view) DriveChoices() (choices []choiceView) {
	const listed = 40
	places := v.worstFirst(func(axis *pipeline.Axis) bool { return axis.Remedy != nil || axis.ChosenDrive != "" })
	for _, at := range places[:min(len(places), listed)] {
		choices = append(choices, v.Choice(at))
	}
	return choices
}

// Choice sets the drives for an axis side by side.
func (v view) Choice(at int) choiceView {
	axis := v.Shown.Axes[at]
	answer := readers.Answer{Kind: readers.ForAxis, Subject: readers.ChosenDrive.String(), Scope: axis.Key()}
	c := choiceView{Key: answer.Key(), Name: v.Name(axis), Link: v.axisLink(at), IsChosen: axis.ChosenDrive != ""}
	switch {
	case axis.ChosenDrive == "":
		c.Options = append(c.Options, v.option(v.T("In the list"), axis))
	case axis.Drive != "":
		c.Options = append(c.Options,
			v.option(v.T("In the list"), axis.WithOwnDrive(rules.Options{Catalog: v.Catalog})))
		fallthrough
	default:
		c.Options = append(c.Options, v.option(v.T("Chosen"), axis))
	}
	if axis.Remedy == nil {
		return c
	}
	for _, candidate := range axis.Remedy.Suggestions {
		drive, details, _ := strings.Cut(v.For(axis).Candidate(axis, candidate), ": ")
		option := optionView{
			v.T("Suggested"), drive, details, candidate.Verdict.String(), v.Verdict(candidate.Verdict),
			html.NewBar(v.Language, candidate.Verdict, candidate.Utilization), drive,
		}
		if axis.Remedy.Assumed != nil {
			option.Class, option.Verdict = rules.Incomplete.String(), words.Capital(v.T("likely to pass"))
		}
		c.Options = append(c.Options, option)
	}
	if len(axis.Remedy.Suggestions) == 0 {
		c.Remark = v.NoSuggestion(axis)
	} else if axis.Remedy.Assumed != nil {
		c.Remark = v.T("The suggestions pass with typical values in the blanks: %s.",
			v.Assumed(axis, axis.Remedy.Assumed))
	}
	return c
}

func (v view) option(role string, axis *pipeline.Axis) optionView {
	verdict, tone := axis.Result.Verdict, axis.Result.Verdict
	if outlook, _ := axis.Outlook(); outlook != rules.Skipped {
		tone = outlook
		if axis.Advice.Spread.IsClose {
			tone = rules.Warn
		}
	}
	details := []string{words.Capital(v.Outlook(axis))}
	if ratio := axis.Result.Figures.InertiaRatio; ratio > 0 {
		details = append(details, v.T("inertia ratio %s", v.Digits(ratio, 2)))
	}
	return optionView{
		Role: role, Drive: cmp.Or(axis.DriveName(), "–"), Class: verdict.String(), Verdict: v.Verdict(verdict),
		Details: strings.TrimPrefix(strings.Join(details, ", "), ", "),
		Bar:     html.NewBar(v.Language, tone, highest(axis)),
	}
}

// AllDrives lists the catalog's rating rows.
func (v view) AllDrives() (drives []string) {
	for _, rating := range v.Catalog.Ratings() {
		drives = append(drives, v.Winding(rating))
	}
	return drives
}

// pair gives a template the page's words beside a choice of drives.
type pair struct {
	V view
	C choiceView
}

// With pairs a choice with the view, since a template takes only one argument.
func (v view) With(c choiceView) pair { return pair{v, c} }
