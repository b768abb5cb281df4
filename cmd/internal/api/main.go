// Command api lists what a program can rely on in the module's public packages, one fact a line.
// Given the lists of earlier releases, it fails if any of their lines no longer holds.
//
//	go run ./cmd/internal/api [RELEASED.txt...]
//
// A type goes by its public name, so that one which moves behind an alias is no change.
// apidiff cannot do that.
package main

import (
	"errors"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(releases []string) error {
	packages, err := publicPackages()
	if err != nil {
		return err
	}
	facts := factsOf(packages)
	if len(releases) == 0 {
		_, err = fmt.Println(strings.Join(facts, "\n"))
		return err
	}
	var broken []error
	for _, path := range releases {
		released, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		for line := range strings.Lines(string(released)) {
			fact := strings.TrimSpace(line)
			if _, holds := slices.BinarySearch(facts, fact); !holds {
				broken = append(broken, fmt.Errorf("%s: no longer holds: %s", path, fact))
			}
		}
	}
	return errors.Join(broken...)
}

// publicPackages loads the packages that another module can import from the one in the working folder.
func publicPackages() (packages []*types.Package, err error) {
	list := exec.Command("go", "list", "-export", "-deps", "-f",
		"{{.ImportPath}}\t{{.Export}}\t{{and (not .DepOnly) (ne .Name \"main\")}}", "./...")
	list.Stderr = os.Stderr
	output, err := list.Output()
	if err != nil {
		return nil, err
	}
	compiled := map[string]string{}
	imports := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})
	for line := range strings.Lines(string(output)) {
		columns := strings.Split(strings.TrimSpace(line), "\t")
		path, isOwnLibrary := columns[0], columns[2] == "true"
		compiled[path] = columns[1]
		if isOwnLibrary && !slices.Contains(strings.Split(path, "/"), "internal") {
			p, err := imports.Import(path)
			if err != nil {
				return nil, err
			}
			packages = append(packages, p)
		}
	}
	return packages, nil
}
