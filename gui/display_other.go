//go:build cgo && !ci && (!unix || darwin)

package gui

// haveDisplay holds on Windows and macOS, which always have one.
func haveDisplay() bool { return true }
