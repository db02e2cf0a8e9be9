//go:build cgo && !ci

package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
)

const appID = "app.skillplan.Skillplan" // as in FyneApp.toml

// newApplication returns nil when there is no display.
func newApplication() fyne.App {
	if !haveDisplay() {
		return nil
	}
	return app.NewWithID(appID)
}
