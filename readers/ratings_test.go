package readers_test

import (
	"fmt"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
)

const (
	ratingHeader = "family,gear,motor,n1N,i_exact,eta,M2N,M20,S,a_th,M2acc,M2NOT,n1maxDBH,n1maxDBV,n1maxZB,J1," +
		"backlash,C2,mass,source"
	ratingRow = "PKX,P731SGSS0050 KX701VF0030 MF,EZ703U,3000,15/1,0.96,238,300,1.8,40,700,1250,2100,1900,4000,35," +
		"4,50,45,invented"
)

func TestRatingsAsPeopleSaveThem(t *testing.T) {
	german := strings.NewReplacer(",", ";", ".", ",", "1250", "1.250")
	for name, path := range map[string]string{
		"plain":    text(t, ratingHeader, ratingRow),
		"German":   text(t, german.Replace(ratingHeader), german.Replace(ratingRow)),
		"workbook": kit.AxisList(ratingHeader, ratingRow).Save(t),
	} {
		ratings, err := readers.ReadRatings(t.Context(), path, readers.DecimalFromFile)
		kit.Must(t, err)
		if r := ratings[0]; r.I != 15 || r.Eta != 0.96 || r.M2NOT != 1250 ||
			!strings.HasPrefix(r.Source, "invented [list.") || !strings.HasSuffix(r.Source, ":2]") {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestABadRatingNamesItsRow(t *testing.T) {
	spoilt := func(old, replacement string) []string {
		return []string{ratingHeader, "", strings.Replace(ratingRow, old, replacement, 1)}
	}
	for want, lines := range map[string][]string{
		"K3: row 3: M2acc is blank":      spoilt(",700,", ",,"),
		`K3: row 3: M2acc is "tbd"`:      spoilt(",700,", ",tbd,"),
		`K3: row 3: M2acc is "0"`:        spoilt(",700,", ",0,"),
		`K3: row 3: M2acc is "0.7 kNm"`:  spoilt(",700,", ",0.7 kNm,"),
		`E3: row 3: i_exact is "15/0"`:   spoilt("15/1", "15/0"),
		`A3: row 3: family is "PH"`:      spoilt("PKX", "PH"),
		"row 3 has more cells":           spoilt("1.8", "1,8"),
		"row 3 rates the same gear":      {ratingHeader, ratingRow, strings.Replace(ratingRow, "SGSS", "SPDS", 1)},
		"the header lacks a_th":          {strings.Replace(ratingHeader, "a_th", "heat", 1), ratingRow},
		"are both the column M2N":        {ratingHeader + ",M2N", ratingRow},
		"the rating table has no rows":   {ratingHeader},
		"no rating table found: the hea": {kit.Header, kit.Passing},
	} {
		_, err := readers.ReadRatings(t.Context(), text(t, lines...), readers.DecimalFromFile)
		kit.Contains(t, fmt.Sprint(err), "list.csv: ", want)
	}
}
