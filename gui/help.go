package gui

import (
	_ "embed"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/version"
)

// guide's columns are divided by a rule.
//
//go:embed guide.md
var guide string

func (w *window) showGuide() {
	text := guide
	if runtime.GOOS == "darwin" {
		text = strings.ReplaceAll(text, "Ctrl+", "⌘")
	}
	left, right, _ := strings.Cut(text, "---")
	size := w.Window.Canvas().Size()
	column := func(markdown string) fyne.CanvasObject {
		rich := widget.NewRichTextFromMarkdown(markdown)
		rich.Wrapping, rich.Scroll = fyne.TextWrapWord, fyne.ScrollVerticalOnly
		return widgets.AtLeast(max(430, min(size.Width*0.42, 620)), max(340, min(size.Height-200, 540)), rich)
	}
	w.Present("How to use Skillplan", widgets.Columns([]float32{1, 1}, column(left), column(right)))
}

func (w *window) showAbout() {
	w.Tell("About "+appName, "Version "+version.Number+"\n\nSkillplan decides who does which task, and when. It finds the best plan that it can, "+
		"and says whether a better one can exist.\n\nIt works offline. Your preferences and the copies of unsaved work are in "+w.home+".")
}
