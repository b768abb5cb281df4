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
		part, err = parts.NextPart()
		if err != nil {
			break
		}
		content := bufio.NewReader(part)
		if _, isEmpty := content.Peek(1); isEmpty == nil || part.FileName() != "" {
			found = true
			err = take(cmp.Or(shownName(part.FileName()), pastedName), part.FileName() == "", content)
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
func (ws *workspace) addLists(r *http.Request) error {
	r.URL.RawQuery = ""
	return eachUpload(r, "pasted.csv", func(name string, _ bool, content io.Reader) error {
		switch l, err := ws.add(r.Context(), name, content); {
		case r.Context().Err() != nil:
			return err
		case err != nil:
			ws.notices = append(ws.notices, message.At(name, err))
		case r.URL.RawQuery == "":
			r.URL.RawQuery = "list=" + strconv.Itoa(l.ID)
		}
		return nil
	})
}

func (ws *workspace) addSample(r *http.Request) error {
	l, err := ws.add(r.Context(), "packer.csv", strings.NewReader(samples.Packer))
	if err == nil {
		r.URL.RawQuery = "list=" + strconv.Itoa(l.ID)
	}
	return err
}

func (ws *workspace) remove(r *http.Request, l list) error {
	ws.lists = slices.DeleteFunc(ws.lists, func(other *list) bool { return other.ID == l.ID })
	r.URL.RawQuery = ""
	if ws.isSuperseded(&l) {
		return nil // it is still compared with
	}
	return os.Remove(l.path)
}

func (ws *workspace) size(r *http.Request, l list) error {
	l.IsSized = !l.IsSized
	return ws.replace(r.Context(), l)
}

// since takes another list of the page as the earlier revision, with the answers that it has now.
func (ws *workspace) since(r *http.Request, l list) error {
	l.Since = pipeline.Earlier{}
	for _, other := range ws.lists {
		if strconv.Itoa(other.ID) == r.PostForm.Get("earlier") {
			l.Since = pipeline.Earlier{
				Path: other.path, Name: other.Name, Answers: ws.options(other).Read.Answers, Size: other.IsSized,
			}
		}
	}
	return ws.replace(r.Context(), l)
}

func (ws *workspace) setHeading(r *http.Request) error {
	ws.Heading = writers.Heading{
		Project: r.FormValue("project"), Customer: r.FormValue("customer"), Date: r.FormValue("date"),
	}
	return nil
}

func (ws *workspace) setLanguage(r *http.Request) error {
	chosen := writers.Language(r.FormValue("language"))
	err := chosen.Validate()
	if err == nil {
		ws.language = chosen
	}
	return err
}

// answer takes the filled fields of a form. One for all goes first, so that those of single axes win.
func (ws *workspace) answer(r *http.Request, l list) error {
	form := r.PostForm
	l.Answers = append(slices.Clip(l.Answers), forAll(&l, form.Get("column"), form.Get("all"), form.Get("all-unit"))...)
	for i := range min(len(form["key"]), len(form["text"]), len(form["unit"])) {
		a, isKey := readers.AnswerTo(form["key"][i])
		a.Text, a.Unit = strings.TrimSpace(form["text"][i]), strings.TrimSpace(form["unit"][i])
		a.Source = readers.Fresh
		a.About, a.Question = form.Get("about"), form.Get("question")
		if isKey && a.IsGiven() {
			l.Answers = append(l.Answers, a)
		}
	}
	l.Answers = latest(l.Answers)
	return ws.replace(r.Context(), l)
}

// forAll answers a question wherever it is asked.
func forAll(l *list, column, text, unit string) (answers []readers.Answer) {
	text = strings.TrimSpace(text)
	if text == "" {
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
			seen[a.Key()] = true
			kept = append(kept, a)
		}
	}
	slices.Reverse(kept)
	return kept
}

// undo gives a blank answer, which also overrules one that the workbook has brought along.
func (ws *workspace) undo(r *http.Request, l list) error {
	blank, isKey := readers.AnswerTo(r.PostForm.Get("key"))
	blank.Source = readers.Fresh
	if !isKey {
		return nil
	}
	l.Answers = latest(append(slices.Clip(l.Answers), blank))
	return ws.replace(r.Context(), l)
}

// addRatings takes a catalog file, or selection tables as text.
func (ws *workspace) addRatings(r *http.Request) error {
	var added []*catalog.Rating
	err := eachUpload(r, "pasted.txt", func(name string, isPasted bool, content io.Reader) error {
		path, err := ws.store(content)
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
		ws.notices = slices.Concat(ws.notices, found.LeftOut, found.Warnings)
		return err
	})
	if err != nil {
		return err
	}
	return ws.change(r.Context(), func() { ws.added = slices.Concat(ws.added, added) })
}

// named puts the upload's own name into the source of its ratings.
func named(ratings []*catalog.Rating, stored, name string) []*catalog.Rating {
	for _, rating := range ratings {
		rating.Source = strings.Replace(rating.Source, "["+stored+":", "["+name+":", 1)
	}
	return ratings
}

func (ws *workspace) remember(r *http.Request, l list) error {
	entry := readers.Remembered{Headers: l.Labels}
	for _, a := range l.File.Answers {
		if a.Kind == readers.ForColumn {
			entry.Map = append(entry.Map, a.Mapping())
		}
	}
	others := slices.DeleteFunc(slices.Clone(ws.Remembered), func(other readers.Remembered) bool {
		return slices.Equal(other.Headers, entry.Headers)
	})
	return ws.keep(r.Context(), append(others, entry))
}

func (ws *workspace) forget(r *http.Request) error {
	at, err := strconv.Atoi(r.FormValue("entry"))
	if err != nil || at < 0 || at >= len(ws.Remembered) {
		return err
	}
	return ws.keep(r.Context(), slices.Delete(slices.Clone(ws.Remembered), at, at+1))
}

func (ws *workspace) keep(ctx context.Context, all []readers.Remembered) error {
	if err := ws.change(ctx, func() { ws.Remembered = all }); err != nil {
		return err
	}
	if err := remembered.Save(ws.ConfigPath, all); err != nil {
		return message.At(ws.ConfigPath, err)
	}
	return nil
}
