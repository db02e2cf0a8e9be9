package gui

import (
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/projectfiles"
	"skillplan/gui/internal/widgets"
)

// TestMain collects garbage less often: Fyne makes much of it, parsing each icon anew on every refresh.
func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	os.Exit(m.Run())
}

// user works the window's real widgets. The test's goroutine is the UI thread.
type user struct {
	*window
	t       *testing.T
	folder  string
	posted  chan func()
	answers chan string // for the file dialogs
	asked   chan picker.Request
}

func newUser(t *testing.T) *user { return userAt(t, t.TempDir()) }

// userAt starts a window that keeps its preferences and autosaves in home.
func userAt(t *testing.T, home string) *user {
	u := &user{t: t, folder: t.TempDir(), posted: make(chan func(), 1000), answers: make(chan string, 10), asked: make(chan picker.Request, 10)}
	example, err := projectfiles.Example()
	if err != nil {
		t.Fatal(err)
	}
	u.window = newWindow(test.NewTempApp(t), home, example, u, func(f func()) { u.posted <- f })
	t.Cleanup(func() {
		if u.Lifetime().Err() == nil { // the test driver panics on a second Close
			u.Window.Close()
		}
	})
	return u
}

func (u *user) Pick(request picker.Request) (string, error) {
	u.asked <- request
	return <-u.answers, nil
}

func (u *user) file(name, content string) string {
	path := filepath.Join(u.folder, name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		u.t.Fatal(err)
	}
	return path
}

// until runs what is posted to the UI thread until the condition holds.
func (u *user) until(what string, holds func() bool) {
	u.t.Helper()
	giveUp := time.After(time.Minute)
	for !holds() {
		select {
		case f := <-u.posted:
			f()
		case <-giveUp:
			u.t.Fatalf("waited in vain for %s; the window reads:\n%s", what, u.screen())
		}
	}
}

// sees waits until every one of the texts is in view.
func (u *user) sees(texts ...string) {
	u.t.Helper()
	for _, text := range texts {
		u.until(text, func() bool { return strings.Contains(u.screen(), text) })
	}
}

func (u *user) screen() string {
	var lines []string
	for _, text := range inView[*widget.RichText](u) {
		lines = append(lines, text.String())
	}
	for _, table := range inView[*grid.Grid](u) {
		for _, text := range within[*canvas.Text](table) {
			lines = append(lines, text.Text)
		}
	}
	return strings.Join(lines, "\n")
}

// inView lists the visible widgets of one type, those of a dialog first.
func inView[T fyne.CanvasObject](u *user) []T {
	return within[T](u.Window.Canvas().Overlays().Top(), u.Window.Content())
}

func within[T fyne.CanvasObject](objects ...fyne.CanvasObject) (found []T) {
	var walk func(fyne.CanvasObject)
	walk = func(object fyne.CanvasObject) {
		if object == nil || !object.Visible() {
			return
		}
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
		var children []fyne.CanvasObject
		switch parent := object.(type) {
		case *fyne.Container:
			children = parent.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(parent).Objects()
		}
		for _, child := range children {
			walk(child)
		}
	}
	for _, object := range objects {
		walk(object)
	}
	return found
}

func (u *user) button(label string) *widget.Button {
	u.t.Helper()
	for _, b := range inView[*widget.Button](u) {
		if b.Text == label {
			return b
		}
	}
	u.t.Fatalf("there is no button %q; the window reads:\n%s", label, u.screen())
	return nil
}

func (u *user) tap(label string) { u.t.Helper(); test.Tap(u.button(label)) }

func (u *user) press(key fyne.KeyName) {
	u.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
}

func (u *user) fill(name, text string) {
	u.t.Helper()
	for _, field := range inView[*widgets.Field](u) {
		if field.Name == name {
			field.SetText(text)
			return
		}
	}
	u.t.Fatalf("there is no field %q", name)
}

// menu chooses the item that starts with label, and gives the answers to its file dialog.
func (u *user) menu(label string, answers ...string) {
	u.t.Helper()
	for _, answer := range answers {
		u.answers <- answer
	}
	item := findItem(label, u.Window.MainMenu().Items...)
	if item == nil {
		u.t.Fatalf("there is no menu item %q", label)
	}
	item.Action()
}

func findItem(label string, menus ...*fyne.Menu) *fyne.MenuItem {
	for _, menu := range menus {
		for _, item := range menu.Items {
			if item.ChildMenu != nil {
				if found := findItem(label, item.ChildMenu); found != nil {
					return found
				}
			} else if strings.HasPrefix(item.Label, label) {
				return item
			}
		}
	}
	return nil
}

type pressable interface {
	fyne.Widget
	fyne.Tappable
}

// answer presses a dialog's button, and returns it.
func (u *user) answer(label string) pressable {
	u.t.Helper()
	for _, button := range inView[pressable](u) {
		for _, part := range test.WidgetRenderer(button).Objects() {
			if text, ok := part.(*widget.RichText); ok && text.String() == label && u.InDialog() {
				test.Tap(button)
				return button
			}
		}
	}
	u.t.Fatalf("no dialog has a button %q; the window reads:\n%s", label, u.screen())
	return nil
}
