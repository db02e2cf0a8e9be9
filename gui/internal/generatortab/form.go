package generatortab

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/generator"
	"skillplan/gui/internal/look"
)

const labelWidth = 170

// form edits generator.Options. Each of its readers copies one field into them.
type form struct {
	content fyne.CanvasObject
	options generator.Options
	readers []func() error
	changed func()
}

func newForm(changed func()) *form {
	f := &form{options: generator.Defaults(), changed: changed}
	o := &f.options
	assign := widget.NewCheck("Assign people too", func(on bool) { o.Assign = on })
	assign.SetChecked(o.Assign)
	f.content = look.Column(6,
		look.Strong("Work"),
		single(f, "Tasks", &o.Tasks),
		single(f, "Links between tasks", &o.Links),
		span(f, "Hours for a task", &o.Duration),
		look.Strong("Team"),
		single(f, "People", &o.Resources),
		span(f, "Hourly rate", &o.Rate),
		span(f, "Overtime rate", &o.Overtime),
		look.Strong("Skills"),
		single(f, "Kinds of skill", &o.SkillTypes),
		span(f, "Skills for a person", &o.Skills),
		span(f, "Skill levels", &o.Levels),
		look.Labelled("Seed", labelWidth, halves(field(f, "Seed", &o.Seed), "", assign)))
	return f
}

// read returns the options as typed, or the first thing wrong with them.
func (f *form) read() (generator.Options, error) {
	for _, read := range f.readers {
		if err := read(); err != nil {
			return f.options, err
		}
	}
	return f.options, f.options.Check()
}

func field[T int | int64 | float64](f *form, name string, value *T) *look.Field {
	entry := look.NewField(name, fmt.Sprint(*value))
	entry.OnChanged = func(string) { f.changed() }
	f.readers = append(f.readers, func() error {
		if _, decimal := any(*value).(float64); decimal {
			x, err := entry.Decimal()
			*value = T(x)
			return err
		}
		n, err := entry.Whole()
		*value = T(n)
		return err
	})
	return entry
}

func single(f *form, label string, value *int) fyne.CanvasObject {
	return look.Labelled(label, labelWidth, halves(field(f, label, value), "", container.NewStack()))
}

func span[T int | float64](f *form, label string, value *generator.Range[T]) fyne.CanvasObject {
	return look.Labelled(label, labelWidth, halves(field(f, label+" (from)", &value.Min), "to", field(f, label+" (to)", &value.Max)))
}

func halves(left fyne.CanvasObject, between string, right fyne.CanvasObject) fyne.CanvasObject {
	return look.Columns([]float32{10, 1, 10}, left, look.Middle(look.Note(between).Aligned(fyne.TextAlignCenter)), right)
}
