package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers"
)

func (a *app) catalogCommand() *cobra.Command {
	command := &cobra.Command{Use: "catalog", Short: "Find, show, import and export ratings", RunE: needsSubcommand}
	command.AddCommand(a.listCommand(), a.showCommand(), a.importCommand(), a.exportCommand())
	return command
}

// withCatalog runs a command on the built-in ratings and those of --catalog.
func (a *app) withCatalog(
	command *cobra.Command, run func(ratings *catalog.Catalog, arguments []string) error,
) *cobra.Command {
	a.settings.catalogFlags(command)
	command.RunE = func(command *cobra.Command, arguments []string) error {
		if err := a.prepare(command.Flags()); err != nil {
			return err
		}
		ratings, err := a.settings.catalog(command.Context())
		if err != nil {
			return err
		}
		return run(ratings, arguments)
	}
	return command
}

// ratingFilter selects rating rows by flags.
type ratingFilter struct {
	family, ratio      string
	torque, peakTorque float64
}

func (f *ratingFilter) flags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.family, "family", "", "only this family: PH, PHV, PHK, PHQK or PKX")
	flags.StringVar(&f.ratio, "ratio", "", "only this ratio, to within 3 %, or a range such as 20-30")
	flags.Float64Var(&f.torque, "torque", 0, "only drives whose M2N is at least this many `Nm`")
	flags.Float64Var(&f.peakTorque, "peak-torque", 0, "only drives whose M2acc is at least this many `Nm`")
}

func (f *ratingFilter) apply(ratings *catalog.Catalog) ([]*catalog.Rating, error) {
	if f.family != "" && !slices.ContainsFunc(catalog.Families(), func(family *catalog.Family) bool {
		return strings.EqualFold(family.Name, f.family)
	}) {
		return nil, fmt.Errorf("--family is %q, but must be PH, PHV, PHK, PHQK or PKX", f.family)
	}
	low, high, err := f.ratios()
	return slices.DeleteFunc(ratings.Ratings(), func(r *catalog.Rating) bool {
		return (f.family != "" && !strings.EqualFold(r.Family.Name, f.family)) || r.I < low || r.I > high ||
			r.M2N < f.torque || r.M2acc < f.peakTorque
	}), err
}

func (f *ratingFilter) ratios() (low, high float64, err error) {
	const tolerance = 0.03
	if f.ratio == "" {
		return 0, math.Inf(1), nil
	}
	from, to, isRange := strings.Cut(f.ratio, "-")
	low, err = strconv.ParseFloat(from, 64)
	if isRange && err == nil {
		high, err = strconv.ParseFloat(to, 64)
	} else {
		low, high = low*(1-tolerance), low*(1+tolerance)
	}
	if err != nil {
		return 0, 0, fmt.Errorf("--ratio is %q, but must be a number or a range such as 20-30", f.ratio)
	}
	return low, high, nil
}

func (a *app) listCommand() *cobra.Command {
	var filter ratingFilter
	command := &cobra.Command{
		Use: "list", Short: "Find drives by family, ratio and torque", Args: cobra.NoArgs,
		Example: "  axischeck catalog list --family PH --ratio 20-30 --torque 200",
	}
	filter.flags(command)
	return a.withCatalog(command, func(ratings *catalog.Catalog, _ []string) error {
		found, err := filter.apply(ratings)
		if err != nil {
			return err
		}
		if len(found) == 0 {
			_, _ = fmt.Fprintln(a.stderr,
				`No rating row fits. PKX, most of PHQK and PHK 5 and 7 have none built in: `+
					`see "axischeck catalog import --help", and add them with --catalog.`)
		}
		return writers.ListRatings(a.stdout, found, a.language())
	})
}

