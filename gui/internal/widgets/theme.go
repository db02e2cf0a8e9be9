// Package widgets is the window's theme, and the small widgets that every tab is built from.
package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Colours and sizes that the theme adds to Fyne's.
const (
	ColorPage  fyne.ThemeColorName = "page" // behind the cards
	ColorMuted fyne.ThemeColorName = "muted"
	ColorTint  fyne.ThemeColorName = "tint" // a quiet panel within a card

	sizeFigure fyne.ThemeSizeName = "figure"
)

// Gap is the space between cards, and between the parts of one.
const Gap = 12

// foregroundAlpha is opaque to the eye. Fyne gives a menu's shortcuts the low
// byte of 95% of it, which for 0xFFFF leaves them too faint to read.
const foregroundAlpha = 0xFF73

// palette holds each colour for light and for dark, as 0xRRGGBBAA.
var palette = map[fyne.ThemeColorName][2]uint32{
	ColorPage:                          {0xEEF1F6FF, 0x14171DFF},
	ColorMuted:                         {0x5B6678FF, 0x9AA5B6FF},
	ColorTint:                          {0xEDF3FEFF, 0x232F45FF},
	theme.ColorNameBackground:          {0xFFFFFFFF, 0x1D222BFF},
	theme.ColorNameForeground:          {0x1B2433FF, 0xE7EBF2FF},
	theme.ColorNamePrimary:             {0x2361D8FF, 0x6EA2FFFF},
	theme.ColorNameHyperlink:           {0x2361D8FF, 0x6EA2FFFF},
	theme.ColorNameSuccess:             {0x15803DFF, 0x55CB86FF},
	theme.ColorNameWarning:             {0xB45309FF, 0xF2B04EFF},
	theme.ColorNameError:               {0xC62828FF, 0xFF8078FF},
	theme.ColorNameForegroundOnPrimary: {0xFFFFFFFF, 0x0D1626FF},
	theme.ColorNameForegroundOnSuccess: {0xFFFFFFFF, 0x0D1626FF},
	theme.ColorNameForegroundOnWarning: {0xFFFFFFFF, 0x0D1626FF},
	theme.ColorNameForegroundOnError:   {0xFFFFFFFF, 0x0D1626FF},
	theme.ColorNameButton:              {0xE3E8F1FF, 0x333C4BFF},
	theme.ColorNameDisabledButton:      {0xF2F4F8FF, 0x242A34FF},
	theme.ColorNameDisabled:            {0x9CA5B4FF, 0x667083FF},
	theme.ColorNamePlaceHolder:         {0x737E90FF, 0x8893A5FF},
	theme.ColorNameInputBackground:     {0xF5F7FAFF, 0x161A21FF},
	theme.ColorNameInputBorder:         {0xBCC5D3FF, 0x4A5568FF},
	theme.ColorNameSeparator:           {0xDDE2EBFF, 0x303846FF},
	theme.ColorNameHeaderBackground:    {0xF5F7FAFF, 0x232934FF},
	theme.ColorNameMenuBackground:      {0xFFFFFFFF, 0x262C37FF},
	theme.ColorNameOverlayBackground:   {0xFFFFFFFF, 0x262C37FF},
	theme.ColorNameSelection:           {0x2361D824, 0x6EA2FF30},
	theme.ColorNameFocus:               {0x2361D840, 0x6EA2FF50},
	theme.ColorNameHover:               {0x1B243310, 0xFFFFFF14},
	theme.ColorNameScrollBar:           {0x1B243355, 0xFFFFFF55},
	theme.ColorNameShadow:              {0x1B243330, 0x00000066},
}

var sizes = map[fyne.ThemeSizeName]float32{
	sizeFigure:                    28,
	theme.SizeNameHeadingText:     19,
	theme.SizeNameSubHeadingText:  15,
	theme.SizeNameText:            13.5,
	theme.SizeNameCaptionText:     12,
	theme.SizeNameInnerPadding:    7,
	theme.SizeNameInlineIcon:      18,
	theme.SizeNameLineSpacing:     2,
	theme.SizeNameInputRadius:     6,
	theme.SizeNameSelectionRadius: 6,
}

type skillplanTheme struct {
	fyne.Theme
	appearance Appearance
}

func (t skillplanTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	variant = t.appearance.variant(variant)
	pair, ours := palette[name]
	if !ours {
		return t.Theme.Color(name, variant)
	}
	c := pair[0]
	if variant == theme.VariantDark {
		c = pair[1]
	}
	plain := color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}
	if name == theme.ColorNameForeground {
		r, g, b, _ := plain.RGBA()
		return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: foregroundAlpha}
	}
	return plain
}

func (t skillplanTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, ours := sizes[name]; ours {
		return size
	}
	return t.Theme.Size(name)
}
