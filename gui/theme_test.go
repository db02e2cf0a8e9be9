package gui

import (
	"fmt"
	"slices"
	"testing"

	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
)

// colours lists those of the shapes and letters on each page of each tab.
func (u *user) colours() map[string][]string {
	pages := map[string][]string{}
	note := func(page string) {
		var found []string
		for _, shape := range inView[*canvas.Rectangle](u) {
			found = append(found, fmt.Sprint("shape ", shape.FillColor))
		}
		for _, text := range inView[*canvas.Text](u) {
			if text.Text != "" {
				found = append(found, fmt.Sprint("text ", text.Color))
			}
		}
		slices.Sort(found)
		pages[page] = slices.Compact(found)
	}
	for i, tab := range u.bar.Items {
		u.bar.SelectIndex(i)
		note(tab.Text)
		for _, inner := range inView[*container.AppTabs](u)[1:] {
			for j, page := range inner.Items {
				inner.SelectIndex(j)
				note(tab.Text + " " + page.Text)
			}
			inner.SelectIndex(0)
		}
	}
	return pages
}

func TestEveryPageFollowsAChangeOfTheme(t *testing.T) {
	u := withTinySolved(t)
	u.menu("Light")
	u.colours()
	u.menu("Dark")
	stale := []string{
		fmt.Sprint("shape ", widgets.AlwaysLight.Theme().Color(theme.ColorNameBackground, 0)),
		fmt.Sprint("shape ", widgets.AlwaysLight.Theme().Color(theme.ColorNameButton, 0)),
		fmt.Sprint("text ", widgets.AlwaysLight.Theme().Color(theme.ColorNameForeground, 0)),
		fmt.Sprint("text ", widgets.AlwaysLight.Theme().Color(widgets.ColorMuted, 0)),
	}
	for page, colours := range u.colours() {
		for _, light := range stale {
			if slices.Contains(colours, light) {
				t.Errorf("%s still has a light %s", page, light)
			}
		}
	}
}
