package writers

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/gocarina/gocsv"
	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/report"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// ratingHelp explains the columns of [catalog.Record], in their order.
var ratingHelp = []struct {
	name string
	help words.Phrase
}{
	{"family", "PH, PHV, PHK, PHQK or PKX"},
	{"gear", "Designation without the motor, such as P731SGSS0050 KX701VF0030 MF"},
	{"motor", "Such as EZ703U"},
	{"n1N", "Rated motor speed in rpm; one row for each winding"},
	{"i_exact", "Exact ratio, as a number or a fraction such as 12943/55"},
	{"eta", "Efficiency of the gear unit, such as 0.93"},
	{"M2N", "Output torque at rated speed in Nm"},
	{"M20", "Output torque at standstill in Nm"},
	{"S", "Load index: the gear unit's nominal torque over M2N"},
	{"a_th", "Parameter of the thermal limit"},
	{"M2acc", "Permitted acceleration torque in Nm; M2accHT for reduced backlash"},
	{"M2NOT", "Permitted emergency-stop torque in Nm"},
	{"n1maxDBH", "Permitted mean input speed in rpm for EL1 and EL2 (PKX: also EL5 and EL6)"},
	{"n1maxDBV", "The same for the other mounting positions"},
	{"n1maxZB", "Permitted peak input speed in rpm"},
	{"J1", "Inertia at the input with the motor in 10⁻⁴ kg·m²"},
	{"backlash", "Backlash in arcmin"},
	{"C2", "Torsional stiffness in Nm/arcmin"},
	{"mass", "Mass in kg; orders the suggestions"},
	{"source", "Where the row is from, such as a catalog page; shown with each result"},
}

// exported is a rating as a file gets it. A whole ratio loses its "/1", which
// a spreadsheet would take for a date.
func exported(r *catalog.Rating) catalog.Record {
	record := r.Record()
	record.I = strings.TrimSuffix(record.I, "/1")
	return record
}

func recordValues(record catalog.Record) []string {
	return []string{
		record.Family, record.Gear, record.Motor, record.N1N, record.I, record.Eta, record.M2N, record.M20, record.S,
		record.Ath, record.M2acc,
		record.M2NOT, record.N1maxDBH, record.N1maxDBV, record.N1maxZB, record.J1, record.Backlash, record.C2,
		record.Mass, record.Source,
	}
}

// ListRatings writes a table of rating rows.
func ListRatings(w io.Writer, ratings []*catalog.Rating, language Language) error {
	l, table := language.words(), tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, l.T("Drive\tFamily\tn1N [rpm]")+"\ti\tM2N [Nm]\tM2acc [Nm]\tM2NOT [Nm]\tkg")
	for _, r := range ratings {
		fmt.Fprintln(table, strings.Join([]string{
			r.String(), r.Family.Name, l.Exact(r.N1N), l.Digits(r.I, 4), l.Exact(r.M2N), l.Exact(r.M2acc),
			l.Exact(r.M2NOT), l.Exact(r.Mass),
		}, "\t"))
	}
	return table.Flush()
}

// ShowDrive writes one drive's ratings, a column for each winding, and its shaft loads.
func ShowDrive(w io.Writer, drive catalog.Drive, language Language) error {
	l, table := language.words(), tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s (%s)\n\n", drive.Name, drive.Family.Name)
	if len(drive.Ratings) == 0 {
		fmt.Fprintln(table,
			l.T(`No rating row. Take it from the catalog's PDF with "axischeck catalog import", and add it with `+
				`--catalog.`))
	} else {
		const firstFigure = 3
		for i, help := range ratingHelp[firstFigure : len(ratingHelp)-1] {
			fmt.Fprint(table, help.name)
			for _, r := range drive.Ratings {
				fmt.Fprint(table, "\t",
					strings.Replace(recordValues(exported(r))[firstFigure+i], ".", l.T("{decimal mark}."), 1))
			}
			fmt.Fprintln(table, "\t"+l.T(help.help))
		}
		if peak := drive.Ratings[0].Mmax; peak > 0 {
			fmt.Fprintln(table, "Mmax"+strings.Repeat("\t"+l.Exact(peak), len(drive.Ratings))+"\t"+
				l.T("The motor's least peak torque in Nm that the tables imply (ours)"))
		}
		fmt.Fprintf(table, "\n%s%s\n", l.T("Source: "), report.Printable(words.Source(drive)))
	}
	s := drive.Shaft
	fmt.Fprintf(table, "\n%s\nz2\t%s mm\nF2ax100\t%s N\nF2rad100\t%s N\nF2radacc\t%s N\nM2k100\t%s Nm\nM2kacc\t%s Nm\n",
		l.T("Shaft loads (bearing %s)", s.Bearing),
		l.Exact(s.Z2), l.Exact(s.F2ax100), l.Exact(s.F2rad100), l.Exact(s.F2radAcc), l.Exact(s.M2k100),
		l.Exact(s.M2kAcc))
	return table.Flush()
}

// ExportRatings writes rating rows as [CSV] or [XLSX], with help on each column
// above the header, for [readers.ReadRatings] to read back.
func ExportRatings(w io.Writer, format Format, ratings []*catalog.Rating, language Language) error {
	l := language.words()
	switch format {
	case XLSX:
		return exportWorkbook(w, ratings, l)
	case CSV:
		var help strings.Builder
		for _, column := range ratingHelp {
			fmt.Fprintf(&help, "# %s: %s\n", column.name,
				strings.NewReplacer(",", "", ";", " -").Replace(l.T(column.help)))
		}
		records := make([]catalog.Record, len(ratings))
		for i, r := range ratings {
			records[i] = exported(r)
			records[i].Source = report.Inert(records[i].Source)
		}
		if _, err := io.WriteString(w, help.String()); err != nil {
			return err
		}
		return gocsv.Marshal(records, w)
	default:
		return fmt.Errorf("ratings are exported as csv or xlsx, not %s", format)
	}
}

func exportWorkbook(w io.Writer, ratings []*catalog.Rating, l words.Language) error {
	const ratioColumn, headerRow = 4, 2
	book, name := fresh.New(), l.T("Ratings")
	defer book.Close()
	book.AddSheet(name)
	book.FitToWidth(name)
	asText := book.Style(excelize.Style{NumFmt: 49, Alignment: &excelize.Alignment{Horizontal: "right"}})
	widths := slices.Repeat([]float64{15}, len(ratingHelp))
	widths[1], widths[len(widths)-1] = 33, 24
	sheet := book.Stream(name, widths, ooxml.Position{Row: headerRow, Column: 3})
	sheet.StyleColumn(ratioColumn+1, asText) // or a typed 28/3 becomes a date
	var help, header []excelize.Cell
	for _, column := range ratingHelp {
		help, header = append(help, fresh.Text(l.T(column.help), book.Help)),
			append(header, fresh.Text(column.name, book.Header))
	}
	sheet.Add(help...)
	sheet.Add(header...)
	for _, r := range ratings {
		values := recordValues(exported(r))
		cells := fresh.Texts(0, values...)
		for i, text := range values[:len(values)-1] {
			if value, err := strconv.ParseFloat(text, 64); err == nil {
				cells[i] = fresh.Number(value, 0)
			}
		}
		cells[ratioColumn].StyleID = asText
		sheet.Add(cells...)
	}
	sheet.Filter(headerRow, 1, len(ratingHelp))
	sheet.End()
	return book.Write(w)
}
