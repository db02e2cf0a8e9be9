package compareview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/projectfiles"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// projects are those that a study runs on: the open one, and any files added.
type projects struct {
	content fyne.CanvasObject
	host    *host.Host
	open    *widget.Check
	added   *widgets.Text
	clear   *widget.Button
	files   []projectfiles.ProjectFile
}

func newProjects(h *host.Host) *projects {
	p := &projects{host: h, open: widget.NewCheck("The open project", nil), added: widgets.Note("").Clipped()}
	p.clear = widget.NewButton("Clear", func() { p.set(nil) })
	p.content = widgets.Column(4,
		widgets.Frame(nil, nil, p.open, nil, widgets.Middle(p.added.Aligned(fyne.TextAlignTrailing))),
		widgets.Columns([]float32{4, 5, 3},
			widget.NewButton("Add file…", func() { h.CollectFile(p.add) }),
			widget.NewButton("Add folder…", func() { h.CollectFolder(p.add) }),
			p.clear))
	p.set(nil)
	return p
}

// add replaces a file that was added before, since it may have changed.
func (p *projects) add(files []projectfiles.ProjectFile) {
	kept := slices.DeleteFunc(slices.Clone(p.files), func(old projectfiles.ProjectFile) bool {
		return slices.ContainsFunc(files, func(file projectfiles.ProjectFile) bool { return file.Path == old.Path })
	})
	p.set(append(kept, files...))
}

// set lets the first files take the place of the open project, which the user can tick again.
func (p *projects) set(files []projectfiles.ProjectFile) {
	if len(p.files) == 0 || len(files) == 0 {
		p.open.SetChecked(len(files) == 0)
	}
	p.files = files
	p.added.Set(words.Count(len(files), "file", "files") + " added")
	widgets.SetEnabled(p.clear, len(files) > 0)
}

func (p *projects) chosen() (chosen []*project.Project) {
	if p.open.Checked {
		chosen = append(chosen, p.host.State().Project)
	}
	for _, file := range p.files {
		chosen = append(chosen, file.Project)
	}
	return chosen
}
