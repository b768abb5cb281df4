package catalog

import (
	"slices"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"
)

const (
	maxHints        = 3
	maxHintDistance = 6 // a whole motor name, so that a gear alone still gets a hint
	maxHintText     = 48
	maxCachedHints  = 10_000
)

// hintCache spares the search for a name that a long list repeats.
type hintCache struct {
	mutex   sync.Mutex
	compact []string
	nearest map[string][]string
}

// Nearest returns up to three listed designations that are closest to text.
func (c *Catalog) Nearest(text string) []string {
	name := compact(text)
	if len(name) > maxHintText {
		return nil
	}
	cache := &c.hints
	cache.mutex.Lock()
	defer cache.mutex.Unlock()
	if cache.nearest == nil {
		cache.nearest = map[string][]string{}
		for _, listed := range c.names {
			cache.compact = append(cache.compact, compact(listed))
		}
	}
	hints, cached := cache.nearest[name]
	if !cached {
		hints = c.searchNearest(name)
		if len(cache.nearest) < maxCachedHints {
			cache.nearest[name] = hints
		}
	}
	return slices.Clone(hints)
}

func (c *Catalog) searchNearest(name string) (hints []string) {
	least := maxHintDistance
	for i, listed := range c.hints.compact {
		if max(len(listed)-len(name), len(name)-len(listed)) > least {
			continue
		}
		distance := levenshtein.ComputeDistance(name, listed)
		if strings.HasPrefix(listed, name) { // what was typed is right, as far as it goes
			distance = min(distance, 1)
		}
		if distance < least {
			least, hints = distance, nil
		}
		if distance == least && len(hints) < maxHints {
			hints = append(hints, c.names[i])
		}
	}
	return hints
}
