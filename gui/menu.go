package gui

import (
	"path/filepath"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"skillplan/assets"
	"skillplan/gui/internal/browser"
	"skillplan/gui/internal/exports"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/projecttab"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/advice"
	"skillplan/internal/risk"
)

const (
	control      = fyne.KeyModifierShortcutDefault
	controlShift = control | fyne.KeyModifierShift
)

var line = fyne.NewMenuItemSeparator

// menuState is all that the menu's looks depend on.
type menuState struct {
	undo, redo, noCosts   bool
	appearance, dateOrder string
	recent                []string
}

// updateMenu builds the menu only when it would differ, as that closes an open one.
func (w *window) updateMenu() {
	now, was := menuState{w.CanUndo(), w.CanRedo(), w.Preferences.NoCosts, w.Preferences.Appearance, w.Preferences.DateOrder, w.Preferences.Recent}, w.inMenu
	if was != nil && now.undo == was.undo && now.redo == was.redo && now.noCosts == was.noCosts &&
		now.appearance == was.appearance && now.dateOrder == was.dateOrder && slices.Equal(now.recent, was.recent) {
		return
	}
	w.inMenu = &now
	w.Window.SetMainMenu(fyne.NewMainMenu(w.fileMenu(), w.editMenu(),
		fyne.NewMenu("Plan",
			w.item("Solve", control, fyne.KeyR, w.Solve),
			w.item("Stop", control, fyne.KeyPeriod, w.solver.Stop),
			line(),
			w.plainItem(advice.Question, w.inSolver(w.solver.OpenAdvice)),
			w.plainItem(risk.Question, w.inSolver(w.solver.OpenRisk)),
			line(),
			w.plainItem("Freeze as baseline", w.AskToFreeze),
			w.item("What changed", control, fyne.KeyG, w.inSolver(w.solver.OpenChanges)),
			w.item("Status report", control, fyne.KeyT, w.inSolver(w.solver.OpenStatus))),
		w.viewMenu(),
		fyne.NewMenu("Help",
			w.item("Guide", control, fyne.KeySlash, w.showGuide),
			w.lineWithKey(controlShift, fyne.Key7, w.showGuide),
			w.plainItem("About "+appName, w.showAbout))))
}

func (w *window) fileMenu() *fyne.Menu {
	var examples []*fyne.MenuItem
	for _, example := range assets.Examples() {
		examples = append(examples, w.plainItem(example.Title, func() { w.OpenExample(example) }))
	}
	quit := w.item("Quit", control, fyne.KeyQ, w.Quit)
	quit.IsQuit = true
	return fyne.NewMenu("File",
		w.item("New project", control, fyne.KeyN, w.NewProject),
		w.item("Open project or table…", control, fyne.KeyO, w.ChooseProject),
		line(),
		w.item("Save", control, fyne.KeyS, w.Save),
		w.item("Save as…", controlShift, fyne.KeyS, w.SaveAs),
		submenu("Export", w.exportItems()), // any lower, and its end would leave a small screen
		line(),
		submenu("Open recent", w.recentItems()),
		submenu("Examples", examples),
		w.plainItem("Import…", w.ChooseImport),
		w.item("Update from a file…", control, fyne.KeyU, w.ChooseUpdate),
		w.item("Open schedule…", controlShift, fyne.KeyO, w.ChooseSchedule),
		w.item("Browse a folder…", control, fyne.KeyB, func() { browser.Show(w.Host) }),
		w.plainItem("Recover unsaved work…", func() { w.OfferRecovery(func() { w.Say("There is no work to recover") }) }),
		w.plainItem("Save a template workbook…", w.SaveTemplate),
		line(),
		quit)
}

func (w *window) exportItems() []*fyne.MenuItem {
	shortcuts := map[string]fyne.Shortcut{
		exports.PageLabel:     &desktop.CustomShortcut{KeyName: fyne.KeyE, Modifier: control},
		exports.ScheduleLabel: &desktop.CustomShortcut{KeyName: fyne.KeyE, Modifier: controlShift},
		exports.ProjectLabel:  &desktop.CustomShortcut{KeyName: fyne.KeyD, Modifier: controlShift},
	}
	items := w.ExportMenu()
	for i, item := range items {
		if !item.IsSeparator {
			items[i] = w.plainItem(item.Label, item.Action)
			items[i].Shortcut, items[i].Checked = shortcuts[item.Label], item.Checked
		}
	}
	return items
}

func (w *window) recentItems() (items []*fyne.MenuItem) {
	for _, path := range w.Preferences.Recent {
		label := filepath.Base(path) + "  –  " + filepath.Base(filepath.Dir(path))
		items = append(items, w.plainItem(label, func() { w.OpenRecent(path) }))
	}
	if items == nil {
		return []*fyne.MenuItem{{Label: "No files yet", Disabled: true}}
	}
	return append(items, line(), w.plainItem("Clear the list", func() {
		w.Preferences.Update(func(v *preferences.Values) { v.Recent = nil })
	}))
}

