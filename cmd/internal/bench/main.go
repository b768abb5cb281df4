//go:build unix

// Command bench times whole axischeck processes beside their peers, and prints
// each target with what was measured. It needs a Unix and openpyxl.
//
//	bench speed AXISCHECK PYTHON FOLDER
//	bench growth AXISCHECK FOLDER [DIMENSION...]
package main

import (
	"cmp"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A job of a second takes a third longer in one round than in the next on a shared machine,
// so the speeds need more rounds than growth, whose target is wide.
const (
	speedRounds  = 5
	growthRounds = 3
)

func main() {
	var err error
	switch arguments := os.Args[1:]; {
	case len(arguments) == 4 && arguments[0] == "speed":
		err = speed(arguments[1], arguments[2], arguments[3])
	case len(arguments) >= 3 && arguments[0] == "growth":
		err = growth(arguments[1], arguments[2], arguments[3:])
	case len(arguments) == 2 && helpers[arguments[0]] != nil:
		err = helpers[arguments[0]](arguments[1])
	default:
		err = errors.New("usage: bench speed AXISCHECK PYTHON FOLDER, or bench growth AXISCHECK FOLDER [DIMENSION...]")
	}
	if err != nil {
		log.Fatal(err)
	}
}

// helpers run in processes of their own: a child's peak memory starts at its parent's.
var helpers = map[string]func(path string) error{
	"bare": barePass, "repack": repack, "generate": generate, "grow": generateGrown,
}

func helper(name, path string) process {
	self, _ := os.Executable() // running it fails then
	return process{0, []string{self, name, path}}
}

// process is a command with the exit status that it must give.
type process struct {
	status int
	words  []string
}

type usage struct{ seconds, megabytes float64 }

func (p process) run() (usage, error) {
	command, start := exec.Command(p.words[0], p.words[1:]...), time.Now()
	var complaints strings.Builder
	command.Stderr = &complaints
	if err := command.Run(); command.ProcessState.ExitCode() != p.status {
		return usage{},
			errors.Join(fmt.Errorf("%s: want status %d: %.500s", strings.Join(p.words, " "), p.status,
				complaints.String()), err)
	}
	resources, _ := command.ProcessState.SysUsage().(*syscall.Rusage)
	bytes := float64(resources.Maxrss)
	if runtime.GOOS != "darwin" {
		bytes *= 1024
	}
	return usage{time.Since(start).Seconds(), bytes / 1e6}, nil
}

// sideBySide runs the processes in turn, several times, and returns for each
// the median time and the highest memory.
func sideBySide(rounds int, processes ...process) ([]usage, error) {
	runs := make([][]usage, len(processes))
	for range rounds {
		for i, p := range processes {
			used, err := p.run()
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], used)
		}
	}
	results := make([]usage, len(processes))
	for i, all := range runs {
		slices.SortFunc(all, func(a, b usage) int { return cmp.Compare(a.seconds, b.seconds) })
		results[i] = usage{
			all[rounds/2].seconds,
			slices.MaxFunc(all, func(a, b usage) int { return cmp.Compare(a.megabytes, b.megabytes) }).megabytes,
		}
	}
	return results, nil
}

// scores prints targets as rows of a table, and counts those that are missed.
type scores struct{ missed int }

func (s *scores) verdict(met bool) string {
	if met {
		return "met"
	}
	s.missed++
	return "**missed**"
}

func (s *scores) err() error {
	if s.missed > 0 {
		return fmt.Errorf("%d targets missed", s.missed)
	}
	return nil
}
