package readers

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"

	"github.com/gocarina/gocsv"

	"github.com/axischeck/axischeck/catalog"
)

// RatingAnswer returns the answer by which a workbook carries a rating row. Its key is a
// checksum of the row, so that a figure which is typed over cannot become a rating.
func RatingAnswer(r *catalog.Rating) Answer {
	var line strings.Builder
	_ = gocsv.MarshalWithoutHeaders([]catalog.Record{r.Record()}, &line) // cannot fail on a struct of strings
	text := strings.TrimSpace(line.String())
	return Answer{Kind: ForRating, Subject: checksum(text), Text: text, About: r.String(), Source: Fresh}
}

func checksum(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:10])
}

func (a *Answer) rating() (_ *catalog.Rating, isSound bool) {
	var records []catalog.Record
	if a.Subject != checksum(a.Text) || gocsv.UnmarshalWithoutHeaders(strings.NewReader(a.Text), &records) != nil {
		return nil, false
	}
	rating, err := records[0].Rating()
	return rating, err == nil
}

// Ratings lists the rating rows that the list's workbook carries.
func (l *List) Ratings() []*catalog.Rating { return l.source.answers.ratings }
