package gantt

// Breach is a broken rule.
type Breach struct {
	Tasks   []int // ids; with none, Message is shown over the names, and must be a few words
	Link    bool  // the last of Tasks is too early, for the one before it if there is one
	Message string
}

// Flag marks the bars, rows and links that break rules.
func (l *Layout) Flag(breaches []Breach) {
	if len(breaches) == 0 {
		return
	}
	faults, brokenLinks := map[int]string{}, map[[2]int]bool{}
	for _, breach := range breaches {
		tasks := breach.Tasks
		if len(tasks) == 0 {
			l.warning = "! " + breach.Message
		} else if breach.Link && len(tasks) == 2 {
			brokenLinks[[2]int(tasks)], tasks = true, tasks[1:]
		}
		for _, id := range tasks {
			if faults[id] == "" {
				faults[id] = breach.Message
			}
		}
	}
	for r := range l.Rows {
		row := &l.Rows[r]
		for i := range row.Bars {
			bar := &row.Bars[i]
			if fault := faults[bar.Task]; fault != "" && bar.placed() {
				bar.Fault, row.Faulty = fault, true
			}
			if bar.Fault == "" {
				continue
			}
			for _, k := range l.links[bar.Task] {
				if k.to.Task == bar.Task && bar == l.Place(bar.Task, 0) && brokenLinks[[2]int{k.from.Task, bar.Task}] {
					l.broken = append(l.broken, k)
				}
			}
		}
	}
}

// brokenLinks draws the broken links with an end in the rows in view.
func (p *painter) brokenLinks(l *Layout) {
	drawn := 0
	for _, k := range l.broken {
		if drawn < mostArrows && (p.inView(k.from) || p.inView(k.to)) {
			p.arrow(k, BrokenLink)
			drawn++
		}
	}
}
