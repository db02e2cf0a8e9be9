package desk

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

// Fail tells the user what could not be done, and why.
func (d *Desk) Fail(title string, err error) {
	d.Say(title)
	d.Tell(title, err.Error())
}

// Tell shows a message until the user dismisses it.
func (d *Desk) Tell(title, message string) { d.choose(title, message, nil, choice{"OK", nil}) }

// Ask calls yes if the user presses the button named verb, and not Cancel.
func (d *Desk) Ask(title, message, verb string, yes func()) {
	d.choose(title, message, nil, choice{"Cancel", nil}, choice{verb, yes})
}

// InDialog reports whether a dialog, or another pop-up such as the folder browser, covers the window.
func (d *Desk) InDialog() bool {
	top, ok := d.Window.Canvas().Overlays().Top().(*widget.PopUp)
	return len(d.accepts) > 0 || ok && top.Visible()
}

// Present shows content until the user dismisses it.
func (d *Desk) Present(title string, content fyne.CanvasObject) {
	d.dialog(title, content, nil, choice{"Close", nil})
}

// KeyToDialog passes a key to the message in front, whose button loses the keyboard to a click beside it.
func (d *Desk) KeyToDialog(key *fyne.KeyEvent) {
	if n := len(d.accepts); n > 0 {
		d.accepts[n-1].TypedKey(key)
	}
}

// choice is a dialog's button. then may be nil.
type choice struct {
	label string
	then  func()
}

func (d *Desk) choose(title, message string, escaped func(), choices ...choice) {
	// Wrapped text knows its height only once it has a width.
	text := widgets.Body(message).Wrapped()
	text.Resize(fyne.NewSize(dialogWidth, text.MinSize().Height))
	body := container.NewVScroll(text)
	body.SetMinSize(fyne.NewSize(dialogWidth, min(text.MinSize().Height+4, dialogTextHeight)))
	d.dialog(title, body, escaped, choices...)
}

// dialog is used in place of Fyne's own, which answer to neither Enter nor Escape.
// The last choice is the default, and only the first answer counts. It returns the default button.
func (d *Desk) dialog(title string, body fyne.CanvasObject, escaped func(), choices ...choice) *dialogButton {
	var popUp *widget.PopUp
	var accept *dialogButton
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
		accept = newDialogButton(c.label, func() { answer(c.then) }, func() { answer(escaped) })
		buttons.Add(widgets.AtLeast(90, 0, accept))
	}
	accept.Importance = widget.HighImportance

	popUp = widget.NewModalPopUp(widgets.Pad(18, 14, widgets.Column(14, widgets.Title(title), body, buttons)), d.Window.Canvas())
	d.accepts = append(d.accepts, accept)
	popUp.Show()
	d.Window.Canvas().Focus(accept)
	return accept
}

type dialogButton struct {
	widget.Button
	escaped func()
}

func newDialogButton(label string, tapped, escaped func()) *dialogButton {
	b := &dialogButton{Button: widget.Button{Text: label, OnTapped: tapped}, escaped: escaped}
	b.ExtendBaseWidget(b)
	return b
}

func (b *dialogButton) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		if !b.Disabled() {
			b.OnTapped()
		}
	case fyne.KeyEscape:
		b.escaped()
	}
}

func bullets(lines []string) string { return "•  " + strings.Join(lines, "\n•  ") }
