package projecttab

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/project"
)

// skills is the page with a row for each person and a column for each skill.
type skills struct {
	sheet  *sheet
	names  []string // they stay put during edits, even those that nobody holds
	typed  *widgets.Field
	remark remark
}

func newSkills(e *editor) *skills {
	s := &skills{typed: widgets.NewField("The new skill", ""), remark: newRemark("")}
	s.typed.PlaceHolder = "Another skill"
	s.typed.OnSubmitted = func(string) { s.addTyped() }
	s.sheet = newRoster(e, "skills", func(state workspace.State) cells.Table { return cells.Skills(state, s.names) })
	return s
}

func (s *skills) content() fyne.CanvasObject {
	add := widgets.Row(6, widgets.AtLeast(200, 0, s.typed), widget.NewButtonWithIcon("Add skill", theme.ContentAddIcon(), s.addTyped))
	heading := widgets.Frame(nil, nil, widgets.Middle(widgets.Title("Who has which skill")), add, widgets.Middle(s.remark.Text))
	return widgets.Frame(heading, nil, nil, nil, s.sheet.grid)
}

func (s *skills) show(p *project.Project) {
	s.names = cells.SkillNames(p)
	s.remark.report(nil)
	s.sheet.refresh()
}

func (s *skills) addTyped() {
	name := strings.TrimSpace(s.typed.Text)
	err := cells.CheckNewSkill(name, s.names)
	if s.remark.report(err); err == nil && name != "" {
		s.typed.SetText("")
		s.names = append(s.names, name)
		s.sheet.refresh()
	}
}
