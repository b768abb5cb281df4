// Package table turns a workbook or a text file into rows of cells, going by
// its content and not by its name.
package table

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"iter"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
)

// Kind says what a cell holds.
type Kind uint8

// The kinds of cell. A text file has only the first.
const (
	Text     Kind = iota
	Number        // Text has a decimal point and no grouping
	Boolean       // Text is 0 or 1
	Date          // a date or a time of day
	Error         // an error value, or a cell that cannot be decoded
	NoResult      // a formula that could not be worked out; Text is the formula
)

// Merge says how a cell came by the value of a merged range.
type Merge uint8

// The places in a merged range. The top left cell is its Own.
const (
	Own Merge = iota
	FromAbove
	FromLeft
)

// Cell is one value.
type Cell struct {
	Text   string
	Format *Format // nil unless the number format changes the meaning
	Kind   Kind
	Merge  Merge
}

// Trimmed returns the text without the spaces around it, invisible ones included.
func (c *Cell) Trimmed() string {
	text := c.Text
	if text == "" || (isPlain(text[0]) && isPlain(text[len(text)-1])) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == 0x1A })
}

func isPlain(b byte) bool { return b > ' ' && b < utf8.RuneSelf }

// IsBlank reports whether the cell holds nothing but spaces.
func (c *Cell) IsBlank() bool { return c.Kind == Text && c.Trimmed() == "" }

// Row is one row. It is valid only until the next one is read.
type Row struct {
	Number int // as a spreadsheet shows it
	Hidden bool
	Cells  []Cell
}

var blank Cell

// Cell returns the cell in a column, counted from 1.
func (r *Row) Cell(column int) *Cell {
	if column < 1 || column > len(r.Cells) {
		return &blank
	}
	return &r.Cells[column-1]
}

// Sheet is a worksheet, or the whole of a text file.
type Sheet struct {
	Name   string // empty for a text file
	Hidden bool
	Ours   bool         // written by this program, and never an axis list
	Part   *ooxml.Sheet // nil for a text file

	// Rows yields the rows that have cells, then any error. It can be run
	// again, even while it is running.
	Rows iter.Seq2[*Row, error]
}

// File is an opened input.
type File struct {
	Path         string
	Sheets       []*Sheet
	Workbook     *ooxml.Workbook // nil for a text file
	WasText      bool            // a text file, or the workbook that was made from one
	Unterminated bool            // a text file without a final line end

	source  *io.SectionReader
	closers []io.Closer
}

// HeaderScore rates a row as a header. It settles the delimiter of a text file.
type HeaderScore func(cells []string) int

// Open opens a workbook or a text table. Its rows stop when ctx is done.
func Open(ctx context.Context, path string, score HeaderScore) (*File, error) {
	// Opening a named pipe would wait for a writer.
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, message.NotATable()
	}
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	file := &File{Path: path, source: io.NewSectionReader(source, 0, info.Size()), closers: []io.Closer{source}}
	opened := false
	defer func() {
		if !opened { // also after a panic in a library
			_ = file.Close()
		}
	}()
	if err := file.open(ctx, score); err != nil {
		return nil, err
	}
	opened = true
	return file, nil
}

func (f *File) open(ctx context.Context, score HeaderScore) error {
	head, err := io.ReadAll(io.LimitReader(f.content(), 1024))
	switch {
	case err != nil:
		return err
	case len(head) == 0:
		return message.Empty()
	case bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("PK\x05\x06")):
		return f.openWorkbook(ctx)
	case bytes.HasPrefix(head, []byte("\xD0\xCF\x11\xE0")):
		return refuseCompoundFile(f.source)
	default:
		return f.openText(ctx, head, score)
	}
}

func (f *File) content() io.Reader { return io.NewSectionReader(f.source, 0, f.source.Size()) }

// SHA256 returns the checksum of the file in hexadecimal.
func (f *File) SHA256() (string, error) {
	hash := sha256.New()
	_, err := io.Copy(hash, f.content())
	return hex.EncodeToString(hash.Sum(nil)), err
}

// Close releases the file and any temporary ones.
func (f *File) Close() (err error) {
	for _, closer := range f.closers {
		err = errors.Join(err, closer.Close())
	}
	return err
}

// checkLength refuses a cell that no spreadsheet could hold.
func checkLength(text string, at ooxml.Position) error {
	if len(text) > ooxml.MaxCellLength && utf8.RuneCountInString(text) > ooxml.MaxCellLength {
		return message.At(at.String(), message.Exceeds(ooxml.MaxCellLength, message.CellLength))
	}
	return nil
}
