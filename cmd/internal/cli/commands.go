package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/atomicfile"
	"github.com/axischeck/axischeck/writers"
)

func (a *app) templateCommand() *cobra.Command {
	var force bool
	command := &cobra.Command{
		Use: "template FILE.xlsx", Short: "Write an empty axis list to send to a customer", Args: cobra.ExactArgs(1),
		Example: "  axischeck template Achsliste.xlsx --lang de",
	}
	forceFlag(command, &force)
	return a.withCatalog(command, func(ratings *catalog.Catalog, arguments []string) error {
		if format, _ := writers.FormatOf(arguments[0]); format != writers.XLSX {
			return fmt.Errorf("%s: the name must end in .xlsx", arguments[0])
		}
		return a.create(arguments[0], force, func(w io.Writer) error {
			return writers.Template(w, ratings, a.language())
		})
	})
}

func forceFlag(command *cobra.Command, force *bool) {
	command.Flags().BoolVar(force, "force", false, "replace the file if it exists")
}

// create writes a file that people go on to fill in, so it replaces none unasked.
func (a *app) create(path string, force bool, content func(io.Writer) error) error {
	if info, err := os.Stat(path); err == nil && info.Size() > 0 && !force {
		return fmt.Errorf("%s exists; choose another name, or replace it with --force", path)
	}
	if err := atomicfile.Write(path, content); err != nil {
		return err
	}
	_, err := fmt.Fprintln(a.stdout, "Wrote", path)
	return err
}

func markdownFlag(command *cobra.Command) *bool {
	return command.Flags().Bool("markdown", false, "write the table of the docs")
}

func (a *app) rulesCommand() *cobra.Command {
	command := &cobra.Command{Use: "rules", Short: "List each check with its formula", Args: cobra.NoArgs}
	markdown := markdownFlag(command)
	command.RunE = func(*cobra.Command, []string) error { return writers.Rules(a.stdout, *markdown) }
	return command
}
