//go:build acceptance

package acceptance

import (
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
)

func chromium(t *testing.T, path string, flags ...string) string {
	t.Helper()
	flags = append(flags, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
		"--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir="+t.TempDir())
	if os.Geteuid() == 0 { // it refuses to start as root otherwise
		flags = append(flags, "--no-sandbox")
	}
	output, err := exec.CommandContext(t.Context(), "chromium", append(flags, "file://"+path)...).Output()
	testkit.Must(t, err)
	return string(output)
}

func page(t *testing.T, list string, flags ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report.html")
	axischeck(t, append([]string{"check", list, "--no-workbook", "--report", path}, flags...)...)
	return path
}

// user is a script that works the page as a person would, and reports what then shows.
const user = `<script>
const seen = [];
const visible = () => [...document.querySelectorAll(".axis")].filter((row) => row.offsetParent);
const type = (text) => { search.value = text; search.dispatchEvent(new Event("input")); };
const torque = document.querySelectorAll("th button")[4];
seen.push("rows " + visible().length, "plots before " + document.querySelectorAll("svg").length);
document.querySelector(".total.pass input").click();
seen.push("without passes " + visible().length);
document.querySelector(".total.pass input").click();
torque.click();
seen.push("highest " + visible()[0].cells[4].innerText);
torque.click();
seen.push("last " + visible().at(-1).cells[4].innerText);
type(FILTER);
seen.push("filtered " + visible().length + " " + document.getElementById("shown").value);
visible()[0].click();
seen.push("plots " + [...document.querySelectorAll("svg")].filter((plot) => plot.clientWidth > 200).length);
seen.push(visible()[0].nextElementSibling.innerText);
seen.push("requests " + performance.getEntriesByType("resource").length);
seen.push("overflow " + (document.body.scrollWidth > innerWidth), "injected " + ("injected" in window));
document.body.textContent = seen.join("; ") + ";";
</script>`

func use(t *testing.T, path, filter string) string {
	t.Helper()
	script := strings.Replace(user, "FILTER", `"`+filter+`"`, 1)
	driven := testkit.Write(t, "driven.html", strings.Replace(testkit.Read(t, path), "</body>", script+"</body>", 1))
	_, body, _ := strings.Cut(chromium(t, driven, "--window-size=1400,900", "--dump-dom"), "<body")
	return html.UnescapeString(body)
}

func TestThePageFiltersSortsAndOpens(t *testing.T) {
	testkit.Contains(t, use(t, page(t, sample), "saw PUSHER"), "rows 40;", "plots before 0;", "without passes 8;",
		"highest 119 %;", "last 119 %;",
		"filtered 1 1;", "plots 4;", "n1maxZB / fB_T = 6000 / 1 = 6000 rpm", "requests 0;", "overflow false;")
	testkit.Contains(t, use(t, page(t, sample, "--lang", "de"), "chill"), "plots 2;", "Umgebungstemperatur 30 °C",
		"overflow false;")
}

func TestThePageWorksWith2000Axes(t *testing.T) {
	hostile := strings.Replace(testkit.Failing, "Saw,Y",
		"Odd,</noscript><img src=x onerror=injected=1><script>injected=1</script>", 1)
	list := testkit.Write(t, "list.csv",
		testkit.Lines(testkit.Header, hostile)+strings.Repeat(testkit.Passing+"\n", 1999))
	testkit.Contains(t, use(t, page(t, list), "odd onerror"), "rows 2000;", "highest 119 %;", "filtered 1 1;",
		"plots 2;", "injected false;")
}

func TestThePagePrints(t *testing.T) {
	printed := filepath.Join(t.TempDir(), "report.pdf")
	t.Chdir(filepath.Dir(sample)) // a long path would take lines of its own
	chromium(t, page(t, filepath.Base(sample)), "--print-to-pdf="+printed)
	if pages := strings.Count(testkit.Read(t, printed), "/Type /Page\n"); pages < 2 || pages > 5 {
		t.Errorf("40 axes print on %d pages", pages)
	}
}
