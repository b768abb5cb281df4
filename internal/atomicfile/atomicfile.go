// Package atomicfile replaces a file in one step, so that a crash or a full
// disk leaves the earlier version whole.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/axischeck/axischeck/internal/message"
)

// File collects the new content under a temporary name beside the target.
type File struct {
	path      string
	temporary *os.File
	buffer    *bufio.Writer
}

// Create starts a new version of path, and makes its folder if need be.
func Create(path string) (*File, error) {
	folder := filepath.Dir(path)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, message.CannotWrite(path, err)
	}
	// Not os.CreateTemp: its files are private, whatever the umask says.
	name := filepath.Join(folder, ".axischeck-"+rand.Text()[:10]+".tmp")
	temporary, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, message.CannotWrite(path, err)
	}
	f := &File{path, temporary, bufio.NewWriterSize(temporary, 64<<10)}
	pending.Lock()
	defer pending.Unlock()
	pending.files[f] = true
	return f, nil
}

var pending = struct {
	sync.Mutex
	files map[*File]bool
}{files: map[*File]bool{}}

// DiscardAll drops every new version that is still being written, before the program ends in haste.
func DiscardAll() {
	pending.Lock()
	files := slices.Collect(maps.Keys(pending.files))
	pending.Unlock()
	for _, f := range files {
		f.Discard()
	}
}

func (f *File) Write(p []byte) (int, error) {
	n, err := f.buffer.Write(p)
	if err != nil {
		return n, message.CannotWrite(f.path, err)
	}
	return n, nil
}

// Commit puts the new version in place.
func (f *File) Commit() error {
	err := f.buffer.Flush()
	if err == nil {
		err = errors.Join(f.temporary.Sync(), f.temporary.Close())
	}
	if err == nil {
		err = rename(f.temporary.Name(), f.path)
	}
	if err != nil {
		f.Discard()
		return message.CannotWrite(f.path, err)
	}
	return nil
}

// Discard drops the new version. After Commit it does nothing.
func (f *File) Discard() {
	_ = f.temporary.Close()
	_ = os.Remove(f.temporary.Name())
	pending.Lock()
	defer pending.Unlock()
	delete(pending.files, f)
}

// rename tries again on Windows, where a virus scanner holds a new file for a moment.
func rename(from, to string) error {
	err := os.Rename(from, to)
	for try := 1; err != nil && runtime.GOOS == "windows" && try <= 5; try++ {
		time.Sleep(time.Duration(try) * 50 * time.Millisecond)
		err = os.Rename(from, to)
	}
	return err
}

// Write replaces path with what content writes, or leaves it as it is.
func Write(path string, content func(io.Writer) error) error {
	file, err := Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if err := content(file); err != nil {
		return err
	}
	return file.Commit()
}
