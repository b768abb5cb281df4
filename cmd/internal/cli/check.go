package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"slices"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"

	"github.com/axischeck/axischeck/internal/atomicfile"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/writers"
)

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check PATH...",
		Short: "Check axis lists and write their annotated workbooks",
		Long: "Check files, or folders searched for .xlsx, .xlsm, .xls, .ods, .csv and .tsv.\nEach gets a " +
			"NAME.checked.xlsx; no input is changed.\n\n" +
			"Exit status: 0 if every axis passes or warns; 1 if one fails or is incomplete;\n" +
			"2 for wrong usage, a file that could not be checked or written, or no axis found.",
		Example: "  axischeck check line4.xlsx\n  axischeck check line4.csv --lang de --set y2=0 --report " +
			"line4.html\n" +
			"  axischeck check projects --out checked --baseline last.json --report last.json",
		RunE: func(command *cobra.Command, paths []string) error {
			if err := a.prepare(command.Flags()); err != nil {
				return err
			}
			if len(paths) == 0 {
				paths = a.settings.Paths
			}
			if len(paths) == 0 {
				return errors.New(`name a file or folder to check; see "axischeck check --help"`)
			}
			return a.check(command.Context(), paths)
		},
	}
	a.settings.checkFlags(command)
	return command
}

func (a *app) check(ctx context.Context, paths []string) error {
	s := &a.settings
	options, err := s.options(ctx)
	if err != nil {
		return err
	}
	files, err := s.find(paths, options)
	if err != nil {
		return err
	}

	// Decoding and compressing run beside the workers; this holds them to --jobs too.
	if s.Jobs > 0 && s.Jobs < runtime.GOMAXPROCS(0) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(s.Jobs))
	}

	progress := newProgress(a.stderr, len(files), s.LogFormat == textLogs)
	defer progress.finish()
	options.Logger = a.logger(progress)
	described := writers.Settings{
		Language: a.language(), Version: version(), Options: options, Catalogs: s.Catalogs, Heading: s.Heading,
	}
	if !s.NoWorkbook {
		options.Annotate = writers.Workbooks(described)
	}
	reports := writers.NewReports(described)
	defer reports.Abandon()
	if err := a.loadBaseline(reports, options.Logger); err != nil {
		return message.At(s.Baseline, err)
	}
	stdout, terminal := console(a.stdout)
	if err := reports.Add(stdout, writers.Format(s.Format), terminal); err != nil {
		return err
	}
	var pending []*atomicfile.File
	for _, path := range s.outputs() {
		file, err := atomicfile.Create(path)
		if err != nil {
			return err
		}
		defer file.Discard()
		if err := s.addOutput(reports, file, path); err != nil {
			return err
		}
		pending = append(pending, file)
	}

	if err := pipeline.Run(ctx, files, options,
		&observer{reports, progress, options.Logger, a.language()}); err != nil {
		return err
	}
	progress.finish()
	return finish(ctx, reports, pending)
}

// outputs lists the reports and the parts list.
func (s *settings) outputs() []string {
	if s.Parts == "" {
		return s.Reports
	}
	return append(slices.Clone(s.Reports), s.Parts)
}

// find lists the files to check, and makes sure that no output would replace an input.
func (s *settings) find(paths []string, options pipeline.Options) ([]pipeline.File, error) {
	inputs := slices.DeleteFunc(append(slices.Clone(s.Catalogs), s.Config, s.Since),
		func(path string) bool { return path == "" })
	for _, file := range options.Read.CycleFiles {
		inputs = append(inputs, file.Path)
	}
	files := pipeline.Find(paths, pipeline.Layout{Out: s.Out, OtherInputs: inputs, Reports: s.outputs()})
	if s.Since != "" && len(files) > 1 {
		return nil, fmt.Errorf("--since compares one list with its earlier revision, but %d were found", len(files))
	}
	if format, _ := writers.FormatOf(s.Parts); s.Parts != "" && format != writers.CSV && format != writers.XLSX {
		return nil, fmt.Errorf("--parts %s: its name must end in .csv or .xlsx", s.Parts)
	}
	for _, file := range files {
		inputs = append(inputs, file.Path)
	}
	return files, s.checkOutputs(inputs)
}

func (s *settings) addOutput(reports *writers.Reports, file io.Writer, path string) (err error) {
	format, _ := writers.FormatOf(path) // find has checked it
	if format == writers.CSV {          // Excel takes a file without the mark for the local code page
		_, err = io.WriteString(file, "\uFEFF")
	}
	if path == s.Parts {
		return cmp.Or(err, reports.AddParts(file, format))
	}
	return cmp.Or(err, reports.Add(file, format, writers.Terminal{}))
}

func finish(ctx context.Context, reports *writers.Reports, pending []*atomicfile.File) error {
	outcome, err := reports.Close()
	err = cmp.Or(err, ctx.Err())
	if err != nil {
		return err
	}
	for _, file := range pending {
		err = errors.Join(err, file.Commit())
	}
	switch {
	case err != nil:
		return err
	case outcome.FailedFiles > 0:
		return errBadFiles
	case outcome.Findings:
		return errFindings
	default:
		return nil
	}
}

// checkOutputs makes sure that no output replaces an input or another output.
func (s *settings) checkOutputs(inputs []string) error {
	reports := s.outputs()
	for i, path := range reports {
		flag := "--report"
		if i == len(s.Reports) {
			flag = "--parts"
		}
		if _, err := writers.FormatOf(path); err != nil {
			return err
		}
		isSame := func(other string) bool { return pipeline.SameFile(path, other) }
		if slices.ContainsFunc(reports[:i], isSame) {
			return fmt.Errorf("%s %s is given twice", flag, path)
		}
		if _, err := os.Stat(path); err == nil && slices.ContainsFunc(inputs, isSame) {
			return fmt.Errorf("%s %s would overwrite an input; choose another name", flag, path)
		}
	}
	return nil
}

// loadBaseline lets a baseline be missing only if this run is to write it.
func (a *app) loadBaseline(reports *writers.Reports, log *zerolog.Logger) error {
	path := a.settings.Baseline
	if path == "" {
		return nil
	}
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) && slices.ContainsFunc(a.settings.Reports, func(report string) bool {
		return pipeline.SameFile(report, path)
	}) {
		log.Warn().Str("file", path).Msg("there is no baseline yet, so every finding is new")
		return reports.CompareWith(nil)
	}
	if err != nil {
		return err
	}
	defer file.Close()
	return reports.CompareWith(file)
}

// observer logs and counts what passes on to the reports.
type observer struct {
	reports  *writers.Reports
	progress *progress
	log      *zerolog.Logger
	language writers.Language
}

func (o *observer) Axis(path string, axis *pipeline.Axis) error {
	o.progress.axis()
	return o.reports.Axis(path, axis)
}

func (o *observer) File(file *pipeline.File) error {
	o.progress.file()
	logFile(o.log, file, o.language)
	return o.reports.File(file)
}
