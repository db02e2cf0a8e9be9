//go:build cgo && !ci && unix && !darwin

package gui

// #cgo LDFLAGS: -lX11
// #include <X11/Xlib.h>
import "C"

// haveDisplay connects rather than reading DISPLAY, which may name a server
// that is gone. Fyne panics on either.
func haveDisplay() bool {
	display := C.XOpenDisplay(nil)
	if display == nil {
		return false
	}
	C.XCloseDisplay(display)
	return true
}
