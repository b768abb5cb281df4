package table

import (
	"strings"

	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// recognize tells a sheet of ours by the signs near its top, where a person may have added rows and
// columns. A page has no names of sheets, and may have a heading above each.
func recognize(sheet *grid.Sheet, mayBePage bool) {
	const headingRows, fewTexts = 3, 8
	place := signature.Sheet(sheet.Name)
	switch top := findSigns(sheet); {
	case place == signature.Questions:
		sheet.Asks = signature.HeadsQuestions(top.title) || top.hasKey || top.hasHeads
		sheet.Ours = sheet.Ours || sheet.Asks || top.title != ""
	case signature.HeadsQuestions(top.title) || top.hasHeads: // it has been renamed or copied, or pasted into a list
		sheet.Asks = top.textsBefore <= fewTexts && !hasRowOfFigures(sheet)
		sheet.Ours = sheet.Asks
	case top.title != "":
		sheet.Ours = sheet.Ours || place >= 0 || (mayBePage && top.at.Column == 1 && top.at.Row <= headingRows)
	}
}

type signs struct {
	title       string
	at          ooxml.Position
	textsBefore int
	hasKey      bool
	hasHeads    bool // those of the questions, with no title above them
}

func findSigns(sheet *grid.Sheet) (s signs) {
	filled := 0
	for row, err := range sheet.Rows {
		filled++
		if err != nil || filled > signature.TopRows {
			break
		}
		if hasHeadsOfQuestions(row) {
			s.hasHeads = true
			return s
		}
		for i := range row.Cells {
			switch text := row.Cells[i].Trimmed(); {
			case strings.HasPrefix(text, signature.SheetTitle):
				s.title, s.at = strings.Clone(text), ooxml.Position{Row: row.Number, Column: i + 1}
				return s
			case text != "" && row.Cells[i].Merge == grid.Own:
				s.textsBefore++
				s.hasKey = s.hasKey || (strings.Contains(text, " ") && signature.LooksLikeKey(text))
			}
		}
	}
	return s
}

func hasHeadsOfQuestions(row *grid.Row) bool {
	const widest = 20
	var texts []string
	for i := range row.Cells[:min(len(row.Cells), widest)] {
		texts = append(texts, row.Cells[i].Trimmed())
	}
	return signature.AreHeadsOfQuestions(texts)
}

// hasRowOfFigures reports a row such as an axis list has, and the sheet of questions has not.
func hasRowOfFigures(sheet *grid.Sheet) bool {
	const several = 4
	for row, err := range sheet.Rows {
		if err != nil {
			break
		}
		figures := 0
		for i := range row.Cells {
			if row.Cells[i].Kind == grid.Number || number.Parse(row.Cells[i].Trimmed()).IsBare() {
				figures++
			}
		}
		if figures >= several {
			return true
		}
	}
	return false
}
