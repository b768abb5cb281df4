package serve

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/writers"
	"github.com/axischeck/axischeck/writers/page"
)

func (d *desk) routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", d.show)
	mux.HandleFunc("GET /page.css", asset("text/css", page.Styles()))
	mux.HandleFunc("GET /page.js", asset("text/javascript", page.Script))
	mux.HandleFunc("GET /progress", func(w http.ResponseWriter, r *http.Request) {
		asset("text/plain", strconv.FormatInt(d.checked.Load(), 10))(w, r)
	})
	for path, act := range map[string]action{
		"/add": d.addLists, "/sample": d.addSample, "/remove": d.withList(d.remove), "/language": d.setLanguage,
		"/answer": d.withList(d.answer), "/undo": d.withList(d.undo), "/ratings": d.addRatings,
		"/remember": d.withList(d.remember), "/forget": d.forget, "/size": d.withList(d.size),
		"/since": d.withList(d.since), "/heading": d.setHeading,
	} {
		mux.HandleFunc("POST "+path, d.acting(act))
	}
	for path, write := range map[string]download{
		"/workbook": d.workbook, "/report": d.report, "/ratings.csv": d.addedRatings, "/parts": d.parts,
	} {
		mux.HandleFunc("GET "+path, d.downloading(write))
	}
	return mux
}

func asset(kind, content string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", kind+"; charset=utf-8")
		_, _ = io.WriteString(w, content) // a browser that has left needs no message
	}
}

// action changes the desk. It may change the request's query, to which the browser then goes.
type action func(r *http.Request) error

func (d *desk) acting(act action) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		d.mutex.Lock()
		defer d.mutex.Unlock()
		d.checked.Store(0)
		d.goBack(w, r, act(r))
	}
}

// goBack sends the browser to the page, which tells of any error.
func (d *desk) goBack(w http.ResponseWriter, r *http.Request, err error) {
	if r.Context().Err() != nil {
		err = message.Cancelled()
	} else if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		err = message.Exceeds(maxRequestMB, message.FileSize)
	}
	if err != nil {
		d.notices = append(d.notices, err)
	}
	w.Header().Set("Location", "./?"+r.URL.Query().Encode())
	w.WriteHeader(http.StatusSeeOther)
}

// withList does nothing for a list that has been removed in another tab.
func (d *desk) withList(act func(*http.Request, list) error) action {
	return func(r *http.Request) error {
		l := d.find(r)
		if err := r.ParseForm(); err != nil || l == nil {
			return err
		}
		return act(r, *l)
	}
}

var languages = language.NewMatcher([]language.Tag{language.English, language.German})

func (d *desk) languageFor(r *http.Request) writers.Language {
	_, at := language.MatchStrings(languages, r.Header.Get("Accept-Language"))
	return cmp.Or(d.language, []writers.Language{writers.English, writers.German}[at])
}

func (d *desk) show(w http.ResponseWriter, r *http.Request) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	query := r.URL.Query()
	number := func(name string) int {
		n, _ := strconv.ParseUint(query.Get(name), 10, 20) // what is no number is 0
		return int(n)
	}
	state := &page.State{
		Locale: d.languageFor(r), Program: d.Version, Notices: d.notices, Step: cmp.Or(query.Get("step"), "results"),
		AxisAt: number("axis"), Page: number("page"), Filter: query.Get("filter"), Catalog: d.ratings(),
		AddedRatings: len(d.added), Remembered: d.Remembered, ConfigPath: d.ConfigPath, ReportHeading: d.Heading,
	}
	for _, l := range d.lists {
		state.Lists = append(state.Lists, &l.List)
	}
	if l := d.find(r); l != nil {
		if state.Shown = &l.List; state.Step == "axis" && state.AxisAt >= len(l.Axes) {
			state.Step = "results"
		}
	}
	var content strings.Builder
	if err := page.Write(&content, state); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	d.notices = nil
	asset("text/html", content.String())(w, r)
}
