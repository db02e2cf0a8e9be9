package cells

import (
	"testing"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

func TestABareDurationFollowsTheOthersOrTheStartDate(t *testing.T) {
	y := &typist{Workspace: workspace.New(workspace.Opened(&project.Project{Start: monday}, nil)), t: t}
	y.types(plan, 0, "Duration", "1.5")
	y.reads(plan, 0, "Duration", "1.5d")
	y.types(plan, 1, "Duration", "3h\n5h")
	y.types(plan, 3, "Duration", "2")
	y.reads(plan, 3, "Duration", "2h")
	y.types(plan, 0, "Name", "Name\tDays\nSurvey\t2")
	y.reads(plan, 0, "Duration", "2d")
}
