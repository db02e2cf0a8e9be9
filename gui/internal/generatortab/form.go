package generatortab

import (
	"cmp"

	"fyne.io/fyne/v2"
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

// request is the form as typed.
type request struct {
	kind    string
	options generator.Options
	share   generator.ShareOptions

	bookingsTyped bool
}

// form edits a request.
type form struct {
	request
	content                         *fyne.Container
	work, team, crews, shared, seed fields
	preset                          *widget.Select
}

func newForm(changed func()) *form {
	f := &form{request: request{kind: skilled, options: generator.Defaults(), share: generator.ShareDefaults()}}
	work, team, crews, shared, seed := &f.work, &f.team, &f.crews, &f.shared, &f.seed
	work.changed, team.changed, crews.changed, shared.changed, seed.changed = changed, changed, changed, changed, changed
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
	crews.content = widgets.Column(4,
		widgets.Strong("Crews and equipment"),
		single(crews, "Tasks with a crew", &o.Crews),
		span(crews, "People in a crew", &o.CrewSize),
		single(crews, "Kinds of equipment", &o.Equipment),
		span(crews, "Units of a kind", &o.EquipmentUnits),
		single(crews, "Tasks with equipment", &o.EquipmentTasks))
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
		widgets.SetVisible(crews.content, chosen == skilled)
		widgets.SetVisible(f.preset, chosen == skilled)
		widgets.SetVisible(assign, chosen == skilled)
		widgets.SetVisible(shared.content, chosen != skilled)
		f.content.Refresh()
		changed()
	}
	f.content = widgets.Column(4, widgets.Labelled("Kind", labelWidth, kind), work.content, team.content, shared.content, seed.content, crews.content)
	return f
}

// read returns the options as typed, or the first thing wrong with them.
func (f *form) read() (request, error) {
	for _, part := range []*fields{&f.work, &f.team, &f.crews, &f.shared, &f.seed} {
		if !part.content.Visible() {
			continue
		}
		for _, read := range part.readers {
			if err := read(); err != nil {
				return request{}, err
			}
		}
	}
	f.yield()
	r := f.request
	r.bookingsTyped = f.shared.entries[&f.share.Bookings].typed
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

// yield changes the fields that the user has left alone where they stand in the way, and shows what will be used.
func (f *form) yield() {
	o := &f.options
	follow(&f.work, &o.Duration)
	follow(&f.team, &o.Rate)
	follow(&f.team, &o.Overtime)
	follow(&f.team, &o.Skills)
	follow(&f.team, &o.Levels)
	follow(&f.crews, &o.CrewSize)
	follow(&f.crews, &o.EquipmentUnits)
	entries := map[string]*entry{
		"Tasks": f.work.entries[&o.Tasks], "Links": f.work.entries[&o.Links],
		"Resources": f.team.entries[&o.Resources], "SkillTypes": f.team.entries[&o.SkillTypes],
		"Skills": f.team.entries[&o.Skills.Max], "EquipmentTasks": f.crews.entries[&o.EquipmentTasks],
	}
	*o = o.Yield(func(field string) bool { return entries[field].typed })
	for _, part := range []*fields{&f.work, &f.team, &f.crews} {
		for _, e := range part.entries {
			e.showUsed()
		}
	}
}
