package cli

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers"
)

func (a *app) explainCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "explain FILE AXIS",
		Short: "Write out one axis's calculation, each formula with its numbers",
		Long: "Write out one axis's calculation, each formula with its numbers. " +
			"AXIS is its name, MACHINE/NAME or its row\n" +
			"number (#7 if an axis is named 7). Give the flags that you gave to check. " +
			"The exit status is that of check.",
		Example: "  axischeck explain line4.xlsx \"Saw/X\"",
		Args:    cobra.ExactArgs(2),
		RunE: func(command *cobra.Command, arguments []string) error {
			if err := a.prepare(command.Flags()); err != nil {
				return err
			}
			return a.explain(command.Context(), arguments[0], arguments[1])
		},
	}
	a.settings.evaluationFlags(command)
	return command
}

func (a *app) explain(ctx context.Context, path, name string) error {
	options, err := a.settings.options(ctx)
	if err != nil {
		return err
	}
	p := &picker{wanted: name}
	if err := pipeline.Run(ctx, []pipeline.File{{Path: path}}, options, p); err != nil {
		return err
	}
	logFile(a.logger(a.stderr), p.file, a.language())
	if p.file.Err != nil {
		return errBadFiles
	}
	axis, err := p.pick()
	if err != nil {
		return message.At(path, err)
	}
	stdout, terminal := console(a.stdout)
	if err := writers.Explain(stdout, path, axis, a.language(), terminal); err != nil ||
		axis.Result.Verdict < rules.Incomplete {
		return err
	}
	return errFindings
}

const namesShown = 12

// picker keeps the axes that answer to a name or a row number.
type picker struct {
	wanted        string
	byName, byRow []*pipeline.Axis
	names         []string
	file          *pipeline.File
}

func fullName(axis *pipeline.Axis) string {
	return strings.TrimPrefix(axis.Machine+"/", "/") + axis.Name
}

func (p *picker) Axis(_ string, axis *pipeline.Axis) error {
	wanted := strings.ReplaceAll(strings.TrimSpace(p.wanted), " / ", "/")
	isWanted := func(name string) bool { return strings.EqualFold(strings.ReplaceAll(name, " / ", "/"), wanted) }
	switch {
	case len(p.byName) <= namesShown && slices.ContainsFunc([]string{axis.Name, fullName(axis)}, isWanted):
		p.byName = append(p.byName, axis)
	case strings.TrimPrefix(wanted, "#") == strconv.Itoa(axis.Line):
		p.byRow = append(p.byRow, axis)
	case len(p.names) < namesShown && axis.Name != "":
		p.names = append(p.names, fullName(axis))
	}
	return nil
}

func (p *picker) File(file *pipeline.File) error {
	p.file = file
	return nil
}

func (p *picker) pick() (*pipeline.Axis, error) {
	found := p.byName
	if len(found) == 0 {
		found = p.byRow
	}
	switch len(found) {
	case 0:
		return nil, fmt.Errorf("there is no axis %q; give a row number, or a name such as %q", p.wanted, p.names)
	case 1:
		return found[0], nil
	}
	var places []string
	for _, axis := range found {
		places = append(places,
			strings.TrimSpace(fmt.Sprintf("%s %q in row %d", axis.Table.Sheet, fullName(axis), axis.Line)))
	}
	return nil, fmt.Errorf("%q fits several axes: %s; give MACHINE/NAME, the row number or --sheet", p.wanted,
		oneLine(strings.Join(places, ", ")))
}
