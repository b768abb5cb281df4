package readers_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
)

// Invented rows in the catalog's layout.
const inventedTable = `7 Selection tables                 page 212
n2N M2N M2,0 ath S Type M2acc M2NOT i iexakt n1max n1max n1max J1 Δφ2 C2 m
P7KX (n1N = 3000 rpm, M2acc,max = 800 Nm)
200   238   300   12   1.9   P731SGSS0050 KX701VF0030 MF EZ703U   800   1400   15.00   15/1   2100   1900   4000   31   5.5   48   38
200   173   207   8.7  2.6   P731_0050 KX701_0030 MF EZ702U       570   1400   15.00   15/1   2100   1900   4000   23   5.5   48   35
`

func importText(t *testing.T, text string, columns ...string) readers.Imported {
	t.Helper()
	imported, _ := readers.ImportRatings(t.Context(), []string{kit.Write(t, "table.txt", text)}, columns)
	return imported
}

func figuresOf(ratings ...*catalog.Rating) (text string) {
	for _, r := range ratings {
		text += fmt.Sprintln(r, r.N1N, r.I, r.Eta, r.M2N, r.M20, r.S, r.Ath, r.M2acc, r.M2NOT, r.N1maxDBH, r.N1maxDBV,
			r.N1maxZB, r.J1, r.Backlash, r.C2, r.Mass)
	}
	return text
}

func TestATableImportsHoweverItWasCopied(t *testing.T) {
	const want = "P731SGSS0050 KX701VF0030 MF EZ703U 3000 15 0.96 238 300 1.9 12 800 1400 2100 1900 4000 31 " +
		"5.5 48 38\n" +
		"P731SGSS0050 KX701VF0030 MF EZ702U 3000 15 0.96 173 207 2.6 8.7 570 1400 2100 1900 4000 23 5.5 48 35\n"
	german := strings.NewReplacer(".", ",", "1400", "1.400", "3000 rpm", "3.000 min-1", "\n", "\r\n").
		Replace(inventedTable)
	for name, text := range map[string]string{
		"spaces": inventedTable, "tabs": regexp.MustCompile(`  +`).ReplaceAllString(inventedTable, "\t"),
		"German":  german,
		"no head": strings.Replace(inventedTable, "P7KX (", "", 1), "twice": inventedTable + "\f" + inventedTable,
	} {
		if imported := importText(t, text); figuresOf(imported.Ratings...) != want || imported.LeftOut != nil {
			t.Errorf("%s: %s%v", name, figuresOf(imported.Ratings...), imported.LeftOut)
		}
	}
	reordered := importText(t,
		"P731_0050 KX701_0030 MF EZ703U 200 238 300 12 1.9 800 – 1400 15/1 2100 1900 4000 31 5.5 48 38",
		strings.Split("type,n2N,M2N,M20,a_th,S,M2acc,skip,M2NOT,i_exact,n1maxDBH,n1maxDBV,n1maxZB,J1,backlash,C2,mass",
			",")...)
	kit.Contains(t, want, "EZ703U"+strings.Split(figuresOf(reordered.Ratings...), "EZ703U")[1])
}

func TestARowThatDoesNotFitIsLeftOutWithItsCause(t *testing.T) {
	for _, c := range [][3]string{
		{"200   238", "300   238", "n2N·i = 4500 must be ≈ n1N = 3000"}, {"238", "283", "M2N = 283 must be ≈"},
		{" 300 ", " 393 ", "M20 = 393 must be ≈"},
		{"1.9", "19", "M2N·S"}, {"800   1400", "900   1400", "M2acc = 900 must be ≤ M2acc,max = 800"},
		{"1400", "14000", "M2NOT = 14000"},
		{"15.00", "16.00", "i = 16"}, {"15/1", "151", "i_exact"}, {"1900   4000", "4000", "16 cells, not 17"},
		{"5.5", "5,5", "decimal mark"},
		{"12 ", "012 ", `"012"`}, {"EZ703U", "E2703U", "no type designation"}, {"   12 ", "   120 ", "a_th is far"},
	} {
		_, rows, _ := strings.Cut(inventedTable, "Nm)\n")
		imported := importText(t, strings.TrimSuffix(inventedTable, rows)+strings.Replace(rows, c[0], c[1], 1))
		kit.Contains(t, fmt.Sprint(imported.LeftOut), "table.txt:4: ", c[2])
		if strings.Contains(figuresOf(imported.Ratings...), "EZ703U") {
			t.Errorf("%s was imported", c[1])
		}
	}
}

func TestTheCatalogsOwnTablesGiveTheBuiltInRows(t *testing.T) {
	builtin := figuresOf(catalog.Builtin().Ratings()...)
	for name, want := range map[string]string{"ph.txt": "441 0", "phk.txt": "413 0", "phv-scan.txt": "2 22"} {
		content, err := os.ReadFile(kit.Root("..", "shared", "selection-tables", name))
		if err != nil {
			t.Skip("the catalog's tables are not at hand")
		}
		imported := importText(t, string(content))
		if got := fmt.Sprint(len(imported.Ratings), len(imported.LeftOut)); got != want {
			t.Errorf("%s: %s rows imported and left out, want %s: %q", name, got, want, imported.LeftOut)
		}
		for _, rating := range imported.Ratings {
			if !strings.Contains(builtin, figuresOf(rating)) {
				t.Errorf("%s is not built in", figuresOf(rating))
			}
		}
	}
}
