package desk

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/look"
)

const dialogWidth, dialogTextHeight = 520, 320

// Fail tells the user what could not be done, and why.
func (d *Desk) Fail(title string, err error) {
	d.Say(title)
	d.Tell(title, err.Error())
}

// Tell shows a message until the user dismisses it.
func (d *Desk) Tell(title, message string) { d.dialog(title, message, "OK", nil) }

// Ask calls yes if the user presses the button named verb, and not Cancel.
func (d *Desk) Ask(title, message, verb string, yes func()) { d.dialog(title, message, verb, yes) }

// InDialog reports whether a dialog is waiting for an answer.
func (d *Desk) InDialog() bool { return d.dialogs > 0 }

// dialog is used in place of Fyne's own, which answer to neither Enter nor Escape.
func (d *Desk) dialog(title, message, verb string, yes func()) {
	var popUp *widget.PopUp
	answered := false
	answer := func(then func()) {
		if answered {
			return
		}
		answered = true
		d.dialogs--
		popUp.Hide()
		if then != nil {
			then()
		}
	}
	dismiss := func() { answer(nil) }
	accept := newDialogButton(verb, func() { answer(yes) }, dismiss)
	accept.Importance = widget.HighImportance
	buttons := look.Row(8, layout.NewSpacer())
	if yes != nil {
		buttons.Add(look.AtLeast(90, 0, newDialogButton("Cancel", dismiss, dismiss)))
	}
	buttons.Add(look.AtLeast(90, 0, accept))

	// Wrapped text knows its height only once it has a width.
	text := look.Body(message).Wrapped()
	text.Resize(fyne.NewSize(dialogWidth, text.MinSize().Height))
	body := container.NewVScroll(text)
	body.SetMinSize(fyne.NewSize(dialogWidth, min(text.MinSize().Height+4, dialogTextHeight)))

	popUp = widget.NewModalPopUp(look.Pad(18, 14, look.Column(14, look.Title(title), body, buttons)), d.Window.Canvas())
	d.dialogs++
	popUp.Show()
	d.Window.Canvas().Focus(accept)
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
		b.OnTapped()
	case fyne.KeyEscape:
		b.escaped()
	}
}

func bullets(lines []string) string { return "•  " + strings.Join(lines, "\n•  ") }
