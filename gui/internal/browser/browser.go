// Package browser lists a folder's projects with their sizes and measures, and opens the one chosen.
package browser

import (
	"context"
	"errors"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/projectfiles"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/words"
)

const (
	margin          = 20 // of the window, left in view round the browser
	refreshInterval = 100 * time.Millisecond
)

type browser struct {
	host          *host.Host
	popUp         *widget.PopUp
	table         *table
	title, status *widgets.Text
	another       *widget.Button

	folder      string
	stopReading context.CancelFunc
}

// Show asks for a folder, and lists its projects over the window. It does nothing while anything else covers the window.
func Show(h *host.Host) {
	canvas := h.Window.Canvas()
	if h.InDialog() {
		return
	}
	b := &browser{host: h, title: widgets.Note("").Clipped(), status: widgets.Body("").Clipped(), stopReading: func() {}}
	b.table = newTable(b.open)
	b.another = widget.NewButtonWithIcon("Another folder…", theme.FolderOpenIcon(), b.choose)
	dismiss := &closeButton{widget.Button{Text: "Close", OnTapped: b.close}}
	dismiss.ExtendBaseWidget(dismiss)
	heading := widgets.Column(0, widgets.Title("Projects in a folder"), b.title)
	footer := widgets.Frame(nil, nil, nil, widgets.Row(8, b.another, widgets.AtLeast(90, 0, dismiss)), widgets.Middle(b.status))
	b.popUp = widget.NewModalPopUp(widgets.Pad(14, 10, widgets.Frame(heading, footer, nil, nil, b.table.content)), canvas)
	b.popUp.Resize(canvas.Size().SubtractWidthHeight(2*margin, 2*margin))
	b.popUp.Show()
	canvas.Focus(dismiss)
	b.choose()
}

func (b *browser) close() {
	b.stopReading()
	b.popUp.Hide()
}

func (b *browser) open(e *entry) {
	if e.fault != "" {
		b.host.Fail("The project can't be read", errors.New(e.fault))
	} else if b.popUp.Visible() {
		b.close()
		b.host.OpenProject(e.path)
	}
}

func (b *browser) choose() {
	b.another.Disable()
	request := picker.Request{Title: "Browse a folder of projects", Whole: true, Folder: b.folder}
	b.host.Background(func() func() {
		var entries []*entry
		folder, err := b.host.Jobs.Picker.Pick(request)
		if err == nil && folder != "" {
			entries, err = list(folder)
		}
		return func() {
			b.another.Enable()
			if !b.popUp.Visible() {
				return
			}
			if err == nil && folder != "" {
				b.show(folder, entries)
			} else if b.folder == "" {
				b.close()
			}
			if err != nil {
				b.host.Fail("The folder could not be listed", err)
			}
		}
	})
}

func (b *browser) show(folder string, entries []*entry) {
	b.stopReading()
	ctx, cancel := context.WithCancel(context.Background())
	b.folder, b.stopReading, b.table.entries = folder, cancel, slices.Clone(entries)
	b.title.Set(folder)
	b.refresh()
	b.table.list.ScrollToTop()
	go b.fill(ctx, entries)
}

// fill reads the files off the UI thread, and hands them over in batches so that it can keep up.
func (b *browser) fill(ctx context.Context, entries []*entry) {
	for len(entries) > 0 && ctx.Err() == nil {
		var found []contents
		for start := time.Now(); len(found) < len(entries) && time.Since(start) < refreshInterval; {
			found = append(found, read(entries[len(found)].path))
		}
		batch := entries[:len(found)]
		entries = entries[len(found):]
		b.host.Do(func() {
			for i, e := range batch {
				e.contents = found[i]
			}
			if ctx.Err() == nil {
				b.refresh()
			}
		})
	}
}

func (b *browser) refresh() {
	b.table.refresh()
	b.status.Set(status(b.table.entries))
}

func status(entries []*entry) string {
	var good, bad int
	for _, e := range entries {
		if e.fault != "" {
			bad++
		} else if e.figures != nil {
			good++
		}
	}
	if len(entries) == 0 {
		return "This folder has no " + projectfiles.ListedKinds + " file."
	}
	if good+bad < len(entries) {
		return "Reading file " + words.Number(good+bad+1) + " of " + words.Number(len(entries)) + "…"
	}
	text := words.Count(good, "project", "projects")
	if bad > 0 {
		text += ", and " + words.Count(bad, "file", "files") + " that can't be read"
	}
	return text + ". Click a project to open it, or a heading to sort."
}

// closeButton answers to Escape and Enter as well as to Space.
type closeButton struct{ widget.Button }

func (b *closeButton) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyEscape, fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.OnTapped()
	}
}
