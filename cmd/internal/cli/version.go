package cli

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/catalog"
)

// The Makefile sets these. A plain go build leaves them to the build information.
var release, commit string

func version() string { return cmp.Or(release, "0.1.0") }

func revision() string {
	if info, ok := debug.ReadBuildInfo(); ok && commit == "" {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return setting.Value[:min(len(setting.Value), 12)]
			}
		}
	}
	return cmp.Or(commit, "unknown")
}

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use: "version", Short: "Show the version, the commit and the catalog edition", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			_, err := fmt.Fprintf(a.stdout, "axischeck %s\ncommit %s\ncatalog %s\n", version(), revision(), catalog.Edition)
			return err
		},
	}
}
