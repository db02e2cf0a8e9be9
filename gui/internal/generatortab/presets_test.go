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
