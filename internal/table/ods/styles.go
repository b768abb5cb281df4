package ods

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// style is what a named style adds to the meaning of a cell, a span or a sheet.
type style struct {
	parent, format string
	struck         string // "" to go by the parent
	raised, hidden bool
}

type styles struct {
	byName  map[string]style
	codes   map[string]string
	formats map[string]*grid.Format
}

func (s *styles) add(list *ooxml.Node) {
	for entry := range list.All("") {
		name := entry.Get(":name")
		if entry.Name != "style" {
			s.codes[name] = s.conditions(entry) + formatCode(entry)
			s.formats[name] = grid.ParseFormat(s.codes[name])
			continue
		}
		font := entry.Child("text-properties")
		position := font.Get(":text-position")
		s.byName[name] = style{
			parent: entry.Get(":parent-style-name"), format: entry.Get(":data-style-name"),
			struck: font.Get(":text-line-through-style"),
			raised: strings.HasPrefix(position, "super") ||
				(position != "" && position[0] >= '1' && position[0] <= '9'),
			hidden: entry.Child("table-properties").Get(":display") == "false",
		}
	}
}

func (s style) run() grid.Run {
	return grid.Run{Struck: s.struck != "" && s.struck != "none", Raised: s.raised, Own: s.struck != ""}
}

// conditions writes the sections that a data style hands to other styles. Excel has room for two.
func (s *styles) conditions(entry *ooxml.Node) (code string) {
	rules := slices.Collect(entry.All("map"))
	for _, rule := range rules[:min(len(rules), 2)] {
		bound := strings.NewReplacer("value()", "", "!=", "<>", " ", "").Replace(rule.Get(":condition"))
		section := s.codes[rule.Get(":apply-style-name")]
		code += "[" + bound + "]" + cmp.Or(ooxml.Clip(section, 255), "General") + ";"
	}
	return code
}

// formatCode writes a data style as Excel would.
func formatCode(entry *ooxml.Node) string {
	if entry.Name == "date-style" || entry.Name == "time-style" {
		return grid.Day.Code
	}
	var code strings.Builder
	for part := range entry.All("") {
		switch text := part.Text(); {
		case part.Name == "text" && entry.Name == "percentage-style" && strings.Contains(text, "%"):
			code.WriteString("%")
		case part.Name == "text" || part.Name == "currency-symbol":
			code.WriteString(`"` + strings.ReplaceAll(text, `"`, `"\""`) + `"`)
		case part.Name == "text-content":
			code.WriteString("@")
		case strings.HasSuffix(part.Name, "number") || part.Name == "fraction":
			code.WriteString(strings.TrimSuffix("0."+strings.Repeat("0", min(part.Index(":decimal-places"), 20)), "."))
			code.WriteString(strings.Repeat(",", strings.Count(part.Get(":display-factor"), "000")))
		}
	}
	return code.String()
}

// resolve follows a style's parents.
func (s *styles) resolve(name string) grid.Style {
	const deepest = 20
	var format, struck string
	for range deepest {
		own := s.byName[name]
		if name, format, struck = own.parent, cmp.Or(format, own.format), cmp.Or(struck, own.struck); name == "" {
			break
		}
	}
	return grid.Style{Format: s.formats[format], Struck: struck != "" && struck != "none"}
}
