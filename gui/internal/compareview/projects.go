package compareview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// projects are those that a study runs on: the open one, and any files added.
type projects struct {
	content fyne.CanvasObject
	desk    *desk.Desk
	open    *widget.Check
	added   *widgets.Text
	clear   *widget.Button
	files   []desk.ProjectFile
}

func newProjects(d *desk.Desk) *projects {
	p := &projects{desk: d, open: widget.NewCheck("The open project", nil), added: widgets.Note("").Clipped()}
	p.clear = widget.NewButton("Clear", func() { p.set(nil) })
	p.content = widgets.Column(4,
		widgets.Frame(nil, nil, p.open, nil, widgets.Middle(p.added.Aligned(fyne.TextAlignTrailing))),
		widgets.Columns([]float32{4, 5, 3},
			widget.NewButton("Add file…", func() { d.CollectFile(p.add) }),
			widget.NewButton("Add folder…", func() { d.CollectFolder(p.add) }),
			p.clear))
	p.set(nil)
	return p
}

// add replaces a file that was added before, since it may have changed.
func (p *projects) add(files []desk.ProjectFile) {
	kept := slices.DeleteFunc(slices.Clone(p.files), func(old desk.ProjectFile) bool {
		return slices.ContainsFunc(files, func(file desk.ProjectFile) bool { return file.Path == old.Path })
	})
	p.set(append(kept, files...))
}

// set lets the first files take the place of the open project, which the user can tick again.
func (p *projects) set(files []desk.ProjectFile) {
	if len(p.files) == 0 || len(files) == 0 {
		p.open.SetChecked(len(files) == 0)
	}
	p.files = files
	p.added.Set(words.Count(len(files), "file", "files") + " added")
	widgets.SetEnabled(p.clear, len(files) > 0)
}

func (p *projects) chosen() (chosen []*project.Project) {
	if p.open.Checked {
		chosen = append(chosen, p.desk.State().Project)
	}
	for _, file := range p.files {
		chosen = append(chosen, file.Project)
	}
	return chosen
}
