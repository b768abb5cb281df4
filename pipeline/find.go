package pipeline

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/signature"
)

// listExtensions are those of a folder's lists. The last three cannot be read,
// but must not be passed over in silence.
var listExtensions = []string{".xlsx", ".xlsm", ".csv", ".tsv", ".xls", ".xlsb", ".ods"}

// Layout says where outputs go, and which files are not axis lists.
type Layout struct {
	Out string // the folder that mirrors the inputs; empty for beside each input
	// OtherInputs, such as catalogs, are skipped in folders. No workbook is
	// written over them, nor over Reports.
	OtherInputs, Reports []string
}

// Find lists the files behind paths, which may be files, folders or wildcards,
// and gives each an output that overwrites no input and no other output. A path
// that cannot be searched becomes a file with its Err set.
func Find(paths []string, layout Layout) []File {
	f := finder{Layout: layout, seen: map[string]bool{}, otherInputs: map[string]bool{}}
	for _, path := range layout.OtherInputs {
		f.otherInputs[identity(path)] = true
	}
	for _, path := range paths {
		// The Windows shell leaves wildcards to the program.
		if _, err := os.Lstat(path); err != nil && strings.ContainsAny(path, "*?") {
			f.addMatches(path)
		} else {
			f.add(path)
		}
	}
	f.nameOutputs()
	return f.files
}

type finder struct {
	Layout
	files             []File
	seen, otherInputs map[string]bool
}

func (f *finder) addMatches(pattern string) {
	matches, _ := filepath.Glob(pattern)
	matches = slices.DeleteFunc(matches, func(path string) bool { return isOwnOrLock(path) || f.otherInputs[identity(path)] })
	for _, path := range matches {
		f.add(path)
	}
	if len(matches) == 0 {
		f.files = append(f.files, File{Path: pattern, Err: message.NoFiles()})
	}
}

func (f *finder) add(path string) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		f.addFile(path, filepath.Base(path), err)
		return
	}
	found := false
	// Through os.DirFS, a folder that is itself a link is searched too.
	_ = fs.WalkDir(os.DirFS(path), ".", func(relative string, entry fs.DirEntry, err error) error {
		name := filepath.Join(path, relative)
		switch {
		case err != nil:
		case entry.IsDir() && relative != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.IsDir() || !slices.Contains(listExtensions, strings.ToLower(filepath.Ext(name))):
			return nil
		case isOwnOrLock(name) || f.otherInputs[identity(name)]:
			return nil
		}
		found = true
		f.addFile(name, filepath.FromSlash(relative), err)
		return nil
	})
	if !found {
		f.files = append(f.files, File{Path: path, Err: message.NoFiles()})
	}
}

// addFile leaves in Output the place of the input within the mirrored tree.
func (f *finder) addFile(path, relative string, err error) {
	if id := identity(path); !f.seen[id] {
		f.seen[id] = true
		place := path
		if f.Out != "" {
			place = filepath.Join(f.Out, relative)
		}
		f.files = append(f.files, File{Path: path, Output: place, Err: err})
	}
}

// isOwnOrLock reports annotated workbooks, reports, and the hidden companions
// that Excel, LibreOffice and macOS put beside a file.
func isOwnOrLock(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	extension := filepath.Ext(name)
	if strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".") ||
		(strings.HasSuffix(strings.TrimSuffix(name, extension), signature.Workbook) && strings.HasPrefix(extension, ".xls")) {
		return true
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start, _ := io.ReadAll(io.LimitReader(file, 64))
	return strings.HasPrefix(strings.TrimPrefix(string(start), "\uFEFF"), signature.ReportHeader) || signature.IsOverview(file)
}
