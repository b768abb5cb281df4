// Package overlap lets inflating and deflating run beside the work that they feed or
// follow. Each chunk has a goroutine of its own, so nothing is left waiting if a stream is abandoned.
package overlap

import (
	"io"
	"sync"
)

const chunk = 256 << 10

// Writer hands full chunks on in the background.
type Writer struct {
	to                io.Writer
	filling, draining []byte
	busy              sync.WaitGroup
	err               error
}

// NewWriter returns a writer that must be flushed.
func NewWriter(to io.Writer) *Writer { return &Writer{to: to} }

// spare holds the buffers of flushed writers: a folder of small workbooks has thousands of those.
var spare = sync.Pool{New: func() any { return new([]byte) }}

func (w *Writer) Write(content []byte) (int, error) {
	if w.filling == nil {
		buffer, _ := spare.Get().(*[]byte)
		w.filling = (*buffer)[:0]
	}
	if w.filling = append(w.filling, content...); len(w.filling) < chunk {
		return len(content), nil
	}
	if w.busy.Wait(); w.err != nil {
		return 0, w.err
	}
	w.filling, w.draining = w.draining[:0], w.filling
	w.busy.Go(func() { _, w.err = w.to.Write(w.draining) })
	return len(content), nil
}

// Flush writes the rest, and returns the first error.
func (w *Writer) Flush() error {
	if w.busy.Wait(); w.err == nil {
		_, w.err = w.to.Write(w.filling)
	}
	spare.Put(new(w.filling))
	w.filling, w.draining = nil, nil
	return w.err
}

type reader struct {
	from            io.ReadCloser
	unread          []byte
	reading, coming []byte
	busy            sync.WaitGroup
	err, comingErr  error
}

// ReadAhead reads the next chunk in the background, if the size is worth it.
func ReadAhead(from io.ReadCloser, size uint64) io.ReadCloser {
	if size < 4*chunk {
		return from
	}
	r := &reader{from: from, reading: make([]byte, chunk), coming: make([]byte, chunk)}
	r.busy.Go(r.fetch)
	return r
}

func (r *reader) fetch() {
	r.coming = r.coming[:0]
	for r.comingErr == nil && len(r.coming) < chunk {
		var count int
		count, r.comingErr = r.from.Read(r.coming[len(r.coming):chunk])
		r.coming = r.coming[:len(r.coming)+count]
	}
}

func (r *reader) Read(into []byte) (int, error) {
	if len(r.unread) == 0 && r.err == nil {
		r.busy.Wait()
		r.reading, r.coming, r.unread, r.err = r.coming, r.reading, r.coming, r.comingErr
		if r.err == nil {
			r.busy.Go(r.fetch)
		}
	}
	if len(r.unread) == 0 {
		return 0, r.err
	}
	count := copy(into, r.unread)
	r.unread = r.unread[count:]
	return count, nil
}

func (r *reader) Close() error {
	r.busy.Wait()
	return r.from.Close()
}
