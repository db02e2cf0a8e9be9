package desk

import (
	"cmp"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/picker"
	"skillplan/internal/wording/words"
	"skillplan/render"
)

// export is one file that the user can ask for.
type export struct {
	what      string // as in "Export the project"
	name      string // to propose; "" is the project's
	extension string
	losses    []string
	write     func(path string) error
	saved     func(path string) // set for Save, which is not called an export
	exported  func()            // may be nil
}

// ExportProject writes the open project as a .def file.
func (d *Desk) ExportProject() {
	d.exportDocument("project", ".def", &format.Document{Project: d.State().Project})
}

// ExportSchedule writes the selected schedule as a .sol file.
func (d *Desk) ExportSchedule() {
	if d.haveSchedule() {
		d.exportDocument("schedule", ".sol", d.selection())
	}
}

// ExportPage writes the selected schedule as a web page.
func (d *Desk) ExportPage() { d.exportChart("web page", ".html") }

// ExportPicture writes the selected schedule's chart as a ".svg", ".png" or ".pdf" file.
func (d *Desk) ExportPicture(extension string) { d.exportChart("chart", extension) }

func (d *Desk) exportChart(what, extension string) {
	if !d.haveSchedule() {
		return
	}
	state := d.State()
	page := render.Plan{Project: state.Project, Schedule: &state.Selected.Schedule, Status: "The schedule is valid."}
	if plan := state.Selected; plan.Result != nil {
		page.Status, page.Explanation = plan.Verdict().Title+". "+plan.Verdict().Detail+".", plan.Result.Explanation.Text
	} else if !plan.Report.Valid() {
		page.Status = "The schedule is not valid: it has " + words.Count(len(plan.Report.Violations), "problem", "problems") + "."
	}
	options := render.Options{By: d.Grouping}
	var warning string
	draw := func(w io.Writer) (err error) {
		warning, err = render.File(w, extension, page, options)
		return err
	}
	d.export(export{
		what: what, extension: extension,
		write: func(path string) error { return format.WriteFile(path, draw) },
		exported: func() {
			if warning != "" {
				d.Tell("Some letters could not be drawn", warning)
			}
		},
	})
}

// ExportReport asks for a file, proposing name or else the project's, and has write fill it off the UI thread.
func (d *Desk) ExportReport(what, name, extension string, write func(io.Writer) error) {
	d.export(export{what: what, name: name, extension: extension, write: func(path string) error {
		return format.WriteFile(path, write)
	}})
}

// ExportButton returns a button that offers every export.
func (d *Desk) ExportButton() *widget.Button {
	button := widget.NewButtonWithIcon("Export", theme.DocumentSaveIcon(), nil)
	button.OnTapped = func() {
		menu := fyne.NewMenu("", d.ExportMenu()...)
		widget.ShowPopUpMenuAtRelativePosition(menu, d.Window.Canvas(), fyne.NewPos(0, button.Size().Height), button)
	}
	return button
}

func (d *Desk) haveSchedule() bool {
	if d.State().Selected == nil {
		d.Ask("There is no schedule yet", "Solve the project first, and then export its schedule.", "Solve", d.Solve)
		return false
	}
	return true
}

func (d *Desk) exportDocument(what, extension string, doc *format.Document) {
	d.export(export{
		what: what, extension: extension,
		losses: format.Losses(what+extension, doc),
		write:  func(path string) error { return format.Save(path, doc) },
	})
}

func (d *Desk) export(e export) {
	if d.refuseIfBusy() {
		return
	}
	request := picker.Request{
		Title: "Export the " + e.what, Save: true, Name: fileName(cmp.Or(e.name, d.State().Project.Name)) + e.extension,
		Kind: e.extension + " files", Extensions: []string{e.extension[1:]},
	}
	if e.saved != nil {
		request.Title = "Save the " + e.what
	}
	choose := func() { d.pick(request, func(path string) { d.exportTo(path, e) }) }
	if len(e.losses) == 0 {
		choose()
		return
	}
	d.Ask("A "+e.extension+" file leaves out", bullets(e.losses), "Export anyway", choose)
}

func (d *Desk) exportTo(path string, e export) {
	if !strings.EqualFold(filepath.Ext(path), e.extension) {
		// The file dialog asked about overwriting the name as typed, not this one.
		path += e.extension
		if _, err := os.Lstat(path); err == nil {
			d.Ask("Replace the file?", path+" already exists.", "Replace", func() { d.write(path, e) })
			return
		}
	}
	d.write(path, e)
}

func (d *Desk) write(path string, e export) {
	d.withFiles(func() func() {
		err := e.write(path)
		return func() {
			switch {
			case err != nil && e.saved != nil:
				d.Fail("The "+e.what+" could not be saved", err)
			case err != nil:
				d.Fail("The "+e.what+" could not be exported", err)
			case e.saved != nil:
				e.saved(path)
				d.Say("Saved " + path)
			default:
				d.Say("Exported " + path)
				if e.exported != nil {
					e.exported()
				}
			}
		}
	})
}

// deviceName matches the names that Windows keeps for itself, whatever their extension.
var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)`)

// fileName makes a name safe as a file's name on every system.
func fileName(name string) string {
	name = strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, name)
	const longest = 200 // bytes, with room for an extension
	name = strings.ToValidUTF8(name[:min(len(name), longest)], "")
	if name = strings.Trim(name, " ."); name == "" {
		return "project"
	} else if deviceName.MatchString(name) {
		return "_" + name
	}
	return name
}
