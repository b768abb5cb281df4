package vocabulary

import (
	"bytes"
	"embed"
	"encoding/csv"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

//go:embed *.csv
var data embed.FS

// parts is a set of the parts that words have.
type parts [2]uint64

func (p parts) with(other parts) parts    { return parts{p[0] | other[0], p[1] | other[1]} }
func (p parts) without(other parts) parts { return parts{p[0] &^ other[0], p[1] &^ other[1]} }
func (p parts) within(other parts) parts  { return parts{p[0] & other[0], p[1] & other[1]} }
func (p parts) has(other parts) bool      { return p.within(other) != parts{} }

// lexicon takes a text apart into known words.
type lexicon struct {
	cutOff              map[string]parts
	names               []string // of the parts
	words, heads, tails map[string]parts
}

// records returns the lines of an embedded file, without its header.
func records(name string) [][]string {
	content, _ := data.ReadFile(name) // a missing file has no header either
	reader := csv.NewReader(bytes.NewReader(content))
	reader.Comment = '#'
	lines, err := reader.ReadAll()
	if err != nil || len(lines) == 0 {
		panic(fmt.Errorf("vocabulary: %s: %w", name, err))
	}
	return lines[1:]
}

var withoutUmlauts = strings.NewReplacer("ä", "a", "ö", "o", "ü", "u")

func loadLexicon(name string) *lexicon {
	l := &lexicon{words: map[string]parts{}, heads: map[string]parts{}, tails: map[string]parts{}}
	for _, line := range records(name) {
		for part := range strings.FieldsSeq(line[0]) {
			if part != "-" && !slices.Contains(l.names, part) {
				l.names = append(l.names, part)
			}
		}
		meaning := l.parts(strings.TrimPrefix(line[0], "-"))
		for word := range strings.FieldsSeq(line[1]) {
			l.add(word, meaning)
			if bare := withoutUmlauts.Replace(word); bare != word && len(bare) > 4 {
				l.add(bare, meaning)
			}
		}
	}
	l.findCutOff()
	return l
}

// findCutOff lists the starts of words that can mean only one thing, as ERP systems cut them off.
func (l *lexicon) findCutOff() {
	const shortest = 5
	l.cutOff = map[string]parts{}
	for word, meaning := range l.words {
		for length := shortest; length < len(word); length++ {
			if other, seen := l.cutOff[word[:length]]; seen && other != meaning {
				l.cutOff[word[:length]] = parts{}
			} else {
				l.cutOff[word[:length]] = meaning
			}
		}
	}
	maps.DeleteFunc(l.cutOff, func(_ string, meaning parts) bool { return meaning == parts{} })
}

// add gives a word that stands in several lines the parts of all of them.
func (l *lexicon) add(word string, meaning parts) {
	list := l.words
	if strings.HasSuffix(word, "-") {
		list = l.heads
	} else if strings.HasPrefix(word, "-") {
		list = l.tails
	}
	stem, _, _ := strings.Cut(word, ".")
	for whole, length := Fold(word), len(Fold(stem)); length <= len(whole); length++ {
		list[whole[:length]] = list[whole[:length]].with(meaning)
	}
}

// parts returns the set of the named parts.
func (l *lexicon) parts(names string) (set parts) {
	for name := range strings.FieldsSeq(names) {
		i := slices.Index(l.names, name)
		if i < 0 {
			panic("vocabulary: no word has the part " + name)
		}
		set[i/64] |= 1 << (i % 64)
	}
	return set
}

func isRaised(r rune) bool {
	return strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈ", r)
}

// tokens returns the runs of letters and digits in lower case, without footnote marks.
func tokens(text string) (all []string) {
	var token []byte
	end := func() {
		if len(token) > 0 {
			all, token = append(all, string(token)), token[:0]
		}
	}
	unmarked := strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf && isRaised(r) {
			return ' '
		}
		return r
	}, text)
	small := 0 // letters in a row
	for _, r := range norm.NFKC.String(unmarked) {
		if unicode.IsUpper(r) && small >= 3 { // as in axisId, but not in kN or daN
			end()
		}
		if small++; !unicode.IsLower(r) {
			small = 0
		}
		switch r = unicode.ToLower(r); {
		case r == 'ä' || r == 'ö' || r == 'ü':
			token = append(token, norm.NFD.String(string(r))[0], 'e')
		case r == 'ß':
			token = append(token, "ss"...)
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			token = utf8.AppendRune(token, r)
		case r == '%' || r == '€' || r == '$':
			end()
			all = append(all, string(r))
		case r != '\'' && r != '’' && !unicode.Is(unicode.Cf, r):
			end()
		}
	}
	end()
	return all
}

