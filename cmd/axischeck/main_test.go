package main

import (
	"errors"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/axischeck/axischeck/internal/testkit"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"axischeck": main}) }

// TestScripts runs the command as a process of its own, on the files of each script in testdata.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status},
		Setup: func(env *testscript.Env) error {
			env.Setenv("SAMPLES", testkit.Root("samples"))
			env.Setenv("CASES", testkit.Root("pipeline", "testdata", "cases"))
			return nil
		},
	})
}

// status runs "status N ARGUMENTS..." as axischeck, and wants the exit status N.
func status(script *testscript.TestScript, _ bool, arguments []string) {
	got := 0
	err := script.Exec("axischeck", arguments[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(got) != arguments[0] {
		script.Fatalf("exit status %d, want %s", got, arguments[0])
	}
}
