package signature

import (
	"bytes"
	"io"
	"os"

	"github.com/klauspost/compress/zip"
)

// OverviewTitle is the document title of an xlsx report.
const OverviewTitle = "axischeck overview"

// IsOverview reports whether a file is an xlsx report.
func IsOverview(file *os.File) bool {
	info, err := file.Stat()
	if err != nil {
		return false
	}
	archive, err := zip.NewReader(file, info.Size())
	if err != nil {
		return false
	}
	properties, err := archive.Open("docProps/core.xml")
	if err != nil {
		return false
	}
	defer properties.Close()
	content, _ := io.ReadAll(io.LimitReader(properties, 4096))
	return bytes.Contains(content, []byte(">"+OverviewTitle+"<"))
}
