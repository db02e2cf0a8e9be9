package projecttab

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/limits"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// needRow is one need in the crew picker.
type needRow struct {
	picker              *crewPicker
	choices             []*widget.Select // of resources, any of which will do; the first option is none
	skill               *widget.Select
	level, count, share *widgets.Field
}

func newNeedRow(c *crewPicker, need project.Need) *needRow {
	count, share := need.Members(), need.Share()
	if len(need.People) == 1 && count == 1 && share%project.Whole == 0 { // so many of one pool
		count, share = int(share/project.Whole), project.Whole
	}
	r := &needRow{
		picker: c, skill: c.newSelect(append([]string{"None needed"}, c.skills...), slices.Index(c.skills, need.Skill)+1),
		level: widgets.NewField("The level", strconv.Itoa(need.Level)), count: widgets.NewField("How many", strconv.Itoa(count)),
		share: widgets.NewField("The share", notation.FormatShare(share)),
	}
	for _, field := range []*widgets.Field{r.level, r.count, r.share} {
		field.OnChanged = func(string) { c.check() }
	}
	index := c.project.ResourceIndex()
	for _, id := range need.People {
		if place, known := index[id]; known {
			r.addChoice(place + 1)
		}
	}
	if r.choices == nil {
		r.addChoice(0)
	}
	return r
}

func (c *crewPicker) newSelect(options []string, chosen int) *widget.Select {
	list := widget.NewSelect(options, func(string) { c.check() })
	list.Selected = options[chosen]
	return list
}

func (r *needRow) addChoice(chosen int) {
	options := []string{"Anybody"}
	if r.choices != nil {
		options[0] = "Nobody else"
	}
	taken := map[string]bool{options[0]: true}
	for i := range r.picker.project.Resources {
		resource := &r.picker.project.Resources[i]
		title := resource.Title()
		if taken[title] { // a list knows its options by their text
			title += " #" + strconv.Itoa(resource.ID)
		}
		options, taken[title] = append(options, title), true
	}
	r.choices = append(r.choices, r.picker.newSelect(options, chosen))
}

func (r *needRow) content() fyne.CanvasObject {
	or := widget.NewButton("or…", func() {
		r.addChoice(0)
		r.picker.layOut()
	})
	who := widgets.Column(4, widgets.Frame(nil, nil, nil, or, r.choices[0]))
	for _, choice := range r.choices[1:] {
		who.Add(widgets.Labelled("or", 24, choice))
	}
	remove := widget.NewButtonWithIcon("", theme.DeleteIcon(), func() { r.picker.remove(r) })
	top := func(object fyne.CanvasObject) fyne.CanvasObject { return widgets.Column(0, object) }
	return needColumns(who, top(r.skill), top(r.level), top(r.count), top(r.share), top(remove))
}

func (r *needRow) need() (need project.Need, err error) {
	for _, choice := range r.choices {
		if chosen := choice.SelectedIndex(); chosen > 0 && !slices.Contains(need.People, r.picker.project.Resources[chosen-1].ID) {
			need.People = append(need.People, r.picker.project.Resources[chosen-1].ID)
		}
	}
	chosen := r.skill.SelectedIndex()
	if widgets.SetEnabled(r.level, chosen > 0); chosen > 0 {
		need.Skill = r.picker.skills[chosen-1]
		if need.Level, err = notation.Whole(cmp.Or(r.level.Text, "0"), "the level"); err != nil {
			return need, err
		}
	}
	count, err := r.count.Whole()
	if err != nil || count < 1 || count > limits.Crew {
		return need, fmt.Errorf("how many must be a whole number from 1 to %d", limits.Crew)
	}
	if need.Units, err = cells.Percent(r.share.Text, "the share"); count > 1 && len(need.People) == 1 {
		need.Units = need.Share() * project.Percent(count)
	} else if count > 1 {
		need.Count = int(count)
	}
	return need, err
}
