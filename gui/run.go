// Package gui is Skillplan's window.
package gui

import "errors"

// ErrNoDisplay is returned by Run when there is no screen to open a window on.
var ErrNoDisplay = errors.New("there is no display to open a window on")

// Run opens the window on the project in file, or on the example when file is
// "", and returns when the window is closed.
func Run(file string) error {
	return ErrNoDisplay
}
