package gui

import (
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/filejob"
	"skillplan/gui/internal/generatortab"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/navigation"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/projecttab"
	"skillplan/gui/internal/solvertab"
	"skillplan/gui/internal/validatortab"
	"skillplan/gui/internal/visualisertab"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

// The window's size leaves room for a title bar on a 1280×720 screen.
var windowSize = fyne.NewSize(1270, 690)

const menuHeight = 40 // at most

// tab is one of the window's pages.
type tab interface {
	Content() fyne.CanvasObject
	// Show is called when the tab comes to the front, and on every change while
	// it is there. A tab behind others does no work.
	Show(workspace.State)
}

// window joins the tabs, the menu and the status bar round one host.
type window struct {
	*host.Host
	Preferences *preferences.Store
	bar         *container.AppTabs
	tabs        []tab
	solver      *solvertab.Tab
	visualiser  *visualisertab.Tab
	facts       *widgets.Text
	body        fyne.CanvasObject // the tabs and the status bar
	applied     appliedText
	inMenu      *menuState
	home        string // the folder of the preferences and the copies of unsaved work
	finishing   sync.Once
}

func newWindow(app fyne.App, home string, state workspace.State, files picker.Picker, do func(func())) *window {
	remembered := preferences.Load(home)
	app.Settings().SetTheme(widgets.Appearance(remembered.Appearance).Theme())
	message := widgets.Note("").Clipped().Aligned(fyne.TextAlignTrailing)
	w := &window{
		Host: host.New(state, &filejob.Runner{
			Thread: do, Picker: files, Preferences: &remembered,
			Dialogs: &dialogs.Dialogs{Window: app.NewWindow(appName), Say: message.Set},
		}),
		Preferences: &remembered,
		home:        home,
		bar:         container.NewAppTabs(),
		facts:       widgets.Note(""),
	}
	var validator *validatortab.Tab
	var editor *projecttab.Tab
	w.Commands = navigation.Commands{
		Solve:     func() { w.bringUp(w.solver); w.solver.Solve() },
		Visualise: func() { w.bringUp(w.visualiser) },
		Validate:  func() { w.bringUp(validator) },
		EditTasks: func() { w.bringUp(editor); editor.ShowTasks() },
	}
	w.solver, validator, w.visualiser = solvertab.New(w.Host), validatortab.New(w.Host), visualisertab.New(w.Host)
	editor = projecttab.New(w.Host)
	w.addTab("Project", theme.DocumentCreateIcon(), editor)
	w.addTab("Solver", theme.MediaPlayIcon(), w.solver)
	w.addTab("Visualiser", theme.CalendarIcon(), w.visualiser)
	w.addTab("Validator", theme.ConfirmIcon(), validator)
	w.addTab("Generator", theme.ContentAddIcon(), generatortab.New(w.Host))
	w.bringUp(w.solver)
	w.bar.OnSelected = func(*container.TabItem) {
		w.Window.Canvas().Unfocus() // or keys would go to a field out of sight
		w.show(w.State())
	}

	statusBar := widgets.Pad(widgets.Gap+2, 4, widgets.Frame(nil, nil, w.facts, nil, message))
	w.Window.SetPadded(false)
	w.body = container.NewBorder(nil, widgets.Pad(0, -2, statusBar), nil, nil, w.bar)
	w.Window.SetContent(widgets.AtMost(windowSize.SubtractWidthHeight(0, menuHeight), w.body))
	w.Preferences.Changed = w.updateMenu
	w.Watch(w.show)
	w.adoptHabits()
	w.Window.Resize(w.startSize())
	return w
}

func (w *window) addTab(title string, icon fyne.Resource, t tab) {
	w.tabs = append(w.tabs, t)
	w.bar.Items = append(w.bar.Items, container.NewTabItemWithIcon(title, icon, container.NewStack())) // Append would refresh them all
}

func (w *window) bringUp(wanted tab) {
	for i, t := range w.tabs {
		if t == wanted {
			w.bar.SelectIndex(i)
		}
	}
}

func (w *window) show(state workspace.State) {
	mark := ""
	if state.Unsaved() {
		mark = " •"
	}
	w.Window.SetTitle(state.Project.Name + mark + " – " + appName)
	w.updateMenu()
	w.facts.Set(strings.Join([]string{
		words.Count(state.Facts.Tasks, "task", "tasks"),
		state.Team(),
		words.Count(state.Facts.Links, "link", "links"),
		dates.Of(state.Project).Hours(state.Effort()) + " of work",
	}, "  ·  "))
	front, frame := w.tabs[w.bar.SelectedIndex()], w.bar.Selected().Content.(*fyne.Container)
	// A tab joins the window when it is first shown, as Fyne lays out and refreshes hidden ones too.
	if len(frame.Objects) == 0 {
		frame.Add(front.Content())
		frame.Refresh()
	}
	front.Show(state)
}
