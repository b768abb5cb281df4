package limit

import "math"

// tolerance keeps a figure that only rounding puts above its limit within it.
const tolerance = 1e-9

// Within reports whether actual ≤ limit, allowing for rounding. NaN is not within any limit.
func Within(actual, limit float64) bool { return actual <= limit*(1+tolerance) }

// Finite reports whether a figure is a number with an end.
func Finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }
