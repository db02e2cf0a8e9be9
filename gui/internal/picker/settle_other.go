//go:build cgo && !ci && !linux

package picker

// settle has nothing to do where the system runs its own dialogs.
func settle() {}
