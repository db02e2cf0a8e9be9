package gantt

import (
	"testing"

	"pgregory.net/rapid"

	"skillplan/project"
)

func TestLinksGoRoundEveryBarAndLabel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, s, links := &project.Project{}, &project.Schedule{}, 0
		for id := range rapid.IntRange(2, 12).Draw(t, "tasks") {
			task := project.Task{ID: id + 1, Name: "Fit the doors", Hours: rapid.IntRange(0, 40).Draw(t, "hours"), People: []int{}}
			if rapid.Bool().Draw(t, "grouped") {
				task.Group = []string{"Inside"}
			}
			if id > 0 {
				task.After = []project.Link{{Task: rapid.IntRange(1, id).Draw(t, "after"), Type: project.LinkType(rapid.IntRange(0, 3).Draw(t, "type"))}}
				links++
			}
			p.Tasks, s.Assignments = append(p.Tasks, task), append(s.Assignments, project.Assignment{Task: id + 1, Start: rapid.IntRange(0, 100).Draw(t, "start")})
		}
		l := New(p, s, Options{ByTask: true, Links: true})
		plot := l.Scene(l.Fit(View{Width: 900, Height: 600, NamesWidth: 150}), Marks{}, Estimate).Plot
		var solid []Box
		for _, box := range plot.Boxes {
			if box.Bar != nil {
				solid = append(solid, box)
			}
		}
		for _, text := range plot.Texts {
			solid = append(solid, Box{X: text.X, Y: text.Y - TextSize/2, Width: Estimate(text.Text, text.Bold), Height: TextSize})
		}
		barbs := 0
		for _, line := range plot.Lines {
			if line.X1 != line.X2 && line.Y1 != line.Y2 {
				barbs++
				continue
			}
			for _, b := range solid {
				if max(line.X1, line.X2) > b.X+2 && min(line.X1, line.X2) < b.X+b.Width-2 && max(line.Y1, line.Y2) > b.Y && min(line.Y1, line.Y2) < b.Y+b.Height {
					t.Fatalf("%+v crosses %+v", line, b)
				}
			}
		}
		if barbs != 6*links {
			t.Fatalf("%d arrowheads for %d links", barbs/6, links)
		}
	})
}

func TestALinkToARowOutOfViewIsDrawnOnRequest(t *testing.T) {
	p, s := small()
	for _, links := range []bool{false, true} {
		l := New(p, s, Options{ByTask: true, Links: links})
		view := l.Fit(View{Width: 800, Height: AxisHeight + 2*RowHeight}) // task 2 is in the third row
		if lines := l.Scene(view, Marks{}, Estimate).Plot.Lines; len(lines) > 0 != links {
			t.Errorf("with Links %v, the lines are %v", links, lines)
		}
	}
}
