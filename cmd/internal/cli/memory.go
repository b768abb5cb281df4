package cli

import (
	"os"
	"runtime/debug"
)

// ballast counts as live heap, but is never touched and so takes no memory.
var ballast [][]byte

// tuneMemory has the collector run when the heap has grown by 16 MB plus a quarter of
// its size. A run makes much short-lived data, so by default a small heap would
// be collected hundreds of times a second, and a large one would double. GOGC
// in the environment turns this off.
func tuneMemory() {
	if os.Getenv("GOGC") == "" && ballast == nil {
		ballast = append(ballast, make([]byte, 64<<20))
		debug.SetGCPercent(25)
	}
}

// collectLessOften makes that 40 MB, for a run that keeps little for long: one without a workbook, or of many files.
func collectLessOften() {
	if len(ballast) == 1 {
		ballast = append(ballast, make([]byte, 96<<20))
	}
}
