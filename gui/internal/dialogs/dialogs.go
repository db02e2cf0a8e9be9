// Package dialogs is how the window speaks to the user: messages, questions and the status bar.
package dialogs

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
)

const dialogWidth, dialogTextHeight = 520, 320

// Dialogs are those of one window. Only the UI thread may use them.
type Dialogs struct {
	Window fyne.Window
	Say    func(message string) // in the status bar

	accepts []*Button // the default buttons of the open dialogs
}

// Fail tells the user what could not be done, and why.
func (d *Dialogs) Fail(title string, err error) {
	d.Say(title)
	d.Tell(title, err.Error())
}

// Tell shows a message until the user dismisses it.
func (d *Dialogs) Tell(title, message string) { d.Choose(title, message, nil, Choice{"OK", nil}) }

// Ask calls yes if the user presses the button named verb, and not Cancel.
func (d *Dialogs) Ask(title, message, verb string, yes func()) {
	d.Choose(title, message, nil, Choice{"Cancel", nil}, Choice{verb, yes})
}

// Asking reports whether a dialog waits for its answer.
func (d *Dialogs) Asking() bool { return len(d.accepts) > 0 }

// Awaits reports whether the dialog with this default button is still open.
func (d *Dialogs) Awaits(accept *Button) bool { return slices.Contains(d.accepts, accept) }

// InDialog reports whether a dialog, or another pop-up such as the folder browser, covers the window.
func (d *Dialogs) InDialog() bool {
	top, ok := d.Window.Canvas().Overlays().Top().(*widget.PopUp)
	return d.Asking() || ok && top.Visible()
}

// Present shows content until the user dismisses it.
func (d *Dialogs) Present(title string, content fyne.CanvasObject) {
	d.ShowDialog(title, content, nil, Choice{"Close", nil})
}

// KeyToDialog passes a key to the message in front, whose button loses the keyboard to a click beside it.
func (d *Dialogs) KeyToDialog(key *fyne.KeyEvent) {
	if n := len(d.accepts); n > 0 {
		d.accepts[n-1].TypedKey(key)
	}
}

// Choice is a dialog's button. Then may be nil.
type Choice struct {
	Label string
	Then  func()
}

// Choose is ShowDialog for a message.
func (d *Dialogs) Choose(title, message string, escaped func(), choices ...Choice) {
	// Wrapped text knows its height only once it has a width.
	text := widgets.Body(message).Wrapped()
	text.Resize(fyne.NewSize(dialogWidth, text.MinSize().Height))
	body := container.NewVScroll(text)
	body.SetMinSize(fyne.NewSize(dialogWidth, min(text.MinSize().Height+4, dialogTextHeight)))
	d.ShowDialog(title, body, escaped, choices...)
}

// ShowDialog is used in place of Fyne's own, which answer to neither Enter nor Escape.
// The last choice is the default, and only the first answer counts. It returns the default button.
func (d *Dialogs) ShowDialog(title string, body fyne.CanvasObject, escaped func(), choices ...Choice) *Button {
	var popUp *widget.PopUp
	var accept *Button
	answer := func(then func()) {
		i := slices.Index(d.accepts, accept)
		if i < 0 {
			return
		}
		d.accepts = slices.Delete(d.accepts, i, i+1)
		popUp.Hide()
		if then != nil {
			then()
		}
	}
	buttons := widgets.Row(8, layout.NewSpacer())
	for _, c := range choices {
		accept = newButton(c.Label, func() { answer(c.Then) }, func() { answer(escaped) })
		buttons.Add(widgets.AtLeast(90, 0, accept))
	}
	accept.Importance = widget.HighImportance

	popUp = widget.NewModalPopUp(widgets.Pad(18, 14, widgets.Column(14, widgets.Title(title), body, buttons)), d.Window.Canvas())
	d.accepts = append(d.accepts, accept)
	popUp.Show()
	d.Window.Canvas().Focus(accept)
	return accept
}

// Button is a dialog's button, which answers to Enter and Escape.
type Button struct {
	widget.Button
	escaped func()
}

func newButton(label string, tapped, escaped func()) *Button {
	b := &Button{Button: widget.Button{Text: label, OnTapped: tapped}, escaped: escaped}
	b.ExtendBaseWidget(b)
	return b
}

// Escape closes the button's dialog, as the key does.
func (b *Button) Escape() { b.escaped() }

// TypedKey presses the button, or closes its dialog.
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		if !b.Disabled() {
			b.OnTapped()
		}
	case fyne.KeyEscape:
		b.escaped()
	}
}

// Bullets sets lines as a list, for a message.
func Bullets(lines []string) string { return "•  " + strings.Join(lines, "\n•  ") }
