package pipeline

import (
	"cmp"
	"context"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

const (
	batchSize    = 64
	batchesAhead = 4
	// A long list without a workbook goes so fast that handing over small batches would show.
	largeBatchSize = 256
	longList       = 4096
)

// job is one file on its way through the pool.
type job struct {
	*pool
	file      File
	checked   chan []Axis // closed when the file is done
	axes      int
	list      *readers.List
	checker   *rules.Checker
	confirmed map[string]bool          // the doubts, by their keys
	sized     map[string]*rules.Sizing // by the keys of the axes
	earlier   *earlier
}

type batch struct {
	axes []Axis
	done chan error
}

func (j *job) report(ctx context.Context, reporter Reporter) error {
	for axes := range j.checked {
		for i := range axes {
			if err := reporter.Axis(j.file.Path, &axes[i]); err != nil {
				return err
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return reporter.File(&j.file)
}

func (j *job) run(ctx context.Context) {
	defer close(j.checked)
	start := time.Now()
	if j.file.Err == nil {
		j.file.Err = message.Guard(func() error { return j.check(ctx) })
	}
	if j.file.Err != nil || j.Annotate == nil {
		j.file.Output = ""
	}
	if ctx.Err() == nil {
		j.Logger.Info().Str("file", j.file.Path).Int("axes", j.axes).Str("output", j.file.Output).
			Dur("took_ms", time.Since(start)).Bool("ok", j.file.Err == nil).Msg("checked")
	}
}

func (j *job) check(ctx context.Context) error {
	list, err := j.open(ctx)
	if err != nil {
		return err
	}
	defer list.Close()
	j.list, j.confirmed = list, map[string]bool{}

	// A workbook that cannot be written does not stop the checking.
	var annotator Annotator
	var writeErr error
	if j.Annotate != nil {
		if writeErr = j.file.refusal; writeErr == nil {
			annotator, writeErr = j.Annotate(ctx, &j.file, list)
		}
	}
	annotate := func(axes []Axis) {
		for i := 0; i < len(axes) && annotator != nil && writeErr == nil; i++ {
			writeErr = annotator.Add(&axes[i])
		}
	}

	ordered := make(chan *batch, max(batchesAhead, j.Jobs))
	stages, stageCtx := errgroup.WithContext(ctx)
	stages.Go(func() error { return message.Guard(func() error { return j.collect(stageCtx, ordered, annotate) }) })
	readErr := message.Guard(func() error { return j.read(stageCtx, list, ordered) })
	close(ordered)
	err = cmp.Or(stages.Wait(), readErr)

	j.file.Tables, j.file.Warnings, j.file.OtherLines = list.Tables, list.Warnings, list.OtherLines
	j.sumUpAnswers()
	j.sumUpSizing()
	j.file.isAnnotated, j.file.Comparison = list.IsAnnotated(), j.earlier.sumUp()
	if err = cmp.Or(err, writeErr); err != nil || annotator == nil {
		return err
	}
	return annotator.Finish(ctx)
}

// open adds to the list's answers those of its earlier revision, and then the drives that are sized.
func (j *job) open(ctx context.Context) (list *readers.List, err error) {
	read := j.Read
	if j.Since.Path != "" {
		if j.earlier, err = checkEarlier(ctx, j.Options); err != nil {
			return nil, message.At(cmp.Or(j.Since.Name, j.Since.Path), err)
		}
		read.Answers = slices.Concat(j.earlier.answers, read.Answers)
	}
	if j.Size {
		read.Answers = slices.Concat(read.Answers, j.size(ctx, read))
	}
	return j.openWith(ctx, read)
}

// openWith also sets the checker. It knows the ratings that the list carries, but those of the options win.
func (j *job) openWith(ctx context.Context, read readers.Options) (*readers.List, error) {
	list, err := readers.Open(ctx, j.file.Path, read)
	if j.checker = j.pool.checker; err == nil && len(list.Ratings()) > 0 {
		options := j.Rules
		own := cmp.Or(options.Catalog, catalog.Builtin())
		added := slices.DeleteFunc(own.Ratings(), (*catalog.Rating).IsBuiltin)
		options.Catalog = own.With(list.Ratings()...).With(added...)
		j.checker = rules.NewChecker(options)
	}
	return list, err
}

// read cuts the list into batches. Each goes to a free worker or, if there is
// none, is checked right here.
func (j *job) read(ctx context.Context, list *readers.List, ordered chan<- *batch) error {
	var axes []Axis
	size, count := batchSize, 0
	submit := func() bool {
		b := &batch{axes, make(chan error, 1)}
		work := func() error { b.done <- message.Guard(func() error { return j.evaluate(ctx, b.axes) }); return nil }
		if len(axes) < batchSize || !j.workers.TryGo(work) {
			_ = work() // reports through b.done
		}
		axes = nil
		return send(ctx, ordered, b)
	}
	for row, err := range list.Rows() {
		if err != nil {
			submit()
			return err
		}
		if count++; count == longList && j.Annotate == nil {
			size = largeBatchSize
		}
		if axes == nil {
			axes = make([]Axis, 0, size)
		}
		axes = axes[:len(axes)+1]
		if axes[len(axes)-1].Row = *row; len(axes) == cap(axes) && !submit() {
			return ctx.Err()
		}
	}
	submit()
	return ctx.Err()
}

func (j *job) evaluate(ctx context.Context, axes []Axis) error {
	for i := 0; i < len(axes) && ctx.Err() == nil; i++ {
		j.judge(&axes[i])
	}
	return ctx.Err()
}

// collect waits for the batches in their order.
func (j *job) collect(ctx context.Context, ordered <-chan *batch, annotate func([]Axis)) error {
	for b := range ordered {
		if err := <-b.done; err != nil {
			return err
		}
		j.noteConfirmations(b.axes)
		j.earlier.compare(b.axes)
		annotate(b.axes)
		if j.axes += len(b.axes); !send(ctx, j.checked, b.axes) {
			return ctx.Err()
		}
	}
	return nil
}
