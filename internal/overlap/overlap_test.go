package overlap

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"testing"
	"testing/iotest"
)

func TestEveryByteArrivesInOrderAndSoDoesAnError(t *testing.T) {
	content, broken := make([]byte, 5*chunk+17), errors.New("broken")
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	var arrived bytes.Buffer
	w := NewWriter(&arrived)
	_, err := io.Copy(w,
		ReadAhead(io.NopCloser(io.MultiReader(iotest.HalfReader(bytes.NewReader(content)), iotest.ErrReader(broken))),
			uint64(len(content))))
	if !errors.Is(err, broken) || w.Flush() != nil || !bytes.Equal(arrived.Bytes(), content) {
		t.Errorf("%d of %d bytes, and %v", arrived.Len(), len(content), err)
	}

	from, to := io.Pipe()
	from.CloseWithError(broken)
	w = NewWriter(to)
	if _, _ = w.Write(content); !errors.Is(w.Flush(), broken) {
		t.Error("a failed write is not reported")
	}
}
