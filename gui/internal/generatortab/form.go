package generatortab

import (
	"cmp"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/generator"
	"skillplan/gui/internal/widgets"
)

const labelWidth = 170

// The kinds of project that the form can ask for.
const (
	skilled    = "People with skills"
	sharedNew  = "Shared people, on new tasks"
	sharedOpen = "Shared people, on the open project's tasks"
)

// fields is a part of the form. Each of its readers copies one field into the options.
type fields struct {
	content fyne.CanvasObject
	readers []func() error
	entries map[any]*widgets.Field // by the address of their option
	changed func()
}

func (f *fields) enter(option *int, value int) { f.entries[option].SetText(fmt.Sprint(value)) }

// request is the form as typed.
type request struct {
	kind    string
	options generator.Options
	share   generator.ShareOptions
}

// form edits a request.
type form struct {
	request
	content                  *fyne.Container
	work, team, shared, seed fields
	preset                   *widget.Select
}

func newForm(changed func()) *form {
	f := &form{request: request{skilled, generator.Defaults(), generator.ShareDefaults()}}
	work, team, shared, seed := &f.work, &f.team, &f.shared, &f.seed
	work.changed, team.changed, shared.changed, seed.changed = changed, changed, changed, changed
	f.preset = newPresetChooser(f)
	o := &f.options
	assign := widget.NewCheck("Assign people too", func(on bool) { o.Assign = on })
	assign.SetChecked(o.Assign)
	work.content = widgets.Column(4,
		widgets.Strong("Work"),
		single(work, "Tasks", &o.Tasks),
		single(work, "Links between tasks", &o.Links),
		span(work, "Hours for a task", &o.Duration))
	team.content = widgets.Column(4,
		widgets.Strong("Team"),
		single(team, "People", &o.Resources),
		span(team, "Hourly rate", &o.Rate),
		span(team, "Overtime rate", &o.Overtime),
		single(team, "Kinds of skill", &o.SkillTypes),
		span(team, "Skills for a person", &o.Skills),
		span(team, "Skill levels", &o.Levels))
	shared.content = widgets.Column(4,
		widgets.Strong("Shared people"),
		widgets.Note("Anybody can do any task, for a rate of about 1 and a deployment cost of about 20. They already have other work, which can't move.").Wrapped(),
		single(shared, "People", &f.share.People),
		single(shared, "Bookings in all", &f.share.Bookings),
		single(shared, "Operating cost an hour", &f.share.OperatingCost))
	seed.content = widgets.Labelled("Seed", labelWidth, halves(field(seed, "Seed", &o.Seed), "", assign))
	shared.content.Hide()

	kind := widget.NewSelect([]string{skilled, sharedNew, sharedOpen}, nil)
	kind.Selected = f.kind
	kind.OnChanged = func(chosen string) {
		f.kind = chosen
		widgets.SetVisible(work.content, chosen != sharedOpen)
		widgets.SetVisible(team.content, chosen == skilled)
		widgets.SetVisible(f.preset, chosen == skilled)
		widgets.SetVisible(assign, chosen == skilled)
		widgets.SetVisible(shared.content, chosen != skilled)
		f.content.Refresh()
		changed()
	}
	f.content = widgets.Column(4, widgets.Labelled("Kind", labelWidth, kind), work.content, team.content, shared.content, seed.content)
	return f
}

// read returns the options as typed, or the first thing wrong with them.
func (f *form) read() (request, error) {
	for _, part := range []*fields{&f.work, &f.team, &f.shared, &f.seed} {
		if !part.content.Visible() {
			continue
		}
		for _, read := range part.readers {
			if err := read(); err != nil {
				return request{}, err
			}
		}
	}
	r := f.request
	if r.kind == skilled {
		return r, r.options.Check()
	}
	// Only the tasks are kept, so the hidden fields must not stand in the way.
	r.options = generator.Defaults()
	r.options.Seed, r.share.Seed = f.options.Seed, f.options.Seed
	if r.kind == sharedNew {
		r.options.Tasks, r.options.Links, r.options.Duration = f.options.Tasks, f.options.Links, f.options.Duration
	}
	return r, cmp.Or(r.options.Check(), r.share.Check())
}

func field[T int | int64 | float64](f *fields, name string, value *T) *widgets.Field {
	entry := widgets.NewField(name, fmt.Sprint(*value))
	if f.entries == nil {
		f.entries = map[any]*widgets.Field{}
	}
	f.entries[value] = entry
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

func single[T int | float64](f *fields, label string, value *T) fyne.CanvasObject {
	return widgets.Labelled(label, labelWidth, halves(field(f, label, value), "", container.NewStack()))
}

func span[T int | float64](f *fields, label string, value *generator.Range[T]) fyne.CanvasObject {
	return widgets.Labelled(label, labelWidth, halves(field(f, label+" (from)", &value.Min), "to", field(f, label+" (to)", &value.Max)))
}

func halves(left fyne.CanvasObject, between string, right fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Columns([]float32{10, 1, 10}, left, widgets.Middle(widgets.Note(between).Aligned(fyne.TextAlignCenter)), right)
}
