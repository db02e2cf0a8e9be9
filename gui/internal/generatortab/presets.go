package generatortab

import (
	"fmt"

	"fyne.io/fyne/v2/widget"

	"skillplan/generator"
	"skillplan/internal/wording/words"
)

// preset is a size of project. It leaves the rest of the form alone.
type preset struct {
	family                           string
	tasks, people, links, skillTypes int
}

var presets = []preset{
	{"EDU", 10, 3, 5, 3}, {"EDU", 10, 5, 8, 5}, {"EDU", 10, 7, 10, 7},
	{"EDU", 15, 3, 5, 3}, {"EDU", 15, 6, 10, 6}, {"EDU", 15, 9, 12, 9},
	{"d36", 100, 5, 48, 9}, {"d36", 100, 10, 47, 9}, {"d36", 100, 20, 65, 15},
	{"d36", 200, 10, 84, 9}, {"d36", 200, 20, 97, 15}, {"d36", 200, 40, 133, 15},
	{"Large", 1000, 40, 1000, 15}, {"Large", 10000, 200, 10000, 15},
}

func (p preset) label() string {
	return fmt.Sprintf("%s: %s tasks, %d people", p.family, words.Number(p.tasks), p.people)
}

// apply types the preset into the form, with a range of skills that its kinds of skill allow.
func (p preset) apply(f *form) {
	skills := generator.Defaults().Skills
	o := &f.options
	f.work.enter(&o.Tasks, p.tasks)
	f.work.enter(&o.Links, p.links)
	f.team.enter(&o.Resources, p.people)
	f.team.enter(&o.SkillTypes, p.skillTypes)
	f.team.enter(&o.Skills.Min, skills.Min)
	f.team.enter(&o.Skills.Max, min(skills.Max, p.skillTypes))
	f.work.changed()
}

func newPresetChooser(f *form) *widget.Select {
	chooser := widget.NewSelect(nil, nil)
	chooser.PlaceHolder = "Choose a preset size"
	for _, p := range presets {
		chooser.Options = append(chooser.Options, p.label())
	}
	chooser.OnChanged = func(string) { presets[chooser.SelectedIndex()].apply(f) }
	return chooser
}

// showPreset names the preset that the form holds, and none once the user has departed from it.
func (f *form) showPreset() {
	f.preset.Selected = presetOf(f.options)
	f.preset.Refresh()
}

// presetOf returns the label of the preset that has o's size, or "".
func presetOf(o generator.Options) string {
	for _, p := range presets {
		if p == (preset{p.family, o.Tasks, o.Resources, o.Links, o.SkillTypes}) {
			return p.label()
		}
	}
	return ""
}
