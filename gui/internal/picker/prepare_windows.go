//go:build cgo && !ci

package picker

import "golang.org/x/sys/windows"

// prepare gives the dialogs' thread the single-threaded COM that SHBrowseForFolder
// needs for its new style. The library asks for that style, and starts no COM.
func prepare() {
	// The error is also set for S_FALSE, which means that COM was started already.
	_ = windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE)
}
