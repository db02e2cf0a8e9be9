package merge

import (
	"strconv"
	"strings"

	"skillplan/internal/report"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Summary is "1 task added, 4 changed, 12 not in the file and kept".
func (out *Outcome) Summary() string {
	summary := words.Count(len(out.Added), "task", "tasks") + " added, " + words.Number(len(out.Changed)) + " changed"
	switch missing := words.Number(len(out.Missing)); {
	case out.Missing == nil:
		return summary
	case out.deleted:
		return summary + ", " + missing + " deleted"
	default:
		return summary + ", " + missing + " not in the file and kept"
	}
}

// Page shows the update, for the user to see before it is applied. The missing tasks come last.
func (out *Outcome) Page() report.Page {
	page := report.Page{Title: "Update: " + out.Project.Name, Subtitle: out.Summary() + "."}
	if err := out.Project.Check(); err != nil {
		page.Caution = "The project could then not be planned: " + err.Error() + "."
	}
	section := func(title string, p *project.Project, ids []int, columns ...string) {
		s, index := report.Section{Title: title, Columns: columns}, p.TaskIndex()
		for _, id := range ids {
			cells := []string{strconv.Itoa(id), p.Tasks[index[id]].Title(), strings.Join(out.details[id], "; ")}
			s.Rows = append(s.Rows, report.Row{Task: id, Cells: cells[:len(columns)], Bad: title == "Deleted"})
		}
		if s.Rows != nil {
			page.Sections = append(page.Sections, s)
		}
	}
	section("Added", out.Project, out.Added, "ID", "Task", "What")
	section("Changed", out.Project, out.Changed, "ID", "Task", "What")
	if out.Notices != nil {
		notes := report.Section{Title: "Also", Columns: []string{"Note"}}
		for _, notice := range out.Notices {
			notes.Rows = append(notes.Rows, report.Row{Cells: []string{notice}})
		}
		page.Sections = append(page.Sections, notes)
	}
	if out.deleted {
		section("Deleted", out.before, out.Missing, "ID", "Task")
	} else {
		section("Not in the file, and kept", out.before, out.Missing, "ID", "Task")
	}
	return page
}
