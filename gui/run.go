// Package gui is Skillplan's window.
package gui

import (
	"errors"

	"fyne.io/fyne/v2"

	"skillplan/assets"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/projectfiles"
)

const appName = "Skillplan"

// ErrNoDisplay is returned by Run when there is no screen to open a window on.
var ErrNoDisplay = errors.New("there is no display to open a window on")

// Run opens the window on the project in file, or when file is "" on the last one
// or the example, and returns when the window is closed. A file that can't be read is
// reported in the window. Call Run once, from the main goroutine.
func Run(file string) error {
	application := newApplication()
	if application == nil {
		return ErrNoDisplay
	}
	example, err := projectfiles.Example()
	if err != nil {
		return err
	}
	application.SetIcon(fyne.NewStaticResource("icon.png", assets.Icon()))
	w := newWindow(application, homeFolder(), example, picker.Native(), fyne.Do)
	// X11 keeps the first title as the window's class, which the desktop matches with StartupWMClass.
	w.Window.SetTitle(appName)
	application.Lifecycle().SetOnStarted(func() {
		w.show(w.State())
		w.start(file)
	})
	w.Window.CenterOnScreen()
	w.Window.ShowAndRun()
	w.finish() // a signal ends the application without closing its window
	return nil
}

func (w *window) start(file string) {
	if file == "" {
		w.OfferRecovery(w.ReopenLast)
		return
	}
	w.OpenProject(file)
	w.OfferRecovery(func() {})
}