// Fold reduces a text to its letters and digits, in lower case.
func Fold(text string) string { return strings.Join(tokens(text), "") }

// reading is what the words of a text add up to.
type reading struct {
	parts
	hinted  parts // by the known ends of unknown words
	cut     parts // of words that may be cut off, or may be others
	unknown int   // words
}

func (r reading) plus(other reading) reading {
	return reading{r.with(other.parts), r.hinted.with(other.hinted), r.cut.with(other.cut), r.unknown + other.unknown}
}

// read takes the longest run of tokens that is one word, as in "e-stop" or "F_R".
func (l *lexicon) read(words []string) (r reading) {
	const longestPhrase = 5
	for len(words) > 0 {
		taken := min(len(words), longestPhrase)
		for ; taken > 1; taken-- {
			if meaning, ok := l.phrase(words[:taken]); ok {
				r.parts = r.with(meaning)
				break
			}
		}
		if taken == 1 {
			r = r.plus(l.word(words[0]))
		}
		words = words[taken:]
	}
	return r
}

func (l *lexicon) phrase(words []string) (parts, bool) {
	joined := strings.Join(words, "")
	if meaning, ok := l.words[joined]; ok {
		return meaning, true
	}
	symbol, ok := l.heads[words[0]]
	for _, index := range words[1:] {
		more, isIndex := l.tails[index]
		symbol, ok = symbol.with(more), ok && isIndex
	}
	return symbol, ok
}

func (l *lexicon) word(token string) reading {
	if meaning, ok := l.words[token]; ok {
		return reading{parts: meaning}
	}
	if meaning, ok := l.symbol(token); ok {
		return reading{parts: meaning}
	}
	if meaning, ok := l.compound(token); ok {
		return reading{parts: meaning}
	}
	if meaning, ok := l.cutOff[token]; ok {
		return reading{parts: meaning, cut: meaning}
	}
	r := reading{unknown: 1}
	for cut := 1; cut < len(token); cut++ {
		if cut >= 5 {
			r.hinted = r.hinted.with(l.words[token[:cut]])
		}
		if tail := token[cut:]; len(tail) >= 4 || tail == "zug" || tail == "nr" {
			r.hinted = r.hinted.with(l.words[tail])
		}
		if head := token[:cut]; cut == 2 && unicode.IsDigit(rune(head[1])) {
			r.hinted = r.hinted.with(l.heads[head])
		}
	}
	return r
}

// symbol reads a head with its indices, as in F2AMax.
func (l *lexicon) symbol(token string) (parts, bool) {
	for cut := len(token) - 1; cut > 0; cut-- {
		if head, ok := l.heads[token[:cut]]; ok {
			if indices, ok := l.indices(token[cut:], 3); ok {
				return head.with(indices), true
			}
		}
	}
	return parts{}, false
}

func (l *lexicon) indices(text string, most int) (parts, bool) {
	for cut := len(text); cut > 0 && most > 0; cut-- {
		if first, ok := l.tails[text[:cut]]; ok {
			if rest, ok := l.indices(text[cut:], most-1); ok {
				return first.with(rest), true
			}
		}
	}
	return parts{}, text == ""
}

// links may follow a word: they join German compounds, and end its other forms.
var links = []string{"", "s", "n", "e", "en", "es", "er", "em", "ung", "ungs", "ing", "ed", "ly"}

// compound reads a token as words of three letters or more, the longest first.
func (l *lexicon) compound(token string) (parts, bool) {
	const shortest, longest = 3, 48
	found := make([]*parts, len(token)+1) // for each start, what the rest means
	found[len(token)] = new(parts)
	for start := len(token) - 2; start >= 0 && len(token) <= longest; start-- {
		for end := len(token); end > start && found[start] == nil; end-- {
			meaning, known := l.words[token[start:end]]
			if !known || (end-start < shortest && token[start:] != "nr" && token[start:] != "kr") {
				continue
			}
			for _, link := range links {
				if strings.HasPrefix(token[end:], link) && found[end+len(link)] != nil {
					found[start] = new(meaning.with(*found[end+len(link)]))
					break
				}
			}
		}
	}
	if found[0] == nil {
		return parts{}, false
	}
	return *found[0], true
}
