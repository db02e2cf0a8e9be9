package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/drawing/direction"
)

// Text is a label without Fyne's padding, so that it lines up with the edges
// of buttons and fields, in any of the theme's colours.
type Text struct {
	widget.BaseWidget
	segment *widget.TextSegment
	rich    *widget.RichText
	dark    bool // at the last Set
}

func newText(text string, size fyne.ThemeSizeName, color fyne.ThemeColorName, bold bool) *Text {
	t := &Text{segment: &widget.TextSegment{Text: direction.Visual(text), Style: widget.RichTextStyle{
		Inline: true, SizeName: size, ColorName: color, TextStyle: fyne.TextStyle{Bold: bold},
	}}}
	t.rich = widget.NewRichText(t.segment)
	t.ExtendBaseWidget(t)
	return t
}

// Body is ordinary text.
func Body(text string) *Text {
	return newText(text, theme.SizeNameText, theme.ColorNameForeground, false)
}

// Strong is bold text.
func Strong(text string) *Text {
	return newText(text, theme.SizeNameText, theme.ColorNameForeground, true)
}

// Note is small, quiet text.
func Note(text string) *Text { return newText(text, theme.SizeNameCaptionText, ColorMuted, false) }

// Heading is the title of a card.
func Heading(text string) *Text {
	return newText(text, theme.SizeNameSubHeadingText, theme.ColorNameForeground, true)
}

// Title is the most important line of a tab.
func Title(text string) *Text {
	return newText(text, theme.SizeNameHeadingText, theme.ColorNameForeground, true)
}

// Wrapped lets the text run over several lines.
func (t *Text) Wrapped() *Text {
	t.rich.Wrapping = fyne.TextWrapWord
	return t
}

// Clipped ends the text with an ellipsis where it does not fit.
func (t *Text) Clipped() *Text {
	t.rich.Truncation = fyne.TextTruncateEllipsis
	return t
}

// Aligned sets the side that the text keeps to.
func (t *Text) Aligned(alignment fyne.TextAlign) *Text {
	t.segment.Style.Alignment = alignment
	return t
}

// Colored sets the text's colour.
func (t *Text) Colored(color fyne.ThemeColorName) *Text {
	if t.segment.Style.ColorName != color {
		t.segment.Style.ColorName = color
		t.rich.Refresh()
	}
	return t
}

// Set changes the text. It also catches up with the theme, whose change misses a list's rows.
func (t *Text) Set(text string) {
	text = direction.Visual(text)
	if dark := Dark(); t.segment.Text != text || t.dark != dark {
		t.segment.Text, t.dark = text, dark
		t.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(inset(-theme.InnerPadding(), -theme.InnerPadding()), t.rich))
}

// Resize keeps wrapped text from being laid out in no width at all, as it is in a
// page that has not been shown. It would then ask for a line for each letter.
func (t *Text) Resize(size fyne.Size) {
	const narrowest, assumed = 40, 600
	if t.rich.Wrapping == fyne.TextWrapWord && size.Width < narrowest {
		size.Width = assumed
	}
	t.BaseWidget.Resize(size)
}

// MinSize implements fyne.Widget.
func (t *Text) MinSize() fyne.Size {
	if t.rich.Wrapping == fyne.TextWrapWord && t.Size().IsZero() {
		t.Resize(fyne.Size{})
	}
	return t.BaseWidget.MinSize()
}