func (a *app) showCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "show DRIVE", Short: "Show one drive's ratings and their source", Args: cobra.MinimumNArgs(1),
		Example: "  axischeck catalog show PH522F0250 EZ401U",
	}
	return a.withCatalog(command, func(ratings *catalog.Catalog, words []string) error {
		name := strings.Join(words, " ")
		drive, err := ratings.Find(name)
		if nearest := ratings.Nearest(name); errors.Is(err, catalog.ErrMalformed) && len(nearest) > 0 {
			return fmt.Errorf("%s: %w; nearest listed: %s", name, err, strings.Join(nearest, ", "))
		} else if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return writers.ShowDrive(a.stdout, drive, a.language())
	})
}

func (a *app) exportCommand() *cobra.Command {
	var filter ratingFilter
	var force bool
	command := &cobra.Command{
		Use: "export [FILE]", Short: "Write ratings to a .csv or .xlsx file that --catalog reads back",
		Args: cobra.MaximumNArgs(1),
		Long: "Write ratings to a .csv or .xlsx file that --catalog reads back, with help on each " +
			"column.\nWithout FILE, CSV goes to standard output.",
		Example: "  axischeck catalog export --family PKX my-drives.xlsx    # no built-in rows: a form to fill in",
	}
	filter.flags(command)
	forceFlag(command, &force)
	return a.withCatalog(command, func(ratings *catalog.Catalog, arguments []string) error {
		found, err := filter.apply(ratings)
		if err != nil {
			return err
		}
		if len(arguments) == 0 {
			return writers.ExportRatings(a.stdout, writers.CSV, found, a.language())
		}
		return a.writeRatings(arguments[0], force, found)
	})
}

func (a *app) writeRatings(path string, force bool, ratings []*catalog.Rating) error {
	format, _ := writers.FormatOf(path)
	if format != writers.CSV && format != writers.XLSX {
		return fmt.Errorf("%s: the name must end in .csv or .xlsx", path)
	}
	return a.create(path, force, func(w io.Writer) error {
		return writers.ExportRatings(w, format, ratings, a.language())
	})
}

func (a *app) importCommand() *cobra.Command {
	var out string
	var columns []string
	var force bool
	command := &cobra.Command{
		Use:   "import TEXT... --out FILE",
		Short: "Turn selection tables, copied from the catalog's PDF, into a file for --catalog",
		Args:  cobra.MinimumNArgs(1),
		Long: "Turn selection tables, copied from the catalog's PDF, into a file for --catalog. " +
			"Each row is held to the catalog's\n" +
			"identities. One that does not fit is left out and named, and the exit status is 1.",
		Example: "  pdftotext -layout -f FIRST -l LAST catalog.pdf pkx.txt\n  axischeck catalog import pkx.txt --out " +
			"pkx.csv\n  axischeck check line4.xlsx --catalog pkx.csv",
	}
	command.Flags().StringVar(&out, "out", "", "the .csv or .xlsx `FILE` to write")
	command.Flags().StringSliceVar(&columns, "columns", nil,
		"the columns from left to right, with skip for one that is not needed, if they are not\n"+
			"n2N,M2N,M20,a_th,S,type,M2acc,M2NOT,i,i_exact,n1maxDB (or n1maxDBH,n1maxDBV),n1maxZB,J1,backlash,C2,mass")
	_ = command.MarkFlagRequired("out") // fails only on a name that is no flag
	forceFlag(command, &force)
	a.settings.languageFlag(command)
	command.RunE = func(command *cobra.Command, paths []string) error {
		if err := a.prepare(command.Flags()); err != nil {
			return err
		}
		imported, err := readers.ImportRatings(command.Context(), paths, columns)
		for _, remark := range slices.Concat(imported.LeftOut, imported.Warnings) {
			_, _ = fmt.Fprintln(a.stderr, oneLine(a.language().Error(remark)))
		}
		if err == nil {
			err = a.writeRatings(out, force, imported.Ratings)
		}
		if err != nil {
			return err
		}
		_, err = fmt.Fprintf(a.stdout, "%d rows imported, %d left out\n", len(imported.Ratings),
			len(imported.LeftOut))
		if err == nil && len(imported.LeftOut) > 0 {
			return errFindings
		}
		return err
	}
	return command
}
