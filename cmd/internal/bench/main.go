//go:build unix

// Command bench times whole axischeck processes beside their peers, and prints
// each target with what was measured. It needs a Unix and openpyxl.
//
//	bench AXISCHECK PYTHON FOLDER
package main

import (
	"cmp"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

const rounds = 3

func main() {
	var err error
	switch arguments := os.Args[1:]; {
	case len(arguments) == 2 && arguments[0] == "bare":
		err = barePass(arguments[1])
	case len(arguments) == 2 && arguments[0] == "generate":
		err = generate(arguments[1])
	case len(arguments) == 3:
		err = bench(arguments[0], arguments[1], arguments[2])
	default:
		err = errors.New("usage: bench AXISCHECK PYTHON FOLDER")
	}
	if err != nil {
		log.Fatal(err)
	}
}

// process is a command with the exit status that it must give.
type process struct {
	status int
	words  []string
}

type usage struct{ seconds, megabytes float64 }

func (p process) run() (usage, error) {
	command, start := exec.Command(p.words[0], p.words[1:]...), time.Now()
	command.Stderr = os.Stderr
	if err := command.Run(); command.ProcessState.ExitCode() != p.status {
		return usage{}, errors.Join(fmt.Errorf("%s: want status %d", strings.Join(p.words, " "), p.status), err)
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
func sideBySide(processes ...process) ([]usage, error) {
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
		results[i] = usage{all[rounds/2].seconds, slices.MaxFunc(all, func(a, b usage) int { return cmp.Compare(a.megabytes, b.megabytes) }).megabytes}
	}
	return results, nil
}

func bench(axischeck, python, folder string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	in := func(name string) string { return filepath.Join(folder, name) }
	// In a process of its own: a child's peak memory starts at its parent's.
	if _, err := (process{0, []string{self, "generate", folder}}).run(); err != nil {
		return err
	}
	if err := os.WriteFile(in("peer.py"), openpyxlPeer, 0o666); err != nil {
		return err
	}
	check := func(name string, flags ...string) process {
		return process{1, append([]string{axischeck, "check", in(name), "--out", in("out")}, flags...)}
	}
	peer := func(name string) process {
		return process{0, []string{python, in("peer.py"), in(name), in("peer.xlsx")}}
	}
	used, err := sideBySide(
		check("20k.xlsx"), peer("20k.xlsx"), check("200k.xlsx"),
		check("1m.csv", "--format", "csv", "--no-workbook", "--no-suggest"), process{0, []string{self, "bare", in("1m.csv")}},
		check("many", "--jobs", "1"), check("many", "--jobs", "2"), check("many/000.xlsx"), peer("many/000.xlsx"))
	if err != nil {
		return err
	}
	return tabulate(used[0], used[1], used[2], used[3], used[4], used[5], used[6], used[7], used[8])
}

func tabulate(medium, mediumPeer, large, csv, csvPeer, oneJob, twoJobs, small, smallPeer usage) error {
	fmt.Println("| Job | Measured | Result | Target | |\n|---|---|---|---|---|")
	missed := 0
	row := func(job, measured string, result float64, relation string, target float64) {
		verdict := "met"
		if (relation == "≥") != (result >= target) {
			verdict = "**missed**"
			missed++
		}
		fmt.Printf("| %s | %s | %.3g | %s %.3g | %s |\n", job, measured, result, relation, target, verdict)
	}
	times := func(a, b usage) string { return fmt.Sprintf("%.3g s against %.3g s", a.seconds, b.seconds) }
	row("20 000 axes, xlsx: times as fast as openpyxl", times(medium, mediumPeer), mediumPeer.seconds/medium.seconds, "≥", 6)
	row("The same: share of its memory", fmt.Sprintf("%.0f MB against %.0f MB", medium.megabytes, mediumPeer.megabytes), medium.megabytes/mediumPeer.megabytes, "≤", 1.0/3)
	row("200 000 axes, xlsx: times as long as 20 000", times(large, medium), large.seconds/medium.seconds, "≤", 12)
	row("The same: MB", "", large.megabytes, "<", 600)
	row("1 000 000 axes, CSV: times as long as a bare pass", times(csv, csvPeer), csv.seconds/csvPeer.seconds, "≤", 4)
	row("The same: MB", "", csv.megabytes, "<", 100)
	row("500 workbooks: times as fast with two jobs as with one", times(twoJobs, oneJob), oneJob.seconds/twoJobs.seconds, "≥", 1.6)
	row("One workbook of 50 axes: share of openpyxl's time", times(small, smallPeer), small.seconds/smallPeer.seconds, "≤", 1.0/3)
	if missed > 0 {
		return fmt.Errorf("%d targets missed", missed)
	}
	return nil
}
