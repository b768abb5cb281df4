package cli

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/cmd/internal/serve"
)

func (a *app) serveCommand() *cobra.Command {
	var port int
	var noBrowser bool
	command := &cobra.Command{
		Use: "serve", Short: "Do the whole job on a page in your browser", Args: cobra.NoArgs,
		Long: "Open a page on which lists are checked, questions answered and workbooks downloaded.\n" +
			"It is for you alone, and listens only on this computer. The first line of output is its address.",
	}
	flags := command.Flags()
	flags.IntVar(&port, "port", 0, "listen on port `N` (default: any that is free)")
	flags.BoolVar(&noBrowser, "no-browser", false, "only print the address")
	flags.StringVar(&a.settings.Config, "config", "",
		"TOML `FILE` that keeps the remembered meanings (default: in your folder of settings)")
	command.RunE = func(command *cobra.Command, _ []string) error {
		setup, err := a.pageSetup(command)
		if err != nil {
			return err
		}
		return serve.Run(command.Context(), port, setup, func(address string) {
			_, _ = fmt.Fprintln(a.stdout, address)
			_, _ = fmt.Fprintln(a.stderr,
				"Keep this window open while you work. Ctrl-C stops the page and removes its uploads.")
			browser.Stdout, browser.Stderr = io.Discard, io.Discard
			if !noBrowser {
				go func() { _ = browser.OpenURL(address) }() // without a browser, the address stands above
			}
		})
	}
	return command
}

// pageSetup takes from the config file what does not change how a list is read: the workbook
// of the page must give the same results without that file.
func (a *app) pageSetup(command *cobra.Command) (serve.Setup, error) {
	s := &a.settings
	if s.Config == "" {
		folder, err := os.UserConfigDir()
		if err != nil {
			return serve.Setup{}, fmt.Errorf("%w; name a file with --config", err)
		}
		s.Config = filepath.Join(folder, "axischeck", "config.toml")
	}
	if _, err := os.Stat(s.Config); err == nil {
		if err := s.loadConfig(command.Flags()); err != nil {
			return serve.Setup{}, fmt.Errorf("%s: %w", s.Config, err)
		}
	}
	options, err := s.options(command.Context())
	return serve.Setup{
		Version: version(), ConfigPath: s.Config, Remembered: s.Remembered, Map: options.Read.Map,
		Catalog: options.Rules.Catalog, Typical: options.Rules.Typical, Heading: s.Heading,
	}, err
}
