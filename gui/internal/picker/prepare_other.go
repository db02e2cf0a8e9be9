//go:build cgo && !ci && !windows

package picker

// prepare has nothing to do where the library sets up its own toolkit.
func prepare() {}
