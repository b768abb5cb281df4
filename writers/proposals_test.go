package writers_test

import (
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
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
	kit.Contains(t, open(t, path).text(asking), "We propose: 900 Nm.")
	for _, c := range []struct{ cell, answer, verdict string }{
		{"D2", "yes", "fail"}, {"D5", "0.4 kNm", "pass"}, {"D5", "says nothing of this", "pass"},
		{"D5", "much", "incomplete"},
	} {
		b := open(t, path)
		answered := checkAgain(t, b.save(b.SetCellStr(asking, c.cell, c.answer)))
		checkAgain(t, answered.file.Output).says(t, c.verdict)
	}
}
