// Package samples holds invented lists to try the program on.
package samples

import _ "embed"

// Packer is a customer's list in their own words, with a column that has to be named.
//
//go:embed packer.csv
var Packer string
