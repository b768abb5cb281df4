// Package cli is the command line: flags, logging and the exit status.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/internal/atomicfile"
	"github.com/axischeck/axischeck/writers"
)

// The exit statuses.
const (
	statusClean    = 0
	statusFindings = 1
	statusTrouble  = 2
)

// These end a command with a status, after it has said all there is to say.
var (
	errFindings = errors.New("an axis fails or is incomplete")
	errBadFiles = errors.New("a file could not be checked or written")
)

// app is what all commands share.
type app struct {
	stdout, stderr io.Writer
	settings       settings
}

// Main runs the command line until it is done or interrupted, and returns the exit status.
func Main(arguments []string, stdout, stderr io.Writer) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	// A reader such as head that stops early must not kill the run before it has tidied up.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	defer keepWindowOpen(stderr)

	a := &app{stdout: stdout, stderr: stderr}
	root := a.rootCommand()
	root.SetArgs(withCommand(root, arguments))
	root.SetOut(stdout)
	root.SetErr(stderr)
	switch err := untilInterrupted(ctx, root); {
	case err == nil:
		return statusClean
	case errors.Is(err, errFindings):
		return statusFindings
	case errors.Is(err, errBadFiles) || errors.Is(err, syscall.EPIPE):
		return statusTrouble
	default:
		a.fail(ctx, err)
		return statusTrouble
	}
}

// untilInterrupted gives an interrupted command a moment to tidy up, and then gives up on it.
func untilInterrupted(ctx context.Context, root *cobra.Command) error {
	const grace = 500 * time.Millisecond
	done := make(chan error, 1)
	go func() { done <- root.ExecuteContext(ctx) }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(grace):
		atomicfile.DiscardAll()
		return ctx.Err()
	}
}

func (a *app) fail(ctx context.Context, err error) {
	text := a.language().Error(err)
	if ctx.Err() != nil {
		text = "interrupted; no partial file was left"
	}
	if a.settings.LogFormat == jsonLogs {
		a.logger(a.stderr).Error().Msg(text)
	} else {
		_, _ = fmt.Fprintln(a.stderr, "axischeck:", text)
	}
}

func (a *app) language() writers.Language { return writers.Language(a.settings.Lang) }

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:     "axischeck",
		Example: "  axischeck line4.xlsx    # the same as: axischeck check line4.xlsx",
		Short:   "Check servo axes against STOBER's planetary geared motor catalog",
		Long: "axischeck checks lists of servo axes against STOBER's planetary geared motor catalog (PH, PHV, PHK,\n" +
			"PHQK, PKX), and writes them back with the failures marked. It is not affiliated with STOBER.",
		Version: version(), SilenceUsage: true, SilenceErrors: true, RunE: needsSubcommand,
	}
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %q", err, command.CommandPath()+" --help")
	})
	root.AddCommand(a.checkCommand(), a.serveCommand(), a.explainCommand(), a.templateCommand(), a.catalogCommand(),
		a.rulesCommand(),
		a.columnsCommand(), a.versionCommand())
	return root
}

// needsSubcommand makes a missing or unknown subcommand wrong usage, not success.
func needsSubcommand(command *cobra.Command, arguments []string) error {
	command.SetOut(command.ErrOrStderr())
	if len(arguments) > 0 {
		return fmt.Errorf("unknown command %q for %q", arguments[0], command.CommandPath())
	}
	return errors.Join(command.Help(), errors.New("name a command"))
}

// withCommand makes "axischeck FILE" mean check. A word that is no path stays an unknown command.
func withCommand(root *cobra.Command, arguments []string) []string {
	if len(arguments) == 0 && mousetrap.StartedByExplorer() { // a double click
		return []string{"serve"}
	}
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	isPath := func(argument string) bool {
		_, err := os.Lstat(argument)
		return !strings.HasPrefix(argument, "-") && (err == nil || strings.ContainsAny(argument, `./\*?`))
	}
	if command, _, _ := root.Find(arguments); command != root || !slices.ContainsFunc(arguments, isPath) ||
		strings.HasPrefix(arguments[0], cobra.ShellCompRequestCmd) {
		return arguments
	}
	if !isPath(arguments[0]) && !strings.HasPrefix(arguments[0], "-") {
		return arguments
	}
	return append([]string{"check"}, arguments...)
}
