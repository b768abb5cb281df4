// Command axischeck checks lists of servo axes against STOBER's planetary geared
// motor catalog, and writes them back with the failures marked.
package main

import (
	"os"

	"github.com/axischeck/axischeck/cmd/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr))
}
