package projecttab

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/look"
	"skillplan/project"
)

// remark is a line of help that gives way to an error.
type remark struct {
	*look.Text
	help string
}

func newRemark(help string) remark { return remark{look.Note(help).Wrapped(), help} }

func (r remark) report(err error) {
	if err != nil {
		r.Colored(theme.ColorNameError).Set("Not applied. " + look.Sentence(err.Error()))
	} else {
		r.Colored(look.ColorMuted).Set(r.help)
	}
}

// input is a field that changes the project as it is typed in.
type input struct {
	content fyne.CanvasObject
	field   *look.Field
	remark  remark
	loading bool
}

func (e *editor) newInput(label, name, help string, store func(*project.Project, *look.Field) error) *input {
	in := &input{field: look.NewField(name, ""), remark: newRemark(help)}
	in.content = look.Column(3, look.Labelled(label, labelWidth, in.field), look.Labelled("", labelWidth, in.remark.Text))
	in.field.OnChanged = func(string) {
		if !in.loading {
			in.remark.report(e.change(func(p *project.Project) error { return store(p, in.field) }))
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
		in.load(strconv.FormatFloat(x, 'f', -1, 64))
	}
}

// readAmount takes an empty field for 0.
func readAmount(field *look.Field, amount *float64) (err error) {
	if *amount = 0; !field.Blank() {
		*amount, err = field.Decimal()
	}
	return err
}

// readHour takes an empty field for 0.
func readHour(field *look.Field, hour *int) (err error) {
	var n int64
	if !field.Blank() {
		n, err = field.Whole()
	}
	*hour = int(n)
	return err
}
