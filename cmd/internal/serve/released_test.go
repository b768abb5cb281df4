package serve

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
)

// These routes are released, so none of them may go or change its method.
var releasedRoutes = map[string][]string{
	http.MethodGet: {"", "page.css", "page.js", "progress", "workbook", "report", "ratings.csv", "parts"},
	http.MethodPost: {
		"add", "sample", "language", "answer", "undo", "ratings", "remember", "forget", "size", "since", "heading",
		"remove",
	},
}

func TestEveryReleasedRouteAnswers(t *testing.T) {
	for method, paths := range releasedRoutes {
		v := start(t)
		v.upload("add", "list.csv", sound)
		for _, path := range paths {
			response, _ := v.do(method, path+"?list=1", nil, func(*http.Request) {})
			if response.StatusCode != http.StatusOK {
				t.Errorf("%s /%s: %s", method, path, response.Status)
			}
		}
	}
}

func TestTheReleasedFormsKeepTheirFields(t *testing.T) {
	v := start(t)
	v.upload("add", "old.csv", sound, "new.csv", strings.Replace(sound, "X", "Y", 1), "bare.csv", "axis,n2,M2\nZ,50,40")
	v.post("since?list=2", url.Values{"earlier": {"1"}})
	kit.Contains(t, v.get("?list=2"), "X is gone")
	v.post("size?list=3", nil)
	kit.Contains(t, v.get("parts"), "PK")
	kit.Contains(t, v.get("?list=3"), "was sized")
	v.post("heading", url.Values{"project": {"P 7"}, "customer": {"C 8"}, "date": {"D 9"}})
	kit.Contains(t, v.get("report"), "P 7", "C 8", "D 9")
	v.post("remove?list=3", nil)
	if strings.Contains(v.get(""), "bare.csv") {
		t.Error("the list is still there")
	}
}
