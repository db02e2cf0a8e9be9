package gui

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

const (
	control      = fyne.KeyModifierShortcutDefault
	controlShift = control | fyne.KeyModifierShift
)

func (w *window) newMenu() *fyne.MainMenu {
	line := fyne.NewMenuItemSeparator
	quit := w.item("Quit", control, fyne.KeyQ, w.Window.Close)
	quit.IsQuit = true
	file := fyne.NewMenu("File",
		w.item("Open project…", control, fyne.KeyO, w.ChooseProject),
		w.item("Open schedule…", controlShift, fyne.KeyO, w.ChooseSchedule),
		fyne.NewMenuItem("Open the example", w.OpenExample),
		line(),
		w.item("Save", control, fyne.KeyS, w.Save),
		w.item("Save as…", controlShift, fyne.KeyS, w.SaveAs),
		line(),
		w.item("Export web page (.html)…", control, fyne.KeyE, w.ExportPage),
		w.item("Export schedule (.sol)…", controlShift, fyne.KeyE, w.ExportSchedule),
		w.item("Export project (.def)…", controlShift, fyne.KeyD, w.ExportProject),
		line(),
		quit)

	plan := fyne.NewMenu("Plan",
		w.item("Solve", control, fyne.KeyR, w.Solve),
		w.item("Stop", control, fyne.KeyPeriod, w.solver.Stop))

	view := fyne.NewMenu("View")
	for i, page := range w.bar.Items {
		view.Items = append(view.Items, w.item(page.Text, control, fyne.KeyName(strconv.Itoa(i+1)), func() { w.bar.SelectIndex(i) }))
	}
	chart := w.visualiser.Chart
	inChart := func(action func()) func() { return func() { w.Visualise(); action() } }
	view.Items = append(view.Items, line(),
		w.item("Zoom in", control, fyne.KeyEqual, inChart(chart.ZoomIn)),
		w.item("Zoom out", control, fyne.KeyMinus, inChart(chart.ZoomOut)),
		w.item("Fit the chart", control, fyne.Key0, inChart(chart.Fit)))
	return fyne.NewMainMenu(file, plan, view)
}

func (w *window) item(label string, modifier fyne.KeyModifier, key fyne.KeyName, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{
		Label:    label,
		Shortcut: &desktop.CustomShortcut{KeyName: key, Modifier: modifier},
		Action: func() {
			// Fyne lets shortcuts through a modal dialog.
			if !w.InDialog() {
				action()
			}
		},
	}
}
