package render

import (
	"bufio"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"html/template"
	"io"
	"sync"

	"skillplan/internal/drawing/gantt"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed parts.html
	partsSource string
	//go:embed report.html
	reportSource string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string

	pageTemplate = sync.OnceValue(func() *template.Template {
		return template.Must(template.New("page").Funcs(template.FuncMap{"next": func(i int) int { return i + 1 }}).Parse(pageSource + partsSource + reportSource))
	})
)

// HTML writes the plan as one page that needs no other file and no network: a summary,
// the Gantt chart, tables of the people and the tasks, the people's load, and each person's
// task list. A small script adds zoom and hover details; the page reads well without it.
func HTML(w io.Writer, plan Plan, options Options) error {
	if err := plan.check(); err != nil {
		return err
	}
	p, layout := plan.Project, plan.layout(options)
	content := page{
		Plan:          plan,
		frame:         newFrame(plan.title(), layout),
		CostSplit:     costSplit(plan, layout),
		TimeNote:      timeNote(layout.When),
		LengthHeading: lengthHeading(layout.When),
		Figures:       figures(plan, layout),
		People:        personLines(p, layout),
		Tasks:         taskLines(p, layout),
		Deployed:      layout.Figures.Costs.Deployment > 0,
	}
	if options.By != ByLoad && len(p.Resources) > 0 {
		load := plan.layout(Options{By: ByLoad})
		content.Load, content.LoadKeys = drawChart(load, fitted(load, 1), gantt.Marks{}), legendKeys(load)
	}
	shareOut(content.Tasks, content.People)
	return writePage(w, "page", content)
}

func writePage(w io.Writer, name string, content any) error {
	buffered := bufio.NewWriter(w)
	if err := pageTemplate().ExecuteTemplate(buffered, name, content); err != nil {
		return err
	}
	return buffered.Flush()
}

// frame is what every page has: its head, and the chart if there is one.
type frame struct {
	Title      string
	Style      template.CSS
	Script     template.JS
	ScriptHash string
	Keys       []key
	Charts     []chart
	Printed    []chart // in place of Charts on paper, when one page won't hold the rows
}

// newFrame takes a nil layout for a page with no chart.
func newFrame(title string, l *gantt.Layout) frame {
	f := frame{Title: title, Style: template.CSS(pageStyle + inkStyle()), Script: template.JS(pageScript), ScriptHash: scriptHash(pageScript)}
	if l != nil {
		f.Keys, f.Charts, f.Printed = legendKeys(l), zoomSteps(l), printedParts(l)
	}
	return f
}

type page struct {
	Plan
	frame
	Figures  []figure
	People   []personLine
	Tasks    []taskLine
	Load     chart
	LoadKeys []key

	CostSplit, TimeNote, LengthHeading string
	Deployed                           bool // whether anybody costs something to deploy
}

// scriptHash lets the page's security policy allow this script and no other.
func scriptHash(script string) string {
	sum := sha256.Sum256([]byte(script))
	return base64.StdEncoding.EncodeToString(sum[:])
}
