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
	"github.com/axischeck/axischeck/internal/table"
)

// listExtensions are the extensions of a folder's lists. The last cannot be read,
// but must not be passed over in silence.
var listExtensions = []string{".xlsx", ".xlsm", ".csv", ".tsv", ".xls", ".ods", ".xlsb"}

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
	f := finder{
		Layout: layout, seen: map[string]bool{}, otherInputs: map[string]bool{}, identities: map[string]string{},
	}
	for _, path := range layout.OtherInputs {
		f.otherInputs[f.identity(path)] = true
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
	identities        map[string]string
}

// identity remembers each path's, since it takes a look at every folder on the way.
func (f *finder) identity(path string) string {
	if _, known := f.identities[path]; !known {
		f.identities[path] = identity(path)
	}
	return f.identities[path]
}

// skips reports whether a file that a search or a wildcard has found is no axis list.
func (f *finder) skips(path string) bool { return isOwnOrLock(path) || f.otherInputs[f.identity(path)] }

func (f *finder) addMatches(pattern string) {
	matches := slices.DeleteFunc(expand(pattern), f.skips)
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
	s := search{finder: f, root: path, links: []string{"."}, entered: map[int64][]fs.FileInfo{}}
	// Links come last, so that a folder within the tree keeps its own name.
	for i := 0; i < len(s.links); i++ {
		s.folder(s.links[i])
	}
	if !s.found {
		f.files = append(f.files, File{Path: path, Err: message.NoFiles()})
	}
}

// search goes through the tree under one folder.
type search struct {
	*finder
	root    string
	links   []string // to folders, from the root
	entered map[int64][]fs.FileInfo
	found   bool
}

func (s *search) folder(relative string) {
	path := filepath.Join(s.root, relative)
	if !s.enter(path) {
		return
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		s.report(relative, err)
	}
	for _, entry := range entries {
		switch name := filepath.Join(relative, entry.Name()); {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir():
			s.folder(name)
		default:
			s.file(name, entry.Type())
		}
	}
}

// enter holds the first time that a folder is reached, by whichever link or junction.
func (s *search) enter(path string) bool {
	info, err := os.Stat(path)
	if err != nil {
		return true // reading it reports the cause
	}
	key := info.ModTime().UnixNano()
	if slices.ContainsFunc(s.entered[key], func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
		return false
	}
	s.entered[key] = append(s.entered[key], info)
	return true
}

func (s *search) file(relative string, kind fs.FileMode) {
	path, extension := filepath.Join(s.root, relative), strings.ToLower(filepath.Ext(relative))
	if kind&(fs.ModeSymlink|fs.ModeIrregular) != 0 {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			s.links = append(s.links, relative)
			return
		} else if err != nil && extension == "" { // perhaps a folder on a share that is gone
			s.report(relative, err)
		}
	}
	if slices.Contains(listExtensions, extension) && !s.skips(path) {
		s.report(relative, nil)
	}
}

func (s *search) report(relative string, err error) {
	s.found = true
	s.addFile(filepath.Join(s.root, relative), relative, err)
}

// addFile leaves in Output the place of the input within the mirrored tree.
func (f *finder) addFile(path, relative string, err error) {
	if id := f.identity(path); !f.seen[id] {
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
		(strings.HasSuffix(strings.TrimSuffix(name, extension), signature.Workbook) &&
			strings.HasPrefix(extension, ".xls")) {
		return true
	}
	if info, err := os.Stat(path); err != nil || !table.IsFile(info.Mode()) {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start, _ := io.ReadAll(io.LimitReader(file, 64))
	text := strings.TrimPrefix(string(start), "\uFEFF")
	return strings.HasPrefix(text, signature.ReportHeader) || strings.HasPrefix(text, signature.PartsHeader) ||
		signature.IsOverview(file)
}
