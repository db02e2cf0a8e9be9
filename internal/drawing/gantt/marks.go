package gantt

// Marks single out tasks and people. The zero value marks nothing.
type Marks struct {
	Selected int // a task's id, or 0
	Pointed  int // the id of the task under the pointer, or 0
	// Elsewhere, if set, names the page that has a row. The links that leave
	// the view are then marked with it.
	Elsewhere func(row int) string

	tasks, people map[int]bool
}

// Highlight marks the tasks and the people's names, and dims the other bars.
// With people alone, it marks all their tasks.
func (m *Marks) Highlight(tasks, people []int) { m.tasks, m.people = set(tasks), set(people) }

func set(ids []int) map[int]bool {
	members := make(map[int]bool, len(ids))
	for _, id := range ids {
		members[id] = true
	}
	return members
}

func (m Marks) active() bool { return len(m.tasks)+len(m.people) > 0 }

func (m Marks) hasBar(b *Bar) bool {
	return m.tasks[b.Task] || len(m.tasks) == 0 && m.people[b.Resource]
}

func (m Marks) hasRow(r *Row) bool {
	return r.Task != 0 && m.tasks[r.Task] || r.Resource != 0 && m.people[r.Resource]
}

// Reveal returns the view moved, if need be, to the first thing highlighted.
func (l *Layout) Reveal(v View, m Marks) View {
	row, bar := l.firstMarked(m)
	if row < 0 {
		return v
	}
	return l.reveal(v, row, bar)
}

func (l *Layout) reveal(v View, row int, bar *Bar) View {
	if v.Y(row) < AxisHeight || v.Y(row+1) > v.Height {
		v.Top = float64(row-1) * v.Pitch()
	}
	if bar != nil && (v.X(bar.Start) < v.NamesWidth || v.X(bar.Finish) > v.Width) {
		v.Left = float64(bar.Start) - v.Hours()/10
	}
	return l.Clamp(v)
}

// firstMarked returns the topmost marked bar, else a marked row, else -1.
func (l *Layout) firstMarked(m Marks) (int, *Bar) {
	named := -1
	for r := range l.Rows {
		row := &l.Rows[r]
		if named < 0 && m.hasRow(row) {
			named = r
		}
		for i := range row.Bars {
			if !row.Critical && m.hasBar(&row.Bars[i]) {
				return r, &row.Bars[i]
			}
		}
	}
	return named, nil
}
