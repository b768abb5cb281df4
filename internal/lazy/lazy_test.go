package lazy_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/lazy"
)

func TestAPatternIsCompiledOnce(t *testing.T) {
	digits := lazy.Pattern(`\d+`)
	if first, second := digits(), digits(); first != second || first.FindString("PH522") != "522" {
		t.Errorf("got %p and %p, which finds %q", first, second, first.FindString("PH522"))
	}
}

func TestAMalformedPatternFailsATestThatNeverUsesIt(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("it was taken")
		}
	}()
	lazy.Pattern(`(`)
}
