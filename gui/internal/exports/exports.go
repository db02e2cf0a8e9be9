// Package exports writes the open project and its selected schedule for other people and programs.
package exports

import (
	"cmp"
	"io"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/filejob"
	"skillplan/gui/internal/navigation"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/render"
)

// Exports is used from the UI thread only.
type Exports struct {
	// Grouping is the kind of rows that the Gantt chart has, on screen and exported.
	Grouping render.Grouping
	// LinksOnly is whether it marks the longest chain of links, and not the tasks with no slack.
	LinksOnly bool
	// NoLinks is whether rows by task go without their arrows.
	NoLinks bool

	costsCheck *widget.Check // on the report that was opened last

	work    *workspace.Workspace
	jobs    *filejob.Runner
	dialogs *dialogs.Dialogs
	goTo    *navigation.Commands
}

// New returns the exports of a workspace.
func New(work *workspace.Workspace, jobs *filejob.Runner, goTo *navigation.Commands) *Exports {
	return &Exports{work: work, jobs: jobs, dialogs: jobs.Dialogs, goTo: goTo}
}

// ExportProject writes the open project as a .def file.
func (x *Exports) ExportProject() {
	x.exportDocument("project", ".def", &format.Document{Project: x.work.State().Commented()})
}

// ExportSchedule writes the selected schedule as a .sol file.
func (x *Exports) ExportSchedule() {
	if x.haveSchedule() {
		x.exportDocument("schedule", ".sol", x.selection())
	}
}

// ExportPage writes the selected schedule as a web page.
func (x *Exports) ExportPage() { x.exportChart("web page", ".html", false) }

// ExportPicture writes the selected schedule's chart as a ".svg", ".png" or ".pdf" file. The last is always by task.
func (x *Exports) ExportPicture(extension string) { x.exportChart("chart", extension, true) }

func (x *Exports) exportChart(what, extension string, chartOnly bool) {
	if !x.haveSchedule() {
		return
	}
	state := x.work.State()
	page, options := x.planOf(state), render.Options{By: x.Grouping, LinksOnly: x.LinksOnly, NoLinks: x.NoLinks, ChartOnly: chartOnly}
	name, likely := "", x.likelyEnd()
	if chartOnly && extension == ".pdf" {
		options.By = render.ByTask
		name = strings.TrimSpace(state.Project.Name + " chart") // or it would offer to replace the whole plan
	}
	x.exportDrawn(what, name, extension, func(w io.Writer) (string, error) {
		page.Likely = likely()
		return render.File(w, extension, page, options)
	})
}

func (x *Exports) planOf(state workspace.State) render.Plan {
	plan := state.Selected
	page := render.Plan{Project: state.Project, Schedule: &plan.Schedule, NoCosts: x.noCosts()}
	if !plan.Report.Valid() {
		page.Status = "The schedule is not valid: it has " + words.Count(len(plan.Report.Violations), "problem", "problems") + "."
	} else if plan.Result != nil && !page.NoCosts { // a verdict may name the budget or a saving
		page.Status, page.Explanation = plan.Verdict().Sentences(), plan.Result.Explanation.Text
	}
	return page
}

// exportDrawn is for a file whose writer may warn of letters that it lacks.
func (x *Exports) exportDrawn(what, name, extension string, write func(io.Writer) (warning string, err error)) {
	var warning string
	draw := func(w io.Writer) (err error) {
		warning, err = write(w)
		return err
	}
	x.export(filejob.Output{
		What: what, Name: name, Extension: extension,
		Write: func(path string) error { return format.WriteFile(path, draw) },
		Exported: func() {
			if warning != "" {
				x.dialogs.Tell("Some letters could not be drawn", warning)
			}
		},
	})
}

// ExportReport asks for a file, proposing name or else the project's, and has write fill it off the UI thread.
func (x *Exports) ExportReport(what, name, extension string, write func(io.Writer) error) {
	x.export(filejob.Output{What: what, Name: name, Extension: extension, Write: func(path string) error {
		return format.WriteFile(path, write)
	}})
}

// ExportButton returns a button that offers every export.
func (x *Exports) ExportButton() *widget.Button {
	button := widget.NewButtonWithIcon("Export", theme.DocumentSaveIcon(), nil)
	button.OnTapped = func() {
		menu := fyne.NewMenu("", x.ExportMenu()...)
		widget.ShowPopUpMenuAtRelativePosition(menu, x.dialogs.Window.Canvas(), fyne.NewPos(0, button.Size().Height), button)
	}
	return button
}

func (x *Exports) haveSchedule() bool {
	if x.work.State().Selected == nil {
		x.dialogs.Ask("There is no schedule yet", "Solve the project first, and then export its schedule.", "Solve", x.goTo.Solve)
		return false
	}
	return true
}

func (x *Exports) exportDocument(what, extension string, doc *format.Document) {
	x.export(filejob.Output{
		What: what, Extension: extension,
		Losses: format.Losses(what+extension, doc),
		Write:  func(path string) error { return format.Save(path, doc) },
	})
}

// export proposes the project's name for a file that has none.
func (x *Exports) export(o filejob.Output) {
	o.Name = cmp.Or(o.Name, x.work.State().Project.Name)
	x.jobs.WriteAs(o)
}
