package table

import (
	"bytes"
	"io"

	"golang.org/x/text/encoding/unicode"

	"github.com/axischeck/axischeck/internal/message"
)

// refuseCompoundFile tells the two things apart that share the old Office
// container: an encrypted workbook names its stream EncryptedPackage.
func refuseCompoundFile(source *io.SectionReader) error {
	name, err := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().Bytes([]byte("EncryptedPackage"))
	if err != nil {
		return err
	}
	// Directory entries are aligned, so none straddles two chunks.
	chunk := make([]byte, 1<<20)
	for offset := int64(0); offset < source.Size(); offset += int64(len(chunk)) {
		if read, _ := source.ReadAt(chunk, offset); bytes.Contains(chunk[:read], name) {
			return message.Encrypted()
		}
	}
	return message.OtherFormat("Excel 97-2003 (.xls)")
}
