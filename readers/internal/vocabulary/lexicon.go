package vocabulary

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

// parts is a set of the parts that words have.
type parts [3]uint64

func (p parts) with(q parts) parts    { return parts{p[0] | q[0], p[1] | q[1], p[2] | q[2]} }
func (p parts) without(q parts) parts { return parts{p[0] &^ q[0], p[1] &^ q[1], p[2] &^ q[2]} }
func (p parts) within(q parts) parts  { return parts{p[0] & q[0], p[1] & q[1], p[2] & q[2]} }
func (p parts) has(q parts) bool      { return p.within(q) != parts{} }

func (p parts) isEmpty() bool { return p == parts{} }

// lexicon takes a text apart into known words.
type lexicon struct {
	names               []string // of the parts
	words, heads, tails map[string]parts
	sortedWords         func() []string
}

func withoutUmlaut(r rune) rune {
	switch r {
	case 'ä':
		return 'a'
	case 'ö':
		return 'o'
	case 'ü':
		return 'u'
	}
	return r
}

func loadLexicon(files string) *lexicon {
	l := &lexicon{words: map[string]parts{}, heads: map[string]parts{}, tails: map[string]parts{}}
	for _, line := range data.Records(files) {
		for part := range strings.FieldsSeq(line[0]) {
			if part != "-" && !slices.Contains(l.names, part) {
				l.names = append(l.names, part)
			}
		}
		meaning := l.parts(strings.TrimPrefix(line[0], "-"))
		for word := range strings.FieldsSeq(line[1]) {
			l.add(word, meaning)
			if bare := strings.Map(withoutUmlaut, word); bare != word && len(bare) > 4 {
				l.add(bare, meaning)
			}
		}
	}
	l.sortedWords = sync.OnceValue(func() []string { return slices.Sorted(maps.Keys(l.words)) })
	return l
}

// cutOff reads the start of a word, as ERP systems cut them off, if it can mean only one thing.
func (l *lexicon) cutOff(start string) (meaning parts) {
	const shortest = 5
	if len(start) < shortest {
		return parts{}
	}
	words := l.sortedWords()
	first, _ := slices.BinarySearch(words, start)
	for i := first; i < len(words) && strings.HasPrefix(words[i], start); i++ {
		if i > first && l.words[words[i]] != meaning {
			return parts{}
		}
		meaning = l.words[words[i]]
	}
	return meaning
}

// add gives a word that stands in several lines the parts of all of them.
func (l *lexicon) add(word string, meaning parts) {
	list := l.words
	if strings.HasSuffix(word, "-") {
		list = l.heads
	} else if strings.HasPrefix(word, "-") {
		list = l.tails
	}
	whole := Fold(word)
	shortest := len(whole)
	if stem, _, mayEndEarly := strings.Cut(word, "."); mayEndEarly {
		shortest = len(Fold(stem))
	}
	for length := shortest; length <= len(whole); length++ {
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

// wording is what the words of a text add up to.
type wording struct {
	parts
	hinted  parts // by the known ends of unknown words
	cut     parts // of words that may be cut off, or may be others
	unknown int   // words
}

func (r wording) plus(other wording) wording {
	return wording{r.with(other.parts), r.hinted.with(other.hinted), r.cut.with(other.cut), r.unknown + other.unknown}
}

func (r wording) adding(more parts) wording { return r.plus(wording{parts: more}) }

// read takes the longest run of tokens that is one word, as in "e-stop" or "F_R".
func (l *lexicon) read(words []string) (r wording) {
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
	const longestSymbol = 2
	last := len(words) - 1
	isInSeconds := words[last] == "s" && len(words[last-1]) > longestSymbol // "move (s)" is not "moves"
	if meaning, ok := l.words[strings.Join(words, "")]; ok && !isInSeconds {
		return meaning, true
	}
	symbol, ok := l.heads[words[0]]
	for _, index := range words[1:] {
		more, isIndex := l.tails[index]
		symbol, ok = symbol.with(more), ok && isIndex
	}
	return symbol, ok
}

func (l *lexicon) word(token string) wording {
	if meaning, ok := l.words[token]; ok {
		return wording{parts: meaning}
	}
	if meaning, ok := l.symbol(token); ok {
		return wording{parts: meaning}
	}
	if meaning, ok := l.compound(token); ok {
		return wording{parts: meaning}
	}
	if meaning := l.cutOff(token); !meaning.isEmpty() {
		return wording{parts: meaning, cut: meaning}
	}
	r := wording{unknown: 1}
	for cut := 1; cut < len(token); cut++ {
		if cut >= 5 {
			r.hinted = r.hinted.with(l.words[token[:cut]])
		}
		if tail := token[cut:]; len(tail) >= 4 || shortHints.Has(tail) {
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

var (
	links      = append([]string{""}, data.List("link")...)
	shortEnds  = data.List("short end")
	shortHints = data.List("short hint")
)

// compound reads a token as words of three letters or more, the longest first.
func (l *lexicon) compound(token string) (parts, bool) {
	const longest = 48
	if len(token) > longest {
		return parts{}, false
	}
	rest := make([]*parts, len(token)+1) // for each start, what the token means from there
	rest[len(token)] = new(parts)
	for start := len(token) - 2; start >= 0; start-- {
		rest[start] = l.compoundFrom(token, start, rest)
	}
	if rest[0] == nil {
		return parts{}, false
	}
	return *rest[0], true
}

// compoundFrom finds the longest word at a start after which the rest is known.
func (l *lexicon) compoundFrom(token string, start int, rest []*parts) *parts {
	const shortest = 3
	for end := len(token); end > start; end-- {
		meaning, known := l.words[token[start:end]]
		if !known || (end-start < shortest && !shortEnds.Has(token[start:])) {
			continue
		}
		for _, link := range links {
			if strings.HasPrefix(token[end:], link) && rest[end+len(link)] != nil {
				return new(meaning.with(*rest[end+len(link)]))
			}
		}
	}
	return nil
}
