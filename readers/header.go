package readers

import (
	"cmp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/axischeck/axischeck/readers/internal/unit"
)

const maxHeaderLength = 120

// heading is what a header cell means.
type heading struct {
	column  *Column
	segment int    // 1 + the number after a segment's column, which may be 0
	unit    string // as written
	loose   bool   // a text column with a remark, which gives way to one without
}

func (h heading) sameField(other heading) bool {
	return h.column == other.column && h.segment == other.segment
}

func (h heading) name() string {
	if h.segment > 0 {
		return h.column.Name + "_" + strconv.Itoa(h.segment-1)
	}
	return h.column.Name
}

// fold reduces a header to its letters and digits, in lower case.
func fold(text string) string {
	var folded strings.Builder
	for _, r := range norm.NFKC.String(text) {
		switch r = unicode.ToLower(r); {
		case r == 'ä':
			folded.WriteString("ae")
		case r == 'ö':
			folded.WriteString("oe")
		case r == 'ü':
			folded.WriteString("ue")
		case r == 'ß':
			folded.WriteString("ss")
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '%' || r == '°':
			folded.WriteRune(r)
		}
	}
	return strings.ReplaceAll(folded.String(), "drehmoment", "moment")
}

// dictionary maps folded headers to the columns of one kind of table.
type dictionary struct{ axis, segment map[string]*Column }

var headers = sync.OnceValue(func() dictionary {
	d := dictionary{map[string]*Column{}, map[string]*Column{}}
	for _, column := range columns {
		names := d.axis
		if column.isSegment() {
			names = d.segment
		}
		for _, name := range append(strings.Split(column.alsoKnownAs, ","), column.Name, column.Title, column.TitleDE) {
			if name != "" {
				names[fold(name)] = column
			}
		}
	}
	return d
})

// ratingNames are the catalog's symbols that would pass for segments or slips.
var ratingNames = map[string]bool{"f2ax100": true, "f2rad100": true, "m20": true, "m2n": true, "n2n": true}

// lookup finds a folded name. In a cycle table the segment columns have no number.
func lookup(name string, inCycle bool) (heading, bool) {
	d := headers()
	column := d.axis[name]
	if column != nil { // so that "peak radial force" is the segment's F2rad in a cycle table
		name = fold(column.Name)
	}
	if inCycle {
		column = cmp.Or(d.segment[name], column)
	}
	if column != nil {
		return heading{column: column}, true
	}
	for cut := len(strings.TrimRight(name, "0123456789")); cut < len(name); cut++ {
		if column := d.segment[name[:cut]]; column != nil {
			if number, err := strconv.ParseInt(name[cut:], 10, 31); err == nil {
				return heading{column: column, segment: 1 + int(number)}, true
			}
		}
	}
	return heading{}, false
}

// matchName also takes a word and a symbol for the same field: "Radialkraft F2rad".
func matchName(text string, inCycle bool) (heading, bool) {
	if ratingNames[strings.ToLower(strings.Trim(text, "* \n"))] {
		return heading{}, false
	}
	if h, ok := lookup(fold(text), inCycle); ok {
		return h, true
	}
	for _, at := range wordBreaks(text) {
		if first, ok := lookup(fold(text[:at]), inCycle); ok {
			if second, ok := lookup(fold(text[at:]), inCycle); ok && first.sameField(second) {
				return first, true
			}
		}
	}
	return heading{}, false
}

// wordBreaks lists where a run of separators starts.
func wordBreaks(text string) (breaks []int) {
	inBreak := true
	for i, r := range text {
		separates := unicode.IsSpace(r) || strings.ContainsRune("[({/,_:-%°", r)
		if separates && !inBreak {
			breaks = append(breaks, i)
		}
		inBreak = separates
	}
	return breaks
}

// matchHeader reads a field and, if there is one, the unit after it.
func matchHeader(text string, inCycle bool) (heading, bool) {
	text = strings.TrimRight(text, "*: ")
	if text == "" || len(text) > maxHeaderLength || unicode.IsDigit(rune(text[0])) {
		return heading{}, false
	}
	if h, ok := matchName(text, inCycle); ok {
		return h, true
	}
	var unknown heading
	for _, at := range wordBreaks(text) {
		h, ok := matchName(text[:at], inCycle)
		if !ok {
			continue
		}
		tail := strings.TrimSpace(text[at:])
		h.unit = strings.TrimLeft(tail, "/,_:- \n")
		bracketed := strings.ContainsAny(tail[:1], "[({")
		if h.column.kind == "" {
			if bracketed {
				return heading{column: h.column, loose: true}, true
			}
			continue
		}
		if found, _ := unit.Find(tail, h.column.kind); found != nil && tail[0] == '/' { // Lastwechsel/h
			h.unit = tail
		}
		// A bare "min" may be a minimum as well as minutes.
		if isUnit(h.unit, h.column.kind) && !strings.EqualFold(strings.TrimLeft(text[at:], " _"), "min") {
			return h, true
		}
		if bracketed || tail[0] == '/' || strings.HasPrefix(tail, "in ") {
			unknown = h
		}
	}
	return unknown, unknown.column != nil
}

// isUnit reports a unit that we know, or one of that kind that we do not convert.
func isUnit(text string, kind unit.Kind) bool {
	_, known := unit.Find(text, kind)
	return known || unit.Measures(text, kind)
}

// isUnitHeader reports whether a column holds the units of the one before it.
func isUnitHeader(text string) bool {
	name := fold(text)
	return name == "unit" || name == "units" || name == "einheit" || name == "einheiten"
}
