package cli

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/catalog"
)

// The Makefile sets these. A plain go build leaves them to the build information.
var release, commit string

// version falls back on what go install records: a tag, or a date and commit.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version[1:]
	}
	return "0.0.0+" + fingerprint()
}

// fingerprint tells apart the builds that were made without version control.
var fingerprint = sync.OnceValue(func() string {
	path, _ := os.Executable() // opening fails then
	file, err := os.Open(path)
	if err != nil {
		return "unknown"
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	_, _ = io.Copy(sum, file) // a part tells builds apart too
	return fmt.Sprintf("%08x", sum.Sum32())
})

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
			_, err := fmt.Fprintf(a.stdout, "axischeck %s\ncommit %s\ncatalog %s\n", version(), revision(),
				catalog.Edition)
			return err
		},
	}
}
