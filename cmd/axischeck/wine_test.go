//go:build wine

package main

import _ "unsafe" // for linkname

// Wine 8 lacks the call by which Go removes the tests' folders, and does not say so
// in the way that makes Go fall back on the older one.
//
//go:linkname deleteTheOldWay internal/syscall/windows.TestDeleteatFallback
var deleteTheOldWay bool

func init() { deleteTheOldWay = true }
