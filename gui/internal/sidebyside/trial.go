package sidebyside

import (
	"fyne.io/fyne/v2"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// Trial sets the plan of a changed project under the present one, which may be nil.
// It points out the tasks that change hands.
func Trial(p *project.Project, now *project.Schedule, changed *project.Project, then *project.Schedule) fyne.CanvasObject {
	c, after := newCharts(changed, "Now", "New"), workspace.NewKept(changed, *then)
	if now == nil {
		c.show(changed, changed, nil, &after, nil)
		return c.content
	}
	var handedOver []int
	for _, change := range changed.Changes(now, then).Tasks {
		if change.Crew {
			handedOver = append(handedOver, change.After.Task)
		}
	}
	c.show(p, changed, new(workspace.NewKept(p, *now)), &after, handedOver)
	return c.content
}
