package value

import (
	"regexp"
	"strconv"
)

// ipCode takes "min." before a code, and the K of high pressure after it.
var ipCode = regexp.MustCompile(`(?i)^(?:` + pattern("at least") + `\.?\s*)?IP[\s-]?([0-6X])([0-9X])K?$`)

// IsIPCode reports whether a text is a degree of protection, such as "IP65".
func IsIPCode(text string) bool { return ipCode.MatchString(text) }

// ipDigits returns the two digits of an IP code. An X asks for nothing, and counts as 0.
func ipDigits(text string) (code float64) {
	for _, digit := range ipCode.FindStringSubmatch(text)[1:] {
		value, _ := strconv.Atoi(digit)
		code = 10*code + float64(value)
	}
	return code
}
