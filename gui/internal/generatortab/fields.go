package generatortab

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/generator"
	"skillplan/gui/internal/widgets"
)

// fields is a part of the form. Each of its readers copies one field into the options.
type fields struct {
	content fyne.CanvasObject
	readers []func() error
	entries map[any]*entry // by the address of their option
	changed func()
}

// entry is a field whose value gives way to others until the user types in it.
type entry struct {
	*widgets.Field
	typed bool
	usual float64       // its default, or a preset's value
	used  func() string // its option's value
}

func (e *entry) showUsed() {
	if changed := e.OnChanged; !e.typed && e.Text != e.used() {
		e.OnChanged = nil
		e.SetText(e.used())
		e.OnChanged = changed
	}
}

// enter makes a value the field's usual one, in place of any that was typed.
func (f *fields) enter(option *int, value int) {
	f.entries[option].typed, f.entries[option].usual = false, float64(value)
}

func field[T int | int64 | float64](f *fields, name string, value *T) *widgets.Field {
	e := &entry{Field: widgets.NewField(name, fmt.Sprint(*value)), usual: float64(*value), used: func() string { return fmt.Sprint(*value) }}
	if f.entries == nil {
		f.entries = map[any]*entry{}
	}
	f.entries[value] = e
	e.OnChanged = func(string) {
		e.typed = true
		f.changed()
	}
	f.readers = append(f.readers, func() error {
		if !e.typed {
			*value = T(e.usual)
			return nil
		}
		if _, decimal := any(*value).(float64); decimal {
			x, err := e.Decimal()
			*value = T(x)
			return err
		}
		n, err := e.Whole()
		*value = T(n)
		return err
	})
	return e.Field
}

// follow has the end of a range that was left alone give way to the other.
func follow[T int | float64](f *fields, r *generator.Range[T]) {
	if !f.entries[&r.Max].typed {
		r.Max = max(r.Min, r.Max)
	} else if !f.entries[&r.Min].typed {
		r.Min = min(r.Min, r.Max)
	}
}

func single[T int | float64](f *fields, label string, value *T) fyne.CanvasObject {
	return widgets.Labelled(label, labelWidth, halves(field(f, label, value), "", container.NewStack()))
}

func span[T int | float64](f *fields, label string, value *generator.Range[T]) fyne.CanvasObject {
	return widgets.Labelled(label, labelWidth, halves(field(f, label+" (from)", &value.Min), "to", field(f, label+" (to)", &value.Max)))
}

func halves(left fyne.CanvasObject, between string, right fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Columns([]float32{10, 1, 10}, left, widgets.Middle(widgets.Note(between).Aligned(fyne.TextAlignCenter)), right)
}
