package searchform

import (
	"maps"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"skillplan/gui/internal/widgets"
	"skillplan/solver"
)

func fields(object fyne.CanvasObject) (found []*widgets.Field) {
	switch object := object.(type) {
	case *widgets.Field:
		found = append(found, object)
	case *fyne.Container:
		for _, child := range object.Objects {
			found = append(found, fields(child)...)
		}
	}
	return found
}

func TestOnlyChangedParametersArePassedOn(t *testing.T) {
	test.NewTempApp(t)
	params := NewParams([]solver.Method{{Name: "other"}, {Name: "tuned", Params: []solver.Param{
		{Name: "rate", Kind: solver.Number, Default: "0.1"},
		{Name: "size", Kind: solver.Integer, Default: "50"},
		{Name: "births", Kind: solver.Integer, Default: "900"},
		{Name: "update", Kind: solver.Choice, Default: "all", Choices: []string{"all", "elite"}},
	}}})
	params.Show("tuned")
	for i, text := range []string{"0.10", " 60 ", ""} {
		fields(params.Content)[i].SetText(text)
	}
	params.Show("other")
	if got := params.Changed("tuned"); !maps.Equal(got, map[string]string{"size": "60"}) {
		t.Errorf("got %v, want size 60 alone", got)
	}
}
