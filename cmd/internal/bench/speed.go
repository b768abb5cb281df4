//go:build unix

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"syscall"
)

func speed(axischeck, python, folder string) error {
	in := func(name string) string { return filepath.Join(folder, name) }
	if _, err := helper("generate", folder).run(); err != nil {
		return err
	}
	if err := os.WriteFile(in("peer.py"), openpyxlPeer, 0o666); err != nil {
		return err
	}
	syscall.Sync() // or the first jobs would wait for the disk to take the inputs
	check := func(name string, flags ...string) process {
		return process{1, append([]string{axischeck, "check", in(name), "--out", in("out")}, flags...)}
	}
	peer := func(name string) process {
		return process{0, []string{python, in("peer.py"), in(name), in("peer.xlsx")}}
	}
	used, err := sideBySide(speedRounds,
		check("20k.xlsx"), peer("20k.xlsx"), helper("repack", in("out/20k.checked.xlsx")), check("mechanisms.xlsx"),
		check("200k.xlsx"),
		check("1m.csv", "--format", "csv", "--no-workbook", "--no-suggest"), helper("bare", in("1m.csv")),
		check("traced.csv", "--cycles", in("trace.csv")),
		check("many", "--jobs", "1"), check("many", "--jobs", "2"), check("many/000.xlsx"), peer("many/000.xlsx"),
		check("blanks.xlsx"), check("unsized.xlsx", "--size"))
	if err != nil {
		return err
	}
	medium, mediumPeer, floor, mechanisms, large, csv, csvPeer, trace := used[0], used[1], used[2], used[3], used[4],
		used[5], used[6], used[7]
	oneJob, twoJobs, small, smallPeer := used[8], used[9], used[10], used[11]

	var s scores
	row := func(job, measured string, result float64, relation string, target float64) {
		fmt.Printf("| %s | %s | %.3g | %s %.3g | %s |\n", job, measured, result, relation, target,
			s.verdict((relation == "≥") == (result >= target)))
	}
	times := func(a, b usage) string { return fmt.Sprintf("%.3g s against %.3g s", a.seconds, b.seconds) }
	fmt.Println("| Job | Measured | Result | Target | |\n|---|---|---|---|---|")
	row("20 000 axes, xlsx: times as fast as openpyxl", times(medium, mediumPeer), mediumPeer.seconds/medium.seconds,
		"≥", 12)
	row("The same: share of its memory", fmt.Sprintf("%.0f MB against %.0f MB", medium.megabytes,
		mediumPeer.megabytes), medium.megabytes/mediumPeer.megabytes, "≤", 0.25)
	fmt.Printf("| The same: times as long as the floor | %s | %.3g | | |\n", times(medium, floor),
		medium.seconds/floor.seconds)
	row("20 000 mechanisms: times as long as operating points", times(mechanisms, medium),
		mechanisms.seconds/medium.seconds, "≤", 2)
	row("The same with five blanks each: times as long as complete ones", times(used[12], mechanisms),
		used[12].seconds/mechanisms.seconds, "≤", 2)
	row("200 000 axes, xlsx: times as long as 20 000", times(large, medium), large.seconds/medium.seconds, "≤", 12)
	row("The same: MB", "", large.megabytes, "<", 600)
	row("1 000 000 axes, CSV: times as long as a bare pass", times(csv, csvPeer), csv.seconds/csvPeer.seconds, "≤", 4)
	row("The same: MB", "", csv.megabytes, "<", 100)
	row("A trace of 1 000 000 samples, with suggestions: seconds", "", trace.seconds, "<", 3)
	row("The same: MB", "", trace.megabytes, "<", 300)
	row("500 workbooks: times as fast with two jobs as with one", times(twoJobs, oneJob),
		oneJob.seconds/twoJobs.seconds, "≥", 1.6)
	row("One workbook of 50 axes: share of openpyxl's time", times(small, smallPeer), small.seconds/smallPeer.seconds,
		"≤", 1.0/3)
	row("Sizing 1000 mechanisms with five blanks each: seconds", "", used[13].seconds, "<", 5)
	change, err := pageChange(axischeck, in("100.xlsx"))
	if err != nil {
		return err
	}
	row("The page, 100 axes with blanks: seconds from an answer to the new results", "", change, "<", 0.2)
	if change, err = pageChange(axischeck, in("20k.xlsx")); err != nil {
		return err
	}
	row("The same with 20 000 operating points", "", change, "<", 3)
	return s.err()
}
