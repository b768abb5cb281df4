package serve

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/cmd/internal/remembered"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/samples"
	"github.com/axischeck/axischeck/writers"
	"github.com/axischeck/axischeck/writers/page"
)

// eachUpload hands on the files of a form, and its pasted text under a name.
func eachUpload(
	r *http.Request, pastedName string, take func(name string, isPasted bool, content io.Reader) error,
) error {
	parts, err := r.MultipartReader()
	found := false
	for err == nil {
		var part *multipart.Part
		if part, err = parts.NextPart(); err != nil {
			break
		}
		content := bufio.NewReader(part)
		if _, isEmpty := content.Peek(1); isEmpty == nil || part.FileName() != "" {
			found, err = true, take(cmp.Or(shownName(part.FileName()), pastedName), part.FileName() == "", content)
		}
	}
	switch {
	case !errors.Is(err, io.EOF):
		return err
	case !found:
		return message.NothingGiven()
	default:
		return nil
	}
}

// shownName is only ever shown, and offered as the name of a download.
func shownName(name string) string {
	const longest = 120
	return ooxml.Clip(strings.ToValidUTF8(name[strings.LastIndexAny(name, `/\`)+1:], "?"), longest)
}

// addLists goes on after a file that is refused, and shows the first new one.
func (d *desk) addLists(r *http.Request) error {
	r.URL.RawQuery = ""
	return eachUpload(r, "pasted.csv", func(name string, _ bool, content io.Reader) error {
		switch l, err := d.add(r.Context(), name, content); {
		case r.Context().Err() != nil:
			return err
		case err != nil:
			d.notices = append(d.notices, message.At(name, err))
		case r.URL.RawQuery == "":
			r.URL.RawQuery = "list=" + strconv.Itoa(l.ID)
		}
		return nil
	})
}

func (d *desk) addSample(r *http.Request) error {
	l, err := d.add(r.Context(), "packer.csv", strings.NewReader(samples.Packer))
	if err == nil {
		r.URL.RawQuery = "list=" + strconv.Itoa(l.ID)
	}
	return err
}

func (d *desk) remove(r *http.Request, l list) error {
	d.lists, r.URL.RawQuery = slices.DeleteFunc(d.lists, func(other *list) bool { return other.ID == l.ID }), ""
	if d.isSuperseded(&l) {
		return nil // it is still compared with
	}
	return os.Remove(l.path)
}

func (d *desk) size(r *http.Request, l list) error {
	l.IsSized = !l.IsSized
	return d.replace(r.Context(), l)
}

// since takes another list of the page as the earlier revision, with the answers that it has now.
func (d *desk) since(r *http.Request, l list) error {
	l.Since = pipeline.Earlier{}
	for _, other := range d.lists {
		if strconv.Itoa(other.ID) == r.PostForm.Get("earlier") {
			l.Since = pipeline.Earlier{
				Path: other.path, Name: other.Name, Answers: d.options(other).Read.Answers, Size: other.IsSized,
			}
		}
	}
	return d.replace(r.Context(), l)
}

func (d *desk) setHeading(r *http.Request) error {
	d.Heading = writers.Heading{
		Project: r.FormValue("project"), Customer: r.FormValue("customer"), Date: r.FormValue("date"),
	}
	return nil
}

func (d *desk) setLanguage(r *http.Request) error {
	chosen := writers.Language(r.FormValue("language"))
	err := chosen.Validate()
	if err == nil {
		d.language = chosen
	}
	return err
}

// answer takes the filled fields of a form. One for all goes first, so that those of single axes win.
func (d *desk) answer(r *http.Request, l list) error {
	form := r.PostForm
	l.Answers = append(slices.Clip(l.Answers), forAll(&l, form.Get("column"), form.Get("all"), form.Get("all-unit"))...)
	for i := range min(len(form["key"]), len(form["text"]), len(form["unit"])) {
		a, isKey := readers.AnswerTo(form["key"][i])
		a.Text, a.Unit, a.Source = strings.TrimSpace(form["text"][i]), strings.TrimSpace(form["unit"][i]), readers.Fresh
		if a.About, a.Question = form.Get("about"), form.Get("question"); isKey && a.IsGiven() {
			l.Answers = append(l.Answers, a)
		}
	}
	l.Answers = latest(l.Answers)
	return d.replace(r.Context(), l)
}

// forAll answers a question wherever it is asked.
func forAll(l *list, column, text, unit string) (answers []readers.Answer) {
	if text = strings.TrimSpace(text); text == "" {
		return nil
	}
	for _, axis := range l.Axes {
		for _, q := range page.QuestionsOf(axis) {
			if a := page.AnswerFor(axis, &q); a.Subject == column {
				a.Text, a.Unit = text, unit
				answers = append(answers, a)
			}
		}
	}
	return answers
}

// latest keeps the last answer on each matter.
func latest(answers []readers.Answer) (kept []readers.Answer) {
	seen := map[string]bool{}
	for _, a := range slices.Backward(answers) {
		if !seen[a.Key()] {
			seen[a.Key()], kept = true, append(kept, a)
		}
	}
	slices.Reverse(kept)
	return kept
}

// undo gives a blank answer, which also overrules one that the workbook has brought along.
func (d *desk) undo(r *http.Request, l list) error {
	blank, isKey := readers.AnswerTo(r.PostForm.Get("key"))
	if blank.Source = readers.Fresh; !isKey {
		return nil
	}
	l.Answers = latest(append(slices.Clip(l.Answers), blank))
	return d.replace(r.Context(), l)
}

// addRatings takes a catalog file, or selection tables as text.
func (d *desk) addRatings(r *http.Request) error {
	var added []*catalog.Rating
	err := eachUpload(r, "pasted.txt", func(name string, isPasted bool, content io.Reader) error {
		path, err := d.store(content)
		if err != nil {
			return message.At(name, err)
		}
		defer discard(path)
		var found readers.Imported
		if isPasted {
			found, err = readers.ImportRatings(r.Context(), []string{path}, nil)
		} else {
			found.Ratings, err = readers.ReadRatings(r.Context(), path, readers.DecimalFromFile)
		}
		added = append(added, named(found.Ratings, filepath.Base(path), name)...)
		d.notices = slices.Concat(d.notices, found.LeftOut, found.Warnings)
		return err
	})
	if err != nil {
		return err
	}
	return d.change(r.Context(), func() { d.added = slices.Concat(d.added, added) })
}

// named puts the upload's own name into the source of its ratings.
func named(ratings []*catalog.Rating, stored, name string) []*catalog.Rating {
	for _, rating := range ratings {
		rating.Source = strings.Replace(rating.Source, "["+stored+":", "["+name+":", 1)
	}
	return ratings
}

func (d *desk) remember(r *http.Request, l list) error {
	entry := readers.Remembered{Headers: l.Labels}
	for _, a := range l.File.Answers {
		if a.Kind == readers.ForColumn {
			entry.Map = append(entry.Map, a.Mapping())
		}
	}
	others := slices.DeleteFunc(slices.Clone(d.Remembered), func(other readers.Remembered) bool {
		return slices.Equal(other.Headers, entry.Headers)
	})
	return d.keep(r.Context(), append(others, entry))
}

func (d *desk) forget(r *http.Request) error {
	at, err := strconv.Atoi(r.FormValue("entry"))
	if err != nil || at < 0 || at >= len(d.Remembered) {
		return err
	}
	return d.keep(r.Context(), slices.Delete(slices.Clone(d.Remembered), at, at+1))
}

func (d *desk) keep(ctx context.Context, all []readers.Remembered) error {
	if err := d.change(ctx, func() { d.Remembered = all }); err != nil {
		return err
	}
	if err := remembered.Save(d.ConfigPath, all); err != nil {
		return message.At(d.ConfigPath, err)
	}
	return nil
}
