//go:build !cgo || ci

package picker

import "errors"

type none struct{}

// Native returns a picker that always fails: the system's dialogs need cgo.
func Native() Picker { return none{} }

func (none) Pick(Request) (string, error) {
	return "", errors.New("this build has no file dialogs")
}
