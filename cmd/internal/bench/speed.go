//go:build unix

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"syscall"
)

// usages holds what each job of the benchmark has used.
type usages struct {
	points, pointsPeer, floor  usage
	mechanisms, blanks, sizing usage
	large, csv, csvPeer, trace usage
	oneJob, twoJobs            usage
	small, smallPeer           usage

	smallPage, largePage float64 // seconds
}

func speed(axischeck, python, folder string) error {
	if _, err := helper("generate", folder).run(); err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, "peer.py"), openpyxlPeer, 0o666); err != nil {
		return err
	}
	syscall.Sync() // or the first jobs would wait for the disk to take the inputs
	used, err := measure(axischeck, python, folder)
	if err != nil {
		return err
	}
	return used.print()
}

func measure(axischeck, python, folder string) (*usages, error) {
	in := func(name string) string { return filepath.Join(folder, name) }
	check := func(name string, flags ...string) process {
		return process{1, append([]string{axischeck, "check", in(name), "--out", in("out")}, flags...)}
	}
	peer := func(name string) process {
		return process{0, []string{python, in("peer.py"), in(name), in("peer.xlsx")}}
	}
	u := new(usages)
	jobs := []struct {
		result *usage
		process
	}{
		{&u.points, check("20k.xlsx")},
		{&u.pointsPeer, peer("20k.xlsx")},
		{&u.floor, helper("repack", in("out/20k.checked.xlsx"))},
		{&u.mechanisms, check("mechanisms.xlsx")},
		{&u.blanks, check("blanks.xlsx")},
		{&u.sizing, check("unsized.xlsx", "--size")},
		{&u.large, check("200k.xlsx")},
		{&u.csv, check("1m.csv", "--format", "csv", "--no-workbook", "--no-suggest")},
		{&u.csvPeer, helper("bare", in("1m.csv"))},
		{&u.trace, check("traced.csv", "--cycles", in("trace.csv"))},
		{&u.oneJob, check("many", "--jobs", "1")},
		{&u.twoJobs, check("many", "--jobs", "2")},
		{&u.small, check("many/000.xlsx")},
		{&u.smallPeer, peer("many/000.xlsx")},
	}
	var processes []process
	for _, job := range jobs {
		processes = append(processes, job.process)
	}
	results, err := sideBySide(speedRounds, processes...)
	if err != nil {
		return nil, err
	}
	for i, job := range jobs {
		*job.result = results[i]
	}
	u.smallPage, err = pageChange(axischeck, in("100.xlsx"))
	if err != nil {
		return nil, err
	}
	u.largePage, err = pageChange(axischeck, in("20k.xlsx"))
	return u, err
}

// bounds are what a result must stay within. Most results have none.
type bounds struct{ least, most float64 }

func (u *usages) print() error {
	var s scores
	row := func(job, measured string, result float64, b bounds) {
		target, score := "", ""
		if b.least > 0 {
			target, score = fmt.Sprintf("≥ %g", b.least), s.verdict(result >= b.least)
		} else if b.most > 0 {
			target, score = fmt.Sprintf("≤ %g", b.most), s.verdict(result <= b.most)
		}
		fmt.Printf("| %s | %s | %.3g | %s | %s |\n", job, measured, result, target, score)
	}
	timeRatio := func(job string, a, b usage, within bounds) {
		row(job, fmt.Sprintf("%.3g s against %.3g s", a.seconds, b.seconds), a.seconds/b.seconds, within)
	}
	fmt.Println("| Job | Measured | Result | Target | |\n|---|---|---|---|---|")
	timeRatio("20 000 axes, xlsx: openpyxl takes so many times as long", u.pointsPeer, u.points, bounds{least: 10})
	row("The same: our share of its memory",
		fmt.Sprintf("%.0f MB against %.0f MB", u.points.megabytes, u.pointsPeer.megabytes),
		u.points.megabytes/u.pointsPeer.megabytes, bounds{most: 0.3})
	timeRatio("The same: times as long as the floor", u.points, u.floor, bounds{})
	timeRatio("20 000 mechanisms: times as long as operating points", u.mechanisms, u.points, bounds{})
	timeRatio("The same with five blanks each: times as long as complete ones", u.blanks, u.mechanisms, bounds{})
	timeRatio("200 000 axes, xlsx: times as long as 20 000", u.large, u.points, bounds{most: mostGrowth})
	row("The same: MB", "", u.large.megabytes, bounds{most: 600})
	timeRatio("1 000 000 axes, CSV: times as long as a bare pass", u.csv, u.csvPeer, bounds{})
	row("The same: MB", "", u.csv.megabytes, bounds{most: 100})
	row("A trace of 1 000 000 samples, with suggestions: seconds", "", u.trace.seconds, bounds{})
	row("The same: MB", "", u.trace.megabytes, bounds{most: 300})
	timeRatio("500 workbooks: times as long with one job as with two", u.oneJob, u.twoJobs, bounds{})
	timeRatio("One workbook of 50 axes: share of openpyxl's time", u.small, u.smallPeer, bounds{})
	row("Sizing 1000 mechanisms with five blanks each: seconds", "", u.sizing.seconds, bounds{most: 5})
	row("The page, 100 axes with blanks: seconds from an answer to the new results", "", u.smallPage, bounds{most: 0.2})
	row("The same with 20 000 operating points", "", u.largePage, bounds{most: 3})
	return s.err()
}
