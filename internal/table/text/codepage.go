package text

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// codePages are in the order in which they win a tie.
var codePages = []*charmap.Charmap{charmap.Windows1252, charmap.CodePage850, charmap.Macintosh, charmap.Windows1250}

// likeliestCodePage reads each byte above ASCII in every code page, and takes the
// one in which they make the most sense between their neighbours.
func likeliestCodePage(content []byte) *charmap.Charmap {
	text := slices.Concat([]byte{' '}, content, []byte{' '})
	scores := make([]int, len(codePages))
	for i, b := range text {
		for j := 0; b >= utf8.RuneSelf && j < len(codePages); j++ {
			page := codePages[j]
			scores[j] += sense(page.DecodeByte(text[i-1]), page.DecodeByte(b), page.DecodeByte(text[i+1]))
		}
	}
	return codePages[slices.Index(scores, slices.Max(scores))]
}

func sense(before, r, after rune) int {
	inWord := unicode.IsLetter(before) || unicode.IsLetter(after)
	switch lower := unicode.ToLower(r); {
	case r == '°' && (after == 'C' || after == 'F' || unicode.IsDigit(before) || !inWord):
		return 4
	case strings.ContainsRune("²³", r) && (before == 'm' || before == 's') && !unicode.IsLetter(after):
		return 3
	case strings.ContainsRune("€±µØø·×–—„“”‘’…§½¼\u00A0", r) && (!unicode.IsLetter(before) || !unicode.IsLetter(after)):
		return 2
	case !unicode.IsLetter(r) || !inWord || (unicode.IsUpper(r) && unicode.IsLower(before)):
		return -2
	case r != 'ß' && unicode.IsLower(r) && unicode.IsUpper(after):
		return -1
	case strings.ContainsRune("äöüß", lower):
		return 3
		// as Czech and Polish look in a western page
	case strings.ContainsRune("øèìùêæ", lower) && max(before, after) >= utf8.RuneSelf:
		return 0
	case strings.ContainsRune("éèêëàâãçñáíìîïóòôõúùûåøæłąęśćżźńřčěšžůýőű", lower):
		return 1
	default:
		return 0
	}
}
