package render

import (
	"bufio"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strconv"
	"sync"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string

	pageTemplate = sync.OnceValue(func() *template.Template {
		return template.Must(template.New("page").Parse(pageSource))
	})
)

// HTML writes the plan as one page that needs no other file and no network:
// a summary, the Gantt chart, tables of the people and the tasks, and each person's
// task list. A small script adds zoom and hover details; the page reads well without it.
func HTML(w io.Writer, plan Plan, options Options) error {
	if err := plan.check(); err != nil {
		return err
	}
	p, s := plan.Project, plan.Schedule
	layout := plan.layout(options)
	content := page{
		Plan:       plan,
		Title:      plan.title(),
		Style:      template.CSS(pageStyle + inkStyle()),
		Script:     template.JS(pageScript),
		ScriptHash: scriptHash(pageScript),
		Charts:     zoomSteps(layout),
		CostSplit:  costSplit(p, s),
		TimeNote:   timeNote(layout.When),
		Figures:    figures(p, s),
		People:     personLines(p, s),
		Tasks:      taskLines(p, layout),
	}
	content.Faulty = slices.ContainsFunc(content.Tasks, func(t taskLine) bool { return t.Fault != "" })
	content.Paused = slices.ContainsFunc(content.Tasks, func(t taskLine) bool { return t.Paused != "" })
	content.Booked = slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return len(r.Away) > 0 })
	content.Deployed = slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.DeploymentCost > 0 })
	shareOut(content.Tasks, content.People, p)
	buffered := bufio.NewWriter(w)
	if err := pageTemplate().Execute(buffered, content); err != nil {
		return err
	}
	return buffered.Flush()
}

type page struct {
	Plan
	Title      string
	Style      template.CSS
	Script     template.JS
	ScriptHash string
	Charts     []chart
	Figures    []figure
	People     []personLine
	Tasks      []taskLine

	CostSplit, TimeNote              string
	Faulty, Paused, Booked, Deployed bool // whether any task or person is
}

// scriptHash lets the page's security policy allow this script and no other.
func scriptHash(script string) string {
	sum := sha256.Sum256([]byte(script))
	return base64.StdEncoding.EncodeToString(sum[:])
}

// costSplit is empty when work is the whole cost.
func costSplit(p *project.Project, s *project.Schedule) string {
	if c := p.Costs(s); c.Deployment > 0 || c.Operating > 0 {
		return fmt.Sprintf("The cost is %s for work, %s for deployment and %s for operating.",
			words.Money(c.Work), words.Money(c.Deployment), words.Money(c.Operating))
	}
	return ""
}

type figure struct{ Name, Value string }

func figures(p *project.Project, s *project.Schedule) []figure {
	pathHours, _ := p.CriticalPath()
	when, duration := dates.Of(p), p.Duration(s)
	all := []figure{
		{"Duration", when.Length(duration)},
		{"Cost", words.Money(p.Cost(s))},
		{"Critical path", when.Length(pathHours)},
		{"Tasks", words.Number(len(p.Tasks))},
		{"People", words.Number(len(p.Resources))},
	}
	if when.Dated() {
		// Five cards are as many as fit in a row.
		return []figure{all[0], {"Ends", when.Day(duration, true)}, all[1], all[2], {"Tasks / people", all[3].Value + " / " + all[4].Value}}
	}
	return all
}

// timeNote tells how to read the chart's axis.
func timeNote(when dates.Speaker) string {
	if when.Dated() {
		return "Working time only, from " + when.Day(0, false)
	}
	return "Times are working hours from the start"
}

func skillAt(skill string, level int) string {
	if skill == "" {
		return ""
	}
	return skill + ":\u00a0" + strconv.Itoa(level)
}
