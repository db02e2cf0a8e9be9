package generatortab

import (
	"testing"

	"fyne.io/fyne/v2/test"
)

func TestEveryPresetGeneratesItsSize(t *testing.T) {
	test.NewTempApp(t)
	f := newForm(func() {})
	for _, p := range presets {
		f.preset.SetSelected(p.label())
		asked, err := f.read()
		if err != nil {
			t.Fatalf("%s: %v", p.label(), err)
		}
		state, err := generated(asked, nil)
		if got := state.Facts; err != nil || got.Tasks != p.tasks || got.Resources != p.people || got.Links != p.links {
			t.Errorf("%s gave %+v, %v", p.label(), got, err)
		}
		if f.showPreset(); f.preset.Selected != p.label() {
			t.Errorf("the form calls %s %q", p.label(), f.preset.Selected)
		}
	}
	f.options.Tasks++
	if f.showPreset(); f.preset.Selected != "" {
		t.Errorf("an edited form is still called %q", f.preset.Selected)
	}
}

func TestFieldsLeftAloneGiveWayAndComeBack(t *testing.T) {
	test.NewTempApp(t)
	f := newForm(func() {})
	o := &f.options
	shows := func(part *fields, option any, want string) {
		t.Helper()
		if _, err := f.read(); err != nil || part.entries[option].Text != want {
			t.Errorf("%s is %s, want %s; %v", part.entries[option].Name, part.entries[option].Text, want, err)
		}
	}
	f.team.entries[&o.Resources].SetText("2")
	f.team.entries[&o.Skills.Max].SetText("4")
	shows(&f.team, &o.SkillTypes, "8")
	f.work.entries[&o.Tasks].SetText("6")
	shows(&f.work, &o.Links, "3")
	f.work.entries[&o.Tasks].SetText("60")
	shows(&f.work, &o.Links, "50")
	f.work.entries[&o.Duration.Max].SetText("4")
	shows(&f.work, &o.Duration.Min, "4")
	f.team.entries[&o.SkillTypes].SetText("9")
	if _, err := f.read(); err == nil {
		t.Error("two people with four skills each were to hold nine")
	}
}
