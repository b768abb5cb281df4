package text

import (
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// script is the code page of a script other than the Latin, with the bytes of its common characters.
type script struct {
	encoding.Encoding
	leads      [][2]byte
	leastTrail byte // 0 where a character has one byte
}

// scripts has the narrower before the wider, since the first wins a tie.
var scripts = []script{
	{korean.EUCKR, [][2]byte{{0xA1, 0xA3}, {0xB0, 0xC8}}, 0xA1},
	{simplifiedchinese.GBK, [][2]byte{{0xA1, 0xA3}, {0xB0, 0xD7}}, 0xA1},
	{japanese.EUCJP, [][2]byte{{0xA1, 0xA5}, {0xB0, 0xCF}}, 0xA1},
	{traditionalchinese.Big5, [][2]byte{{0xA1, 0xC6}}, 0x40},
	{japanese.ShiftJIS, [][2]byte{{0x81, 0x83}, {0x88, 0x98}}, 0x40},
	{charmap.Windows1251, [][2]byte{{0xC0, 0xFF}, {0xA8, 0xA8}, {0xB8, 0xB8}}, 0},
}

// likeliestScript returns nil unless most bytes above ASCII make words in one of the scripts.
func likeliestScript(content []byte) (likeliest encoding.Encoding) {
	best := 0.6
	for _, s := range scripts {
		if share := s.shareInWords(content); share > best {
			likeliest, best = s.Encoding, share
		}
	}
	return likeliest
}

// shareInWords counts the bytes of common characters that stand in runs, and not within a Latin word.
func (s script) shareInWords(content []byte) float64 {
	shortestRun, size := 3, 1
	if s.leastTrail != 0 {
		shortestRun, size = 4, 2
	}
	inWords, others := 0, 0
	for i := 0; i < len(content); {
		start := i
		for s.startsCommon(content[i:]) {
			i += size
		}
		inLatinWord := isLowerLetter(content, start-1) && isLowerLetter(content, i)
		switch run := i - start; {
		case run >= shortestRun && !inLatinWord:
			inWords += run
		case run > 0:
			others += run
		default:
			if content[i] >= utf8.RuneSelf {
				others++
			}
			i++
		}
	}
	return float64(inWords) / float64(inWords+others+1)
}

func (s script) startsCommon(rest []byte) bool {
	if len(rest) == 0 || (s.leastTrail != 0 && (len(rest) < 2 || rest[1] < s.leastTrail)) {
		return false
	}
	for _, lead := range s.leads {
		if lead[0] <= rest[0] && rest[0] <= lead[1] {
			return true
		}
	}
	return false
}

func isLowerLetter(content []byte, at int) bool {
	return at >= 0 && at < len(content) && 'a' <= content[at] && content[at] <= 'z'
}
