package table

import (
	"io"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// WriteTemplate writes a small workbook for the user to type over.
func WriteTemplate(w io.Writer) error {
	start := notation.NextMonday()
	leave := project.Period{FirstDay: start.AddDate(0, 0, 7), LastDay: start.AddDate(0, 0, 8)}
	return sheet.WriteWorkbook(w,
		sheet.Grid{Name: "Tasks", Headings: []string{"ID", "Name", "Group", "Duration", "Skill", "Level", "Predecessors", "Assignee", "Earliest start"}, Rows: [][]any{
			{1, "Choose the venue", "Planning", "1d", "Organising", 1, "", "", nil},
			{2, "Write the programme", "Planning", "12h", "Writing", 2, "", "", nil},
			{3, "Send the invitations", "Guests", "4h", "Writing", 1, "1, 2SS+1d", "", nil},
			{4, "Collect the replies", "Guests", "1w", "", nil, "3", "Assistant", nil},
			{5, "Ready", "", "0h", "", nil, "2, 4", "", nil},
		}},
		sheet.Grid{Name: "People", Headings: []string{"Name", "Rate", "Skills", "Away", "Deployment cost"}, Rows: [][]any{
			{"Organiser", 60, "Organising:2, Writing:2", notation.FormatAbsences([]project.Period{leave}, 1), nil},
			{"Assistant", 35, "Organising:1, Writing:1", "", nil},
		}},
		newExport(&project.Project{Name: "My project", Start: start}, nil).terms())
}
