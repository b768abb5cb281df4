package cli

import (
	"os"
)

// tuneMemory trades a little memory for time. A run makes much short-lived data
// and keeps little, so by default the collector would run hundreds of times a
// second. GOGC in the environment turns this off.
func tuneMemory() {
	const headroom = 20 << 20
	if os.Getenv("GOGC") == "" {
		ballast = make([]byte, headroom) // never touched, so it takes no real memory
	}
}

var ballast []byte
