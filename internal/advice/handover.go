package advice

import (
	"cmp"
	"maps"
	"slices"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// takenOver says whose work the newcomers of an option do, and whom it leaves with none. Both may be nobody.
func takenOver(present *Plan, o *Option) (text string) {
	known, before := present.Project.ResourceIndex(), present.Project.PlacementsByTask(present.Schedule)
	after := o.Project.PlacementsByTask(o.Schedule)
	lost, idle := map[int]int{}, leftIdle(present.Project, o.Changes, before, after)
	for t, placed := range after {
		if placed == nil || before[t] == nil || placed.Done {
			continue
		}
		crew, hired := placed.Resources(), false
		for _, id := range crew {
			_, old := known[id]
			hired = hired || !old
		}
		for _, m := range before[t].Crew {
			if hired && !slices.Contains(crew, m.Resource) && !present.Project.Resources[m.Place].Equipment {
				lost[m.Resource]++
			}
		}
	}
	const named = 3
	ids := slices.SortedFunc(maps.Keys(lost), func(a, b int) int { return cmp.Or(lost[b]-lost[a], a-b) })
	title := func(id int) string { return present.Project.Resources[known[id]].Title() }
	var shares, replaced, others []string
	for i, id := range ids {
		if i < named {
			shares = append(shares, words.Count(lost[id], "task", "tasks")+" from "+title(id))
		} else if i == named {
			shares = append(shares, "some from others")
		}
	}
	for _, id := range idle {
		if lost[id] > 0 {
			replaced = append(replaced, title(id))
		} else {
			others = append(others, title(id))
		}
	}
	if shares != nil {
		if text = " The hire takes over " + words.List(shares); replaced != nil {
			text += ", which leaves " + words.List(replaced) + " with no work"
		}
		text += "."
	}
	if len(others) > named {
		others = append(others[:named], words.Count(len(others)-named, "other", "others"))
	}
	if others != nil {
		text += " The plan leaves " + words.List(others) + " with no work."
	}
	return text
}

// leftIdle lists the people who have work to come in the present plan and none in the option's, bar those it releases.
func leftIdle(p *project.Project, changes []*Change, before, after []*project.Placement) (ids []int) {
	had, has := working(before), working(after)
	for _, r := range p.Resources {
		released := slices.ContainsFunc(changes, func(c *Change) bool { return c.Kind == Release && c.Resource == r.ID })
		if had[r.ID] && !has[r.ID] && !r.Equipment && !released {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

func working(placements []*project.Placement) map[int]bool {
	ids := map[int]bool{}
	for _, placed := range placements {
		if placed != nil && !placed.Done {
			for _, id := range placed.Resources() {
				ids[id] = true
			}
		}
	}
	return ids
}
