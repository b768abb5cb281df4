// Package report writes the results of a run as text, JSON, CSV, JUnit or an
// xlsx overview, and compares them with a baseline.
package report

import (
	"path/filepath"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// Writer is one format. It gets the axes of each file, then the file.
type Writer interface {
	Axis(axis *Axis) error
	File(file *File) error
	Close(outcome *Outcome) error
}

// Axis is an axis with what the run knows about it.
type Axis struct {
	*pipeline.Axis
	Path     string
	Standing Standing
}

// File is a file with the count of its axes.
type File struct {
	*pipeline.File
	Tally  words.Tally
	Hidden int
	Worked words.WorkedCells
}

// Outcome is the result of the whole run.
type Outcome struct {
	Tally       words.Tally
	Files       int
	FailedFiles int
	Changes     *Changes // nil without a baseline
}

// portable spells a path the same way on every system.
func portable(path string) string { return filepath.ToSlash(path) }
