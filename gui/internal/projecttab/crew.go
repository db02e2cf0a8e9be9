package projecttab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// crewPicker is the dialog that builds a Who cell from lists.
type crewPicker struct {
	project *project.Project
	skills  []string
	names   *notation.Names
	rows    []*needRow
	list    *fyne.Container
	scroll  *container.Scroll
	reading *widgets.Text
	accept  *dialogs.Button
}

// chooseCrew asks what the task at a place needs.
func chooseCrew(s *sheet, place int) {
	p := s.editor.project()
	c := &crewPicker{project: p, skills: cells.SkillNames(p), names: notation.NamesOf(p), list: widgets.Column(10), reading: widgets.Body("").Wrapped()}
	for _, need := range workspace.Needs(&p.Tasks[place]) {
		c.rows = append(c.rows, newNeedRow(c, need))
	}
	add := widget.NewButtonWithIcon("Needed as well", theme.ContentAddIcon(), func() {
		c.rows = append(c.rows, newNeedRow(c, project.Need{}))
		c.layOut()
		c.scroll.ScrollToBottom()
	})
	c.scroll = container.NewVScroll(widgets.Column(10, c.list, widgets.Row(0, add)))
	c.scroll.SetMinSize(fyne.NewSize(780, 230))
	headings := needColumns(widgets.Note("Who or what"), widgets.Note("With the skill"), widgets.Note("Level"), widgets.Note("How many"), widgets.Note("Share of each"), widgets.Note(""))
	about := widgets.Body("All the rows are needed together, for the whole task.").Colored(widgets.ColorMuted)
	body := widgets.Column(8, about, headings, c.scroll, widgets.AtLeast(0, 40, c.reading))
	c.accept = s.editor.host.ShowDialog("Who does “"+p.Tasks[place].Title()+"”?", body, nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "OK", Then: func() {
		needs, _ := c.needs()
		if s.editor.project() != p {
			return // it was changed from the menu meanwhile, and the place may be another task's
		}
		if err := s.changeCrews(func(d *workspace.Draft) error { d.SetNeeds(&d.Tasks[place], needs); return nil }); err != nil {
			s.editor.host.Fail("The crew could not be changed", err)
		}
	}})
	c.layOut()
}

func needColumns(objects ...fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Columns([]float32{7, 4, 1.4, 1.8, 2.2, 1}, objects...)
}

func (c *crewPicker) remove(row *needRow) {
	c.rows = slices.DeleteFunc(c.rows, func(other *needRow) bool { return other == row })
	c.layOut()
}

func (c *crewPicker) layOut() {
	c.list.Objects = nil
	for _, row := range c.rows {
		c.list.Objects = append(c.list.Objects, row.content())
	}
	c.scroll.Content.Refresh()
	c.scroll.Refresh()
	c.check()
}

func (c *crewPicker) needs() (needs []project.Need, err error) {
	for _, row := range c.rows {
		need, err := row.need()
		if err != nil {
			return nil, err
		}
		needs = append(needs, need)
	}
	return needs, nil
}

// check shows what could have been typed, so that the picker teaches the notation.
func (c *crewPicker) check() {
	needs, err := c.needs()
	widgets.SetEnabled(c.accept, err == nil)
	if err != nil {
		c.reading.Colored(theme.ColorNameError).Set(widgets.Sentence(err.Error()))
	} else {
		c.reading.Colored(theme.ColorNameForeground).Set("The same, typed in the cell:  " + c.names.FormatNeeds(needs))
	}
}
