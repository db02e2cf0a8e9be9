// Package uithread is the one way from a goroutine to the thread that owns the widgets.
package uithread

// Thread hands a function to the UI thread, and does not wait for it.
type Thread func(func())

// Do runs a function on the UI thread. Any goroutine may call it.
func (t Thread) Do(f func()) { t(f) }

// Background runs work off the UI thread, and then the function that it returns on it.
func (t Thread) Background(work func() (then func())) {
	go func() { t(work()) }()
}
