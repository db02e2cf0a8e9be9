// Package projecttab is the tab that changes the open project. Each of its pages has a file.
package projecttab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

const labelWidth = 190

// page is one part of the project.
type page interface {
	content() fyne.CanvasObject
	// show is not called for the page's own edits, which would overwrite what is being typed.
	show(*project.Project)
}

// Tab is the pages, of which only the one in front is kept up to date.
type Tab struct {
	bar    *container.AppTabs
	pages  []page
	tasks  *tasks
	editor *editor
	shown  workspace.State // by the page in front
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{bar: container.NewAppTabs(), editor: &editor{host: h}}
	var others *container.TabItem
	t.tasks = newTasks(t.editor, func() { t.turnTo("People") })
	t.add("Tasks", t.tasks)
	t.add("People", newPeople(t.editor, func() { t.bar.Select(others) }))
	t.add("Skills", newSkills(t.editor))
	t.add("Equipment", newEquipment(t.editor))
	t.add("Calendar", newCalendar(t.editor))
	t.add("Bookings", newBookings(t.editor))
	others = t.add("Other projects", newOthers(t.editor))
	t.add("Project info", newDetails(t.editor))
	t.add("Progress", newProgress(t.editor))
	t.bar.SetTabLocation(container.TabLocationLeading)
	t.bar.OnSelected = func(*container.TabItem) {
		h.Window.Canvas().Unfocus() // or keys would go to a cell out of sight
		t.load(h.State())
	}
	t.load(h.State())
	return t
}

func (t *Tab) add(title string, p page) *container.TabItem {
	item := container.NewTabItem(title, widgets.Page(p.content()))
	t.pages = append(t.pages, p)
	t.bar.Items = append(t.bar.Items, item) // Append would refresh every page
	return item
}

func (t *Tab) turnTo(title string) {
	for _, item := range t.bar.Items {
		if item.Text == title {
			t.bar.Select(item)
		}
	}
}

// ShowTasks brings up the tasks, with the keyboard at their first problem or else the first name.
func (t *Tab) ShowTasks() {
	t.turnTo("Tasks")
	t.tasks.begin()
}

// Filter puts the keyboard in the tasks' filter, and reports whether their page is in front.
func (t *Tab) Filter() bool {
	front := t.pages[t.bar.SelectedIndex()] == t.tasks
	if front {
		t.editor.host.Window.Canvas().Focus(t.tasks.search)
		t.tasks.search.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
	return front
}

// Content is the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.bar }

// Show brings the tab up to date.
func (t *Tab) Show(state workspace.State) {
	// The dates on these two pages are the selected schedule's.
	front := t.pages[t.bar.SelectedIndex()]
	_, scheduled := front.(*progress)
	scheduled = scheduled || front == t.tasks
	if !t.editor.changing && (state.Project != t.shown.Project || scheduled && state.Selected != t.shown.Selected) {
		t.load(state)
	}
	t.shown = state
}

func (t *Tab) load(state workspace.State) {
	t.shown = state
	t.pages[t.bar.SelectedIndex()].show(state.Project)
}
