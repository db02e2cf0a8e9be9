package projecttab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
)

// remark is a line of help that gives way to an error.
type remark struct {
	*widgets.Text
	help string
}

func newRemark(help string) remark { return remark{widgets.Note(help).Wrapped(), help} }

func (r remark) report(err error) {
	if err != nil {
		r.Colored(theme.ColorNameError).Set("Not applied. " + widgets.Sentence(err.Error()))
	} else {
		r.Colored(widgets.ColorMuted).Set(r.help)
	}
}

// input is a field that changes the project as it is typed in.
type input struct {
	content fyne.CanvasObject
	field   *widgets.Field
	remark  remark
	loading bool
}

func (e *editor) newInput(label, name, help string, store func(*workspace.Draft, *widgets.Field) error) *input {
	in := &input{field: widgets.NewField(name, ""), remark: newRemark(help)}
	in.content = widgets.Column(3, widgets.Labelled(label, labelWidth, in.field), widgets.Labelled("", labelWidth, in.remark.Text))
	in.field.OnChanged = func(string) {
		if !in.loading {
			in.remark.report(e.retype(in, func(d *workspace.Draft) error { return store(d, in.field) }))
		}
	}
	return in
}

// load shows text without taking it for an edit.
func (in *input) load(text string) {
	in.loading = true
	in.field.SetText(text)
	in.loading = false
	in.remark.report(nil)
}

// loadNumber leaves the field empty for 0.
func (in *input) loadNumber(x float64) {
	if x == 0 {
		in.load("")
	} else {
		in.load(words.Trimmed(x, 6))
	}
}

// readAmount takes an empty field for 0.
func readAmount(field *widgets.Field, currency string, amount *float64) (err error) {
	if *amount = 0; !field.Blank() {
		*amount, err = field.Amount(currency)
	}
	return err
}