func (w *window) editMenu() *fyne.Menu {
	// Fyne reports Ctrl+Z and Ctrl+Y as these, and never as custom shortcuts.
	undo, redo := fyne.NewMenuItem("Undo", w.undo), fyne.NewMenuItem("Redo", w.redo)
	undo.Shortcut, undo.Disabled = &fyne.ShortcutUndo{}, !w.CanUndo()
	redo.Shortcut, redo.Disabled = &fyne.ShortcutRedo{}, !w.CanRedo()
	return fyne.NewMenu("Edit", undo, redo, line(), w.item("Find a task", control, fyne.KeyF, w.find), line(),
		submenu("Read 12/2 as", []*fyne.MenuItem{
			w.dateOrderItem("12 February", "day-first"), w.dateOrderItem("2 December", "month-first"), w.dateOrderItem("Ask me", "")}))
}

func (w *window) dateOrderItem(label, order string) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() { w.SetDateOrder(order) }) // also while a refused date is in its cell
	item.Checked = w.Preferences.DateOrder == order
	return item
}

// find filters the table of tasks if that is in front, and else searches the chart.
func (w *window) find() {
	if editor, inFront := w.tabs[w.bar.SelectedIndex()].(*projecttab.Tab); !inFront || !editor.Filter() {
		w.inChart(w.visualiser.Find)()
	}
}

func (w *window) viewMenu() *fyne.Menu {
	view := fyne.NewMenu("View")
	for i, page := range w.bar.Items {
		view.Items = append(view.Items, w.item(page.Text, control, fyne.KeyName(strconv.Itoa(i+1)), func() { w.bar.SelectIndex(i) }))
	}
	chart := w.visualiser.Chart
	view.Items = append(view.Items, w.lineWithKey(control, fyne.KeyPlus, w.inChart(chart.ZoomIn)),
		w.item("Zoom in", control, fyne.KeyEqual, w.inChart(chart.ZoomIn)),
		w.item("Zoom out", control, fyne.KeyMinus, w.inChart(chart.ZoomOut)),
		w.item("Fit the chart", control, fyne.Key0, w.inChart(chart.Fit)),
		w.lineWithKey(controlShift, fyne.Key0, w.inChart(chart.ZoomIn)),
		w.appearanceItem("Light", widgets.AlwaysLight),
		w.appearanceItem("Dark", widgets.AlwaysDark),
		w.appearanceItem("Follow the system", widgets.FollowSystem))
	return view
}

func (w *window) inSolver(action func()) func() { return func() { w.bringUp(w.solver); action() } }

func (w *window) inChart(action func()) func() { return func() { w.Visualise(); action() } }

func (w *window) appearanceItem(label string, appearance widgets.Appearance) *fyne.MenuItem {
	item := w.plainItem(label, func() {
		w.Preferences.Update(func(v *preferences.Values) { v.Appearance = string(appearance) })
		fyne.CurrentApp().Settings().SetTheme(appearance.Theme())
	})
	item.Checked = w.Preferences.Appearance == string(appearance)
	return item
}

func submenu(label string, items []*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

func (w *window) item(label string, modifier fyne.KeyModifier, key fyne.KeyName, action func()) *fyne.MenuItem {
	item := w.plainItem(label, action)
	item.Shortcut = &desktop.CustomShortcut{KeyName: key, Modifier: modifier}
	return item
}

// lineWithKey is a separator that carries a command's key on other keyboards: a German one has + where an
// English one has none, and / and = above 7 and 0. Only the menu's keys work while a field has the keyboard.
func (w *window) lineWithKey(modifier fyne.KeyModifier, key fyne.KeyName, action func()) *fyne.MenuItem {
	item := w.item("", modifier, key, action)
	item.IsSeparator = true
	return item
}

func (w *window) plainItem(label string, action func()) *fyne.MenuItem {
	return fyne.NewMenuItem(label, func() { w.command(action) })
}

// command runs an action on all that has been typed, unless a dialog is open: Fyne lets shortcuts through those.
func (w *window) command(action func()) {
	if !w.InDialog() && w.commitCell() {
		action()
	}
}

// commitCell stores the text of the cell being edited, if any, and reports false if that text is refused.
func (w *window) commitCell() bool {
	if cell, ok := w.Window.Canvas().Focused().(interface{ Commit() bool }); ok && !cell.Commit() {
		w.Say("Correct the cell first, or press Esc to leave it as it was")
		return false
	}
	return true
}
