package serve

import (
	"bytes"
	"cmp"
	"io"
	"mime"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers"
)

// download writes a file, and returns the name to offer it under.
type download func(w io.Writer, r *http.Request) (name string, err error)

func (ws *workspace) downloading(write download) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ws.mutex.Lock()
		defer ws.mutex.Unlock()
		ws.checked.Store(0)
		var content bytes.Buffer
		name, err := write(&content, r)
		if err != nil {
			ws.goBack(w, r, err)
			return
		}
		w.Header().Set("Content-Type", "application/octet-stream")
		w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
		_, _ = content.WriteTo(w) // a browser that has left needs no message
	}
}

func (ws *workspace) settings(r *http.Request, options pipeline.Options) writers.Settings {
	settings := writers.Settings{Language: ws.languageFor(r), Version: ws.Version, Options: options,
		Heading: ws.Heading}
	if len(ws.added) > 0 {
		settings.Catalogs = []string{addedName}
	}
	return settings
}

// workbook checks the list once more, as the command would, and with the answers of the page.
func (ws *workspace) workbook(w io.Writer, r *http.Request) (string, error) {
	shown := ws.find(r)
	if shown == nil {
		return "", message.NothingGiven()
	}
	l, options := list{}, ws.options(shown)
	options.Read.Answers = append(options.Read.Answers, ratingsInUse(shown)...)
	options.Annotate = writers.Workbooks(ws.settings(r, options))
	file := pipeline.File{Path: shown.path, Name: shown.Name, Output: shown.path + signature.Workbook + ".xlsx"}
	if err := pipeline.Run(r.Context(), []pipeline.File{file}, options, collector{&l, &ws.checked}); err != nil {
		return "", err
	}
	if l.File.Err != nil {
		return "", message.At(shown.Name, l.File.Err)
	}
	defer discard(l.File.Output)
	content, err := os.ReadFile(l.File.Output)
	if err == nil {
		_, err = w.Write(content)
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(shown.Name, filepath.Ext(shown.Name)), signature.Workbook)
	return stem + signature.Workbook + filepath.Ext(l.File.Output), err
}

// ratingsInUse returns the answers that carry the added ratings of a list's drives, and of its suggestions.
func ratingsInUse(l *list) (answers []readers.Answer) {
	seen := map[*catalog.Rating]bool{}
	for _, axis := range l.Axes {
		ratings := slices.Clone(axis.Result.Drive.Ratings)
		for i := 0; axis.Remedy != nil && i < len(axis.Remedy.Suggestions); i++ {
			ratings = append(ratings, axis.Remedy.Suggestions[i].Rating)
		}
		for _, r := range ratings {
			if !r.IsBuiltin() && !seen[r] {
				seen[r] = true
				answers = append(answers, readers.RatingAnswer(r))
			}
		}
	}
	return answers
}

func (ws *workspace) report(w io.Writer, r *http.Request) (string, error) {
	reports := writers.NewReports(ws.settings(r, pipeline.Options{}))
	if err := reports.Add(w, writers.HTML, writers.Terminal{}); err != nil {
		return "", err
	}
	return "report.html", ws.replay(reports)
}

func (ws *workspace) parts(w io.Writer, r *http.Request) (string, error) {
	reports := writers.NewReports(ws.settings(r, pipeline.Options{}))
	if err := reports.AddParts(w, writers.XLSX); err != nil {
		return "", err
	}
	return "parts.xlsx", ws.replay(reports)
}

// replay hands the results of all lists to a report, under their own names. Earlier revisions are left out.
func (ws *workspace) replay(reports *writers.Reports) (err error) {
	defer reports.Abandon()
	for _, l := range ws.lists {
		if ws.isSuperseded(l) {
			continue
		}
		for _, axis := range l.Axes {
			err = cmp.Or(err, reports.Axis(l.Name, axis))
		}
		file := *l.File
		file.Path = l.Name
		err = cmp.Or(err, reports.File(&file))
	}
	_, closeErr := reports.Close()
	return cmp.Or(err, closeErr)
}

const addedName = "added-ratings.csv"

func (ws *workspace) addedRatings(w io.Writer, r *http.Request) (string, error) {
	return addedName, writers.ExportRatings(w, writers.CSV, ws.added, ws.languageFor(r))
}
