package patch

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// Sorter is a filter or an Excel table, through which the customer can sort rows.
type Sorter struct {
	ooxml.Range
	sheet *Sheet
	part  string      // of a table
	tree  *ooxml.Node // the same
}

// Sorters lists those of the sheet.
func (s *Sheet) Sorters() (sorters []*Sorter) {
	if filter := s.root.Child("autoFilter"); filter.Get("ref") != "" {
		sorters = append(sorters, &Sorter{Range: ooxml.ParseRange(filter.Get("ref")), sheet: s})
	}
	for _, part := range s.document.workbook.Tables(s.source) {
		if tree, err := s.document.workbook.Tree(part); err == nil {
			sorters = append(sorters, &Sorter{ooxml.ParseRange(tree.Root().Get("ref")), s, part, tree})
		}
	}
	return sorters
}

// IsTable tells an Excel table, which keeps a record of its headers, from a filter.
func (f *Sorter) IsTable() bool { return f.tree != nil }

// CanWiden reports whether further columns with their titles in that row can join it.
// A table that a query fills cannot take any.
func (f *Sorter) CanWiden(titleRow int) bool {
	if !f.IsTable() {
		return true
	}
	root := f.tree.Root()
	return f.From.Row == titleRow && root.Get("headerRowCount") != "0" &&
		cmp.Or(root.Get("tableType"), "worksheet") == "worksheet"
}

// Title returns the name of a table's column, if a place is its header cell. Excel wants the two to match.
func (f *Sorter) Title(at ooxml.Position) (title string, isHeader bool) {
	if !f.IsTable() || at.Row != f.From.Row || !f.Contains(at) || f.tree.Root().Get("headerRowCount") == "0" {
		return "", false
	}
	titles := f.titles()
	if at.Column-f.From.Column >= len(titles) {
		return "", false
	}
	return titles[at.Column-f.From.Column], true
}

func (f *Sorter) titles() (titles []string) {
	for column := range f.tree.Root().Child("tableColumns").All("tableColumn") {
		titles = append(titles, strings.NewReplacer("_x000a_", "\n", "_x000A_", "\n").Replace(column.Get("name")))
	}
	return titles
}

// Takes reports whether columns of these titles can join: those of a table must all differ.
func (f *Sorter) Takes(titles []string) bool {
	if !f.IsTable() {
		return true
	}
	seen := map[string]bool{"": true}
	for _, title := range append(f.titles(), titles...) {
		if seen[strings.ToLower(title)] {
			return false
		}
		seen[strings.ToLower(title)] = true
	}
	return true
}

// Widen takes in the next columns, which have these titles.
func (f *Sorter) Widen(titles []string) {
	f.To.Column += len(titles)
	root := f.sheet.root
	if f.IsTable() {
		root = f.tree.Root().Set("ref", f.String())
		f.addColumns(titles)
		f.sheet.document.setTree(f.part, f.tree)
	} else if name := f.sheet.builtInName("_FilterDatabase"); name != nil {
		name.SetText(fmt.Sprintf("%s!$%s$%d:$%s$%d", ooxml.QuoteSheet(f.sheet.source.Name),
			ooxml.AppendColumn(nil, f.From.Column), f.From.Row, ooxml.AppendColumn(nil, f.To.Column), f.To.Row))
	}
	for _, element := range []*ooxml.Node{
		root.Child("autoFilter"), root.Child("autoFilter").Child("sortState"), root.Child("sortState"),
	} {
		if area := ooxml.ParseRange(element.Get("ref")); area.To.Column == f.To.Column-len(titles) {
			area.To.Column = f.To.Column
			element.Set("ref", area.String())
		}
	}
}

func (f *Sorter) addColumns(titles []string) {
	list, id, count := f.tree.Root().Child("tableColumns"), 0, len(titles)
	for column := range list.All("tableColumn") {
		id, count = max(id, column.Index("id")), count+1
	}
	for i, title := range titles {
		list.Add("tableColumn").SetIndex("id", id+1+i).Set("name", strings.ReplaceAll(title, "\n", "_x000a_"))
	}
	list.SetIndex("count", count)
}
