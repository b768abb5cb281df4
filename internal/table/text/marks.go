package text

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

// hasOnlyMark reports that no cell can hold a number that speaks against a decimal mark:
// none with the other mark, and none with this one twice. It is far quicker than splitting the cells.
func (d dialect) hasOnlyMark(content io.Reader, mark byte) bool {
	const longestNumber = 64
	other := '.' + ',' - mark
	if other == d.delimiter {
		other = '"' // only in quotes can it stand in a cell
	}
	text := bufio.NewReaderSize(content, 1<<16)
	for {
		chunk, err := text.Peek(text.Size())
		if bytes.IndexByte(chunk, other) >= 0 || hasMarkTwice(chunk, mark) {
			return false
		}
		if err != nil {
			return errors.Is(err, io.EOF)
		}
		_, _ = text.Discard(len(chunk) - longestNumber) // it has been peeked at
	}
}

func hasMarkTwice(text []byte, mark byte) bool {
	for at := bytes.IndexByte(text, mark); at >= 0; at = bytes.IndexByte(text, mark) {
		for text = text[at+1:]; len(text) > 0 && text[0] >= '0' && text[0] <= '9'; {
			text = text[1:]
		}
		if len(text) > 0 && text[0] == mark {
			return true
		}
	}
	return false
}
