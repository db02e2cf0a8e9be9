package gui

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/gui/internal/projectfiles"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

func benchmarkWindow(b *testing.B, home string, posted chan func()) *window {
	example, err := projectfiles.Example()
	if err != nil {
		b.Fatal(err)
	}
	return newWindow(test.NewApp(), home, example, nil, func(f func()) { posted <- f })
}

func BenchmarkBuildWindow(b *testing.B) {
	home := b.TempDir()
	for b.Loop() {
		benchmarkWindow(b, home, make(chan func(), 100)).Window.Close()
	}
}

// The file has a schedule, and opens into the Gantt chart.
func BenchmarkOpen10000Tasks(b *testing.B) {
	options := generator.Defaults()
	options.Tasks, options.Links = 10_000, 20_000
	p, s, err := generator.Generate(options)
	if err != nil {
		b.Fatal(err)
	}
	path := filepath.Join(b.TempDir(), "large.skillplan")
	if err := format.Save(path, &format.Document{Project: p, Schedules: []project.Schedule{*s}}); err != nil {
		b.Fatal(err)
	}
	posted := make(chan func(), 100)
	w := benchmarkWindow(b, b.TempDir(), posted)
	defer w.Window.Close()
	w.Visualise()
	for b.Loop() {
		before := w.State().Project
		for w.OpenProject(path); w.State().Project == before; (<-posted)() {
			if w.InDialog() {
				b.Fatal("the project was not opened")
			}
		}
	}
}

// largeTable shows 10,000 tasks in groups, with their schedule, in a window of 1920×1080.
func largeTable(b *testing.B) *user {
	options := generator.Defaults()
	options.Tasks, options.Links = 10_000, 20_000
	p, s, err := generator.Generate(options)
	if err != nil {
		b.Fatal(err)
	}
	p.Start = time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC)
	for i := range p.Tasks {
		p.Tasks[i].Name, p.Tasks[i].Group = fmt.Sprint("Step ", i, " of the work"), []string{fmt.Sprint("Phase ", i/1000), fmt.Sprint("Part ", i/25)}
	}
	u := &user{window: benchmarkWindow(b, b.TempDir(), make(chan func(), 1000))}
	b.Cleanup(u.Window.Close)
	u.Window.Resize(fyne.NewSize(1920, 1080))
	u.Replace(workspace.Opened(p, []project.Schedule{*s}))
	u.EditTasks()
	return u
}

// A frame is all up to where the graphics driver takes over. After a jump, every row in view is new.
func BenchmarkTableFrameAt10000Tasks(b *testing.B) {
	for name, notches := range map[string]int{"notch": 1, "jump": 15} {
		b.Run(name, func(b *testing.B) {
			s, frames := largeTable(b).sheet(), 3000/notches // to the end, and then back
			for n := 0; b.Loop(); n++ {
				s.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: float32(notches * (n/frames%2*50 - 25))}})
			}
			b.ReportMetric(float64(len(test.WidgetRenderer(s).Objects())), "objects")
		})
	}
}

func BenchmarkEditOneOf10000Tasks(b *testing.B) {
	for _, name := range []string{"unsolved", "solved"} {
		b.Run(name, func(b *testing.B) {
			u := largeTable(b)
			if name == "unsolved" {
				u.Delete(u.State().Selected)
			}
			u.goToCell(5000, 2)
			before := u.State().Facts
			for n := 0; b.Loop(); n++ {
				u.typeCells(fmt.Sprint(n%7+1, "\n"))
				u.press(fyne.KeyUp)
			}
			if u.State().Facts.WorkHours == before.WorkHours {
				b.Fatal("nothing was edited")
			}
		})
	}
}
