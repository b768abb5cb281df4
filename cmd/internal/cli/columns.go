package cli

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers"
)

func (a *app) columnsCommand() *cobra.Command {
	var save string
	var force bool
	command := &cobra.Command{
		Use: "columns [FILE]", Short: "Show what became of each header of a list, or list the columns that are known",
		Args:    cobra.MaximumNArgs(1),
		Example: "  axischeck columns line4.xlsx --save line4.toml\n  axischeck check line4.xlsx --config line4.toml",
	}
	markdown := markdownFlag(command)
	a.settings.readingFlags(command)
	command.Flags().StringVar(&save, "save", "", "write a config `FILE` with a [map] to finish by hand")
	forceFlag(command, &force)
	command.RunE = func(command *cobra.Command, paths []string) error {
		switch err := a.prepare(command.Flags()); {
		case err != nil:
			return err
		case len(paths) == 0 && save != "":
			return errors.New("--save needs the list whose headers are to be mapped")
		case len(paths) == 0:
			return writers.Columns(a.stdout, a.language(), *markdown)
		}
		options, err := a.settings.options(command.Context())
		if err != nil {
			return err
		}
		tables, err := readers.Headers(command.Context(), paths[0], options.Read)
		if err != nil {
			return message.At(paths[0], err)
		}
		if err := writers.Headers(a.stdout, tables, a.language()); err != nil || save == "" {
			return err
		}
		return a.create(save, force, func(w io.Writer) error {
			return writers.ProposeMap(w, tables, options.Read.Map, a.language())
		})
	}
	return command
}
