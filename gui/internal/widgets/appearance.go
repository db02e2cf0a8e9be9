package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Appearance is the user's choice of colours.
type Appearance string

// The appearances. Any other value follows the system too.
const (
	FollowSystem Appearance = ""
	AlwaysLight  Appearance = "light"
	AlwaysDark   Appearance = "dark"
)

func (a Appearance) variant(system fyne.ThemeVariant) fyne.ThemeVariant {
	switch a {
	case AlwaysLight:
		return theme.VariantLight
	case AlwaysDark:
		return theme.VariantDark
	}
	return system
}

// Theme returns Skillplan's theme in this appearance.
func (a Appearance) Theme() fyne.Theme { return skillplanTheme{theme.DefaultTheme(), a} }

// Dark reports whether the window is in its dark colours.
func Dark() bool {
	settings := fyne.CurrentApp().Settings()
	ours, _ := settings.Theme().(skillplanTheme)
	return ours.appearance.variant(settings.ThemeVariant()) == theme.VariantDark
}
