package writers

import (
	"io"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/writers/internal/template"
)

// Template writes an empty axis list for a customer to fill in. Its drop-down
// offers the drives of the given catalog.
func Template(w io.Writer, drives *catalog.Catalog, language Language) error {
	return template.Write(w, drives, language.words())
}
