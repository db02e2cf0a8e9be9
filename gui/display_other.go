//go:build !cgo || ci || !unix || darwin

package gui

import "runtime"

// haveDisplay holds on the systems that always have one. Elsewhere this build has no means to reach it.
func haveDisplay() bool { return runtime.GOOS == "windows" || runtime.GOOS == "darwin" }
