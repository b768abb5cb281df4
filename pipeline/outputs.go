package pipeline

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/signature"
)

// infix finds ".checked" in a name, also in a returned "a.checked (2).xlsx", which must not gain a second one.
var infix = regexp.MustCompile(`(?i)` + regexp.QuoteMeta(signature.Workbook) + `(\PL|$)`)

// nameOutputs turns each file's place into the name of its workbook. A workbook
// has the first claim to the plain name; a.csv beside a.xlsx gets
// a.csv.checked.xlsx, whether or not a.xlsx is checked in this run.
func (f *finder) nameOutputs() {
	taken := map[string]bool{}
	for _, path := range slices.Concat(f.OtherInputs, f.Reports) {
		taken[strings.ToLower(f.identity(path))] = true
	}
	for i := range f.files {
		file := &f.files[i]
		if file.Err != nil {
			continue
		}
		own := filepath.Ext(file.Output)
		stem, extension := strings.TrimSuffix(file.Output, own), ".xlsx"
		if strings.EqualFold(own, ".xlsm") {
			extension = ".xlsm"
		}
		folder, name := filepath.Split(stem)
		stem = folder + infix.ReplaceAllString(name, "$1")
		if hasStrongerSibling(file.Path) {
			stem += own
		}
		file.Output = stem + signature.Workbook + extension
		if f.identity(file.Output) == f.identity(file.Path) {
			file.refusal = message.WouldOverwrite(file.Output)
			continue
		}
		// Names that differ only in case are one file on Windows and macOS.
		for n := 2; taken[strings.ToLower(f.identity(file.Output))] || f.seen[f.identity(file.Output)]; n++ {
			file.Output = stem + "-" + strconv.Itoa(n) + signature.Workbook + extension
		}
		taken[strings.ToLower(f.identity(file.Output))] = true
	}
}

// hasStrongerSibling reports whether a list of the same name has a better claim to NAME.checked.xlsx.
func hasStrongerSibling(path string) bool {
	own := filepath.Ext(path)
	for _, extension := range []string{".xlsx", ".csv", ".tsv", ".xls", ".ods"} {
		if strings.EqualFold(own, extension) || strings.EqualFold(own, ".xlsm") {
			return false
		}
		if _, err := os.Stat(strings.TrimSuffix(path, own) + extension); err == nil {
			return true
		}
	}
	return false
}

// SameFile reports whether two paths lead to one file, which need not exist yet.
func SameFile(a, b string) bool { return identity(a) == identity(b) }

func identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	} else if folder := filepath.Dir(path); folder != path {
		path = filepath.Join(identity(folder), filepath.Base(path))
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return strings.ToLower(path)
	}
	return path
}
