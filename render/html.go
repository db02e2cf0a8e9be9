package render

import (
	"bufio"
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strconv"
	"sync"

	"skillplan/internal/gantt"
	"skillplan/internal/words"
	"skillplan/project"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string

	pageTemplate = sync.OnceValue(func() *template.Template {
		return template.Must(template.New("page").Parse(pageSource))
	})
)

// HTML writes the plan as one page that needs no other file and no network:
// a summary, the Gantt chart, and tables of the people and the tasks.
func HTML(w io.Writer, plan Plan, options Options) error {
	if plan.Project == nil || plan.Schedule == nil {
		return errors.New("a page needs both a project and a schedule")
	}
	p, s := plan.Project, plan.Schedule
	layout := gantt.New(p, s, gantt.Options{ByTask: options.By == ByTask, Critical: true})
	content := page{
		Plan:    plan,
		Title:   cmp.Or(p.Name, "Schedule"),
		Style:   template.CSS(pageStyle + inkStyle()),
		Chart:   drawChart(layout),
		Figures: figures(p, s),
		People:  personLines(p, s),
		Tasks:   taskLines(p, layout),
	}
	content.Faulty = slices.ContainsFunc(content.Tasks, func(t taskLine) bool { return t.Fault != "" })
	content.Paused = slices.ContainsFunc(content.Tasks, func(t taskLine) bool { return t.Paused != "" })
	content.Booked = slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return len(r.Away) > 0 })
	content.Deployed = slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.DeploymentCost > 0 })
	if c := p.Costs(s); c.Deployment > 0 || c.Operating > 0 {
		content.CostSplit = fmt.Sprintf("The cost is %s for work, %s for deployment and %s for operating.",
			words.Money(c.Work), words.Money(c.Deployment), words.Money(c.Operating))
	}
	buffered := bufio.NewWriter(w)
	if err := pageTemplate().Execute(buffered, content); err != nil {
		return err
	}
	return buffered.Flush()
}

type page struct {
	Plan
	Title   string
	Style   template.CSS
	Chart   chart
	Figures []figure
	People  []personLine
	Tasks   []taskLine

	CostSplit                        string // empty when work is the whole cost
	Faulty, Paused, Booked, Deployed bool   // whether any task or person is
}

type figure struct{ Name, Value string }

func figures(p *project.Project, s *project.Schedule) []figure {
	pathHours, _ := p.CriticalPath()
	return []figure{
		{"Duration", words.Hours(p.Duration(s))},
		{"Cost", words.Money(p.Cost(s))},
		{"Critical path", words.Hours(pathHours)},
		{"Tasks", words.Number(len(p.Tasks))},
		{"People", words.Number(len(p.Resources))},
	}
}

func skillAt(skill string, level int) string {
	if skill == "" {
		return ""
	}
	return skill + ":\u00a0" + strconv.Itoa(level)
}
