package projecttab

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/dialogs"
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
	add := widgets.Row(6, widgets.AtLeast(200, 0, s.typed), widget.NewButtonWithIcon("Add skill", theme.ContentAddIcon(), s.addTyped),
		widget.NewButtonWithIcon("Rename a skill…", theme.DocumentCreateIcon(), s.askToRename))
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

func (s *skills) askToRename() {
	e := s.sheet.editor
	which, field := widget.NewSelect(s.names, nil), widgets.NewField("The skill's new name", "")
	which.PlaceHolder = "Choose a skill"
	name := func() string { return strings.TrimSpace(field.Text) }
	remark := newRemark("It changes for people and tasks alike. Give it another skill's name to merge the two.")
	form := widgets.Column(8, widgets.Labelled("Skill", 80, which), widgets.Labelled("New name", 80, field), widgets.AtLeast(420, 40, remark.Text))
	rename := e.host.ShowDialog("Rename a skill", form, nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Rename", Then: func() {
		err := e.change(func(d *workspace.Draft) error {
			d.RenameSkill(which.Selected, name())
			return nil
		})
		s.show(e.project())
		s.remark.report(err)
	}})
	field.OnChanged = func(string) {
		err := cells.CheckNewSkill(name(), nil)
		remark.report(err)
		widgets.SetEnabled(rename, err == nil && name() != "" && which.Selected != "")
	}
	which.OnChanged = func(chosen string) { field.SetText(chosen) }
	field.OnChanged("")
	which.SetSelectedIndex(s.sheet.grid.Cursor().Column - 1)
	field.OnSubmitted = func(string) { rename.Tapped(nil) }
	e.host.Window.Canvas().Focus(field)
}
