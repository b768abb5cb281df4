package ooxml

import (
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/klauspost/compress/zip"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/overlap"
)

// Limits that keep a workbook within 1 GB of memory.
const (
	maxFileMB     = 200
	maxUnpackedMB = 2000
	maxPartMB     = 32 // a part that is held as a tree
)

// ContentTypes is the part that lists the types of all others.
const ContentTypes = "[Content_Types].xml"

// Package is the zip container of a workbook.
type Package struct {
	Files    []*zip.File
	Unpacked uint64
	byName   map[string]*zip.File
}

// OpenPackage reads the zip directory and refuses a package past the limits.
func OpenPackage(source io.ReaderAt, size int64) (*Package, error) {
	if size > maxFileMB<<20 {
		return nil, message.Exceeds(maxFileMB, message.FileSize)
	}
	archive, err := zip.NewReader(source, size)
	if archive == nil { // with an archive, the error is only about odd names
		return nil, message.Damaged(err)
	}
	p := &Package{Files: archive.File, byName: map[string]*zip.File{}}
	for _, file := range p.Files {
		key := PartKey(file.Name)
		if p.byName[key] != nil && !strings.HasSuffix(key, "/") {
			return nil, message.Damaged(fmt.Errorf("%s occurs twice", file.Name))
		}
		p.byName[key] = file
		p.Unpacked += min(file.UncompressedSize64, 1<<40)
	}
	if p.Unpacked > maxUnpackedMB<<20 {
		return nil, message.Exceeds(maxUnpackedMB, message.UnpackedSize)
	}
	return p, nil
}

// PartKey is a part's name as it is compared: case and slashes do not count.
func PartKey(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, `\`, "/")), "/")
}

// Has reports whether the part exists.
func (p *Package) Has(name string) bool { return p.byName[PartKey(name)] != nil }

// Open streams a part.
func (p *Package) Open(name string) (io.ReadCloser, error) {
	file := p.byName[PartKey(name)]
	if file == nil {
		return nil, damaged(name, fs.ErrNotExist)
	}
	content, err := file.Open()
	if err != nil {
		return nil, damaged(name, err)
	}
	return overlap.ReadAhead(content, file.UncompressedSize64), nil
}

// Read returns a whole part.
func (p *Package) Read(name string) ([]byte, error) { return p.read(name, maxPartMB) }

func (p *Package) read(name string, mostMB int) ([]byte, error) {
	if file := p.byName[PartKey(name)]; file != nil && file.UncompressedSize64 > uint64(mostMB)<<20 {
		return nil, message.At(name, message.Exceeds(mostMB, message.PartSize))
	}
	part, err := p.Open(name)
	if err != nil {
		return nil, err
	}
	defer part.Close()
	content, err := io.ReadAll(part)
	if err != nil {
		return nil, damaged(name, err)
	}
	return content, nil
}

// Tree parses a part.
func (p *Package) Tree(name string) (*Node, error) {
	content, err := p.Read(name)
	if err != nil {
		return nil, err
	}
	document, err := Parse(content)
	if err != nil {
		return nil, damaged(name, err)
	}
	return document, nil
}

func damaged(part string, cause error) error {
	return message.Damaged(fmt.Errorf("%s: %w", part, cause))
}
