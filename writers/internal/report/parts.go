package report

import (
	"cmp"
	"encoding/csv"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/book"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// partKey has no drive for the axes that lack one, and no winding where that is open.
type partKey struct {
	drive string
	n1N   float64
}

// part is one line of the parts list.
type part struct {
	partKey
	quantity int
	worst    rules.Status
	axes     []partAxis
}

type partAxis struct {
	path, name string
	notes      []string
}

// partsList adds up the drives of all files.
type partsList struct {
	words.Run
	out        io.Writer
	asWorkbook bool
	parts      map[partKey]*part
	paths      []string
	errors     []string
}

// NewParts returns the writer of the parts list, as CSV or as a workbook.
func NewParts(w io.Writer, run words.Run, asWorkbook bool) Writer {
	return &partsList{Run: run.ForCustomer(), out: w, asWorkbook: asWorkbook, parts: map[partKey]*part{}}
}

func (l *partsList) Axis(axis *Axis) error {
	if axis.Table.IsCycle {
		return nil
	}
	count, unreadable := axis.Quantity()
	if axis.Drives.State == rules.Given {
		count *= int(axis.Drives.Value)
	}
	key := partKey{drive: axis.DriveName()}
	if windings := windingsOf(axis.Axis); len(windings) == 1 {
		key.n1N = windings[0]
	}
	if l.parts[key] == nil {
		l.parts[key] = &part{partKey: key}
	}
	p, notes := l.parts[key], l.notes(axis.Axis)
	if unreadable != "" {
		notes = append(notes, l.T("its quantity \"%s\" was counted as 1", unreadable))
	}
	p.quantity, p.worst = p.quantity+count, max(p.worst, axis.Result.Verdict)
	p.axes = append(p.axes, partAxis{axis.Path, strings.Clone(l.Name(axis.Axis)), notes})
	return nil
}

// windingsOf lists the rated speeds that the axis leaves possible.
func windingsOf(axis *pipeline.Axis) (speeds []float64) {
	drive := axis.Result.Drive
	if drive.Winding > 0 {
		return []float64{drive.Winding}
	}
	for _, r := range drive.Ratings {
		speeds = append(speeds, r.N1N)
	}
	if speeds == nil && axis.N1N.State == rules.Given && axis.ChosenDrive == "" {
		return []float64{axis.N1N.Value}
	}
	return speeds
}

func (l *partsList) notes(axis *pipeline.Axis) (notes []string) {
	switch {
	case axis.DriveName() == "":
		notes = append(notes, l.T("has no drive yet"))
	case axis.Result.Verdict == rules.Fail:
		notes = append(notes, l.T("fails"))
	case axis.Result.Verdict == rules.Incomplete:
		notes = append(notes, l.T("is incomplete"))
	}
	if axis.Typical != nil || (axis.Sizing != nil && axis.Sizing.Assumed != nil) {
		notes = append(notes, l.T("rests on typical values"))
	}
	if len(windingsOf(axis)) > 1 {
		notes = append(notes, l.T("its rated speed must still be chosen"))
	}
	if code := axis.Protection; code.State == rules.Given && code.Value >= 60 && code.Value <= 66 {
		notes = append(notes, l.T("needs the motor's option IP66"))
	}
	if axis.Struck {
		notes = append(notes, l.T("is struck through in its list"))
	}
	return append(notes, l.brake(axis)...)
}

// brake gives the torque with no help from the gear's losses.
func (l *partsList) brake(axis *pipeline.Axis) []string {
	figures := axis.Result.Figures
	if axis.Advice != nil && axis.Advice.Typical != nil {
		figures = axis.Advice.Typical.Result.Figures
	}
	torque, ratio := figures.HoldingTorque(), axis.Result.Drive.Ratio
	if figures.Rating != nil {
		ratio = figures.Rating.I
	}
	switch atMotor := torque / ratio; {
	case !(torque > 0):
		return nil
	case words.Finite(atMotor):
		return []string{l.T("holds a load, so a brake is needed: the load alone is %s at the motor",
			l.Quantity(atMotor, "Nm"))}
	default:
		return []string{l.T("holds a load, so a brake is needed")}
	}
}

func (l *partsList) File(file *File) error {
	if l.paths = append(l.paths, file.Path); file.Err != nil {
		l.errors = append(l.errors, l.T("This list may lack the drives of %s: %s", file.Path, l.Error(file.Err)))
	}
	return nil
}

// texts names the axes, with their files if there are several, and joins their notes.
func (l *partsList) texts(p *part) (axes, note string) {
	var names, notes []string
	for _, axis := range p.axes {
		name := axis.name
		if len(l.paths) > 1 {
			name += " (" + filepath.Base(axis.path) + ")"
		}
		if names = append(names, name); axis.notes != nil {
			notes = append(notes, name+": "+strings.Join(axis.notes, "; ")+".")
		}
	}
	return strings.Join(names, ", "), strings.Join(notes, " ")
}

func (l *partsList) Close(*Outcome) error {
	parts := slices.SortedFunc(maps.Values(l.parts), func(a, b *part) int {
		return cmp.Or(cmp.Compare(a.drive, b.drive), cmp.Compare(a.n1N, b.n1N))
	})
	if l.asWorkbook {
		return l.writeWorkbook(parts)
	}
	records := [][]string{strings.Split(signature.PartsHeader, ",")}
	for _, p := range parts {
		axes, note := l.texts(p)
		winding := ""
		if p.n1N > 0 {
			winding = strconv.FormatFloat(p.n1N, 'f', -1, 64)
		}
		records = append(records, []string{Inert(p.drive), winding, strconv.Itoa(p.quantity), Inert(axes), Inert(note)})
	}
	for _, text := range l.errors {
		records = append(records, []string{"", "", "", "", Inert(text)})
	}
	return csv.NewWriter(l.out).WriteAll(records)
}

func (l *partsList) writeWorkbook(parts []*part) error {
	const longestCell = 32_000
	workbook, name := fresh.New(), l.T("Parts list")
	defer workbook.Close()
	wrapped := &excelize.Alignment{Vertical: "top", Horizontal: "left", WrapText: true}
	plain := workbook.Style(excelize.Style{Alignment: wrapped})
	workbook.Track(workbook.SetDocProps(&excelize.DocProperties{Title: signature.OverviewTitle, Creator: "axischeck"}))
	workbook.AddSheet(name)
	workbook.FitToWidth(name)
	sheet := workbook.Stream(name, []float64{40, 10, 11, 44, 70}, ooxml.Position{Row: 1})
	sheet.Add(fresh.Texts(workbook.Header, strings.Split(signature.PartsHeader, ",")...)...)
	for _, p := range parts {
		axes, note := l.texts(p)
		style, winding := plain, excelize.Cell{}
		if p.worst >= rules.Incomplete {
			style = workbook.Style(excelize.Style{Alignment: wrapped, Fill: fresh.Solid(book.VerdictColor(p.worst))})
		}
		if p.n1N > 0 {
			winding = fresh.Number(p.n1N, plain)
		}
		sheet.Add(fresh.Text(p.drive, style), winding, fresh.Number(float64(p.quantity), plain),
			fresh.Text(ooxml.Clip(axes, longestCell), plain), fresh.Text(ooxml.Clip(note, longestCell), plain))
	}
	for _, text := range l.errors {
		sheet.Add(fresh.Texts(plain, "", "", "", "", text)...)
	}
	sheet.End()
	return workbook.Write(l.out)
}
