package gui

import (
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2/test"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/gui/internal/projectfiles"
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
