package words

import (
	"testing"

	"github.com/axischeck/axischeck/rules"
)

func TestEveryRuleHasItsWords(t *testing.T) {
	for _, rule := range rules.All() {
		words := checks[rule.ID]
		if words.title == "" || words.advice == "" || (words.skipped == "" && rule.Runs != "always") {
			t.Errorf("%s needs a title, advice and what it leaves out when it is skipped, in checks.go", rule.ID)
		}
	}
	if len(checks) != len(rules.All()) {
		t.Errorf("%d checks have words, but there are %d rules", len(checks), len(rules.All()))
	}
}
