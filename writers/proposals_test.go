package writers_test

import (
	"fmt"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
)

var inOwnWords = strings.NewReplacer("M2acc", "Knife peak torque [Nm]", "F2rad", "Radial kerb bump [N]")

func withProposals(t *testing.T) (book, string) {
	t.Helper()
	first := checkAgain(t, kit.AxisList(inOwnWords.Replace(kit.Header), kit.Passing).Save(t))
	first.says(t, "incomplete", "Read as proposed")
	return open(t, first.file.Output), first.file.Accept.Name()
}

func TestOneYesAcceptsAllProposalsAndNoLaterOnes(t *testing.T) {
	b, accept := withProposals(t)
	accepted := checkAgain(t, b.save(b.SetCellStr(asking, accept, "yes")))
	accepted.says(t, "pass")
	checkAgain(t, accepted.file.Output).says(t, "pass")

	checkAgain(t, b.save(b.SetCellStr("Axes", "P1", "Axial kerb bump [N]"))).
		says(t, "incomplete", `Read as proposed: "Axial kerb bump [N]"`)
}

func TestNoAcceptsNoProposal(t *testing.T) {
	b, accept := withProposals(t)
	checkAgain(t, b.save(b.SetCellStr(asking, accept, "no"))).says(t, "incomplete")
}

func TestAFigureInARemarkIsAcceptedChangedOrDenied(t *testing.T) {
	list := kit.AxisList(kit.Header+",Remark", strings.Replace(kit.Passing, ",400,", ",,", 1)+",E-stop torque 900 Nm")
	path := annotate(t, list.Save(t), english)
	kit.Contains(t, open(t, path).text(asking), "Which value does this text give", "We propose: 900 Nm.")
	for _, c := range []struct{ cell, answer, verdict string }{
		{"D2", "yes", "fail"}, {"D5", "0.4 kNm", "pass"}, {"D5", "says nothing of this", "pass"},
		{"D5", "much", "incomplete"},
	} {
		b := open(t, path)
		answered := checkAgain(t, b.save(b.SetCellStr(asking, c.cell, c.answer)))
		checkAgain(t, answered.file.Output).says(t, c.verdict)
	}
}

func TestAYesLapsesWithTheWordsThatItWasGivenFor(t *testing.T) {
	row := strings.Replace(kit.Passing, ",400,", ",,", 1)
	for _, c := range []struct{ cell, changed, warning string }{
		{"T2", "as discussed", `the answer "400 Nm" for "E-stop torque 400 Nm" cannot be placed`},
		{"Q1", "Zork (x8)", `the column "Zork (x8)" was not read`},
	} {
		header := strings.Replace(kit.Header, "F2rad", "Zork", 1) + ",Remark"
		meaning := readers.Answer{Kind: readers.ForColumn, Subject: "Zork", Text: "F2rad"}
		b := open(t, annotate(t, kit.AxisList(header, row+",E-stop torque 400 Nm").Save(t), with(meaning)))
		accepted := checkAgain(t, b.save(b.SetCellStr(asking, "D2", "yes")))
		accepted.says(t, "pass")
		b = open(t, accepted.file.Output)
		equal(t, strings.Contains(fmt.Sprint(accepted.file.Warnings), "cannot be placed"), false)
		changed := checkAgain(t, b.save(b.SetCellStr("Axes", c.cell, c.changed)))
		kit.Contains(t, fmt.Sprint(changed.file.Warnings), c.warning)
	}
}
