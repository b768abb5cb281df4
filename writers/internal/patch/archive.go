package patch

import (
	"cmp"
	"encoding/binary"
	"hash/crc32"
	"io"
	"sync"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"

	"github.com/axischeck/axischeck/internal/overlap"
)

// compressors are large, and a folder of small workbooks needs thousands.
var compressors = sync.Pool{New: func() any {
	compressor, _ := flate.NewWriter(nil, flate.BestSpeed) // fails only on an unknown level
	return compressor
}}

type pooledCompressor struct{ *flate.Writer }

func newCompressor(w io.Writer) pooledCompressor {
	compressor, _ := compressors.Get().(*flate.Writer)
	compressor.Reset(w)
	return pooledCompressor{compressor}
}

func (c pooledCompressor) Close() error {
	defer compressors.Put(c.Writer)
	return c.Writer.Close()
}

func newArchive(w io.Writer) *zip.Writer {
	archive := zip.NewWriter(w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return newCompressor(w), nil })
	return archive
}

// blocks is a buffer that grows without copying what it holds.
type blocks struct {
	list [][]byte
	size uint64
}

func (b *blocks) Write(p []byte) (int, error) {
	const largest = 1 << 20
	if last := len(b.list) - 1; last < 0 || cap(b.list[last])-len(b.list[last]) < len(p) {
		b.list = append(b.list, make([]byte, 0, max(len(p), min(int(b.size)+4096, largest))))
	}
	b.list[len(b.list)-1] = append(b.list[len(b.list)-1], p...)
	b.size += uint64(len(p))
	return len(p), nil
}

// deferredCompressor takes one from the pool only when it gets its first bytes.
// The short sheets of a small workbook get theirs at the very end, and so share one.
type deferredCompressor struct {
	pooledCompressor
	output blocks
}

func (c *deferredCompressor) Write(p []byte) (int, error) {
	if c.Writer == nil {
		c.pooledCompressor = newCompressor(&c.output)
	}
	return c.Writer.Write(p)
}

// spool is a part that is compressed in memory while it is still being made.
type spool struct {
	behind     *overlap.Writer
	compressor deferredCompressor
	checksum   uint32
	size       uint64
}

func newSpool() *spool {
	s := new(spool)
	s.behind = overlap.NewWriter(&s.compressor)
	return s
}

func (s *spool) add(xml []byte) {
	s.checksum, s.size = crc32.Update(s.checksum, crc32.IEEETable, xml), s.size+uint64(len(xml))
	_, _ = s.behind.Write(xml) // memory does not fail
}

// firstOfJanuary1980 is zip's earliest date, as Excel writes it. With it the
// same input always gives the same bytes.
const firstOfJanuary1980 = 1<<5 | 1

func (p part) writeTo(archive *zip.Writer) error {
	header := &zip.FileHeader{Name: p.name, Method: zip.Deflate, CreatorVersion: 20, ReaderVersion: 20}
	header.ModifiedDate = firstOfJanuary1980 //nolint:staticcheck // CreateRaw does not read Modified
	switch {
	case p.write != nil:
		w, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		behind := overlap.NewWriter(w)
		return cmp.Or(p.write(behind), behind.Flush())
	case p.spooled != nil:
		if err := cmp.Or(p.spooled.behind.Flush(), p.spooled.compressor.Close()); err != nil {
			return err
		}
		header.CRC32, header.UncompressedSize64, header.CompressedSize64 = p.spooled.checksum, p.spooled.size,
			p.spooled.compressor.output.size
		w, err := archive.CreateRaw(header)
		for _, block := range p.spooled.compressor.output.list {
			if err == nil {
				_, err = w.Write(block)
			}
		}
		return err
	default:
		return nil
	}
}

// copyEntry copies an entry as it is compressed. Its Zip64 field would hold its old
// place in the archive; the writer adds a new one where one is needed.
func copyEntry(archive *zip.Writer, file *zip.File) error {
	const zip64 = 1
	header, extra := file.FileHeader, file.Extra
	header.Extra, header.ReaderVersion = nil, min(header.ReaderVersion, 20)
	for len(extra) >= 4 {
		length := min(len(extra), 4+int(binary.LittleEndian.Uint16(extra[2:])))
		if binary.LittleEndian.Uint16(extra) != zip64 {
			header.Extra = append(header.Extra, extra[:length]...)
		}
		extra = extra[length:]
	}
	from, err := file.OpenRaw()
	if err != nil {
		return err
	}
	to, err := archive.CreateRaw(&header)
	if err == nil {
		_, err = io.Copy(to, from)
	}
	return err
}
