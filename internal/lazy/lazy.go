// Package lazy puts off work that most runs never need.
package lazy

import (
	"regexp"
	"sync"
	"testing"
)

// Pattern compiles a regular expression when it is first used. Compiling all of the
// program's would take an eighth of a short run. In a test it does so at once, so that
// a malformed one cannot hide on a path that no test takes.
func Pattern(expression string) func() *regexp.Regexp {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
	if testing.Testing() {
		compiled()
	}
	return compiled
}
