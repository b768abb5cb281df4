package message

import "fmt"

// Guard keeps a panic over a damaged file, in a library too, to that file.
func Guard(work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fill("the file could not be processed (%s); it may be damaged", fmt.Sprint(fault))
		}
	}()
	return work()
}
