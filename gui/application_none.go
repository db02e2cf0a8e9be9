//go:build !cgo || ci

package gui

import "fyne.io/fyne/v2"

// newApplication returns nil: this build has no means to reach a display.
func newApplication() fyne.App { return nil }
