package value

import (
	"regexp"
	"strconv"
)

const oneIPCode = `IP[\s-]?([0-6X])([0-9X])K?` // K stands for high pressure

var (
	ipCode = regexp.MustCompile(`(?i)` + oneIPCode)
	// ipCodes takes "min." before a code, and several of them, as in "IP65/IP67".
	ipCodes = regexp.MustCompile(`(?i)^(?:` + pattern("at least") + `\.?\s*)?(?:` + oneIPCode + `[\s/,+]*)+$`)
)

// IsIPCode reports whether a text is a degree of protection, such as "IP65".
func IsIPCode(text string) bool { return ipCodes.MatchString(text) }

// ipDigits returns the two digits of an IP code, and of several codes the highest of each.
func ipDigits(text string) float64 {
	var solids, water int
	for _, code := range ipCode.FindAllStringSubmatch(text, -1) {
		solids, water = max(solids, ipDigit(code[1])), max(water, ipDigit(code[2]))
	}
	return float64(10*solids + water)
}

// ipDigit takes an X, which asks for nothing, as 0.
func ipDigit(text string) int {
	digit, _ := strconv.Atoi(text)
	return digit
}
