package native

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/fingerprint"
	"skillplan/project"
)

var absenceRules = [...]string{project.Pause: "pause", project.Avoid: "avoid"}

// Write gives each person, task and assignment a line, and leaves out what has
// its default value. A project with problems is marked as a draft.
func Write(w io.Writer, p *project.Project, schedules []project.Schedule) error {
	var o object
	o.text("format", formatName)
	o.whole("version", version)
	problems := p.Problems()
	if problems != nil {
		o.text("state", "draft")
	}
	if p.Absences != project.Pause && p.Absences != project.Avoid {
		return &problems[0]
	}
	o.text("name", p.Name)
	o.date("start", p.Start)
	if calendar := calendarJSON(p.Calendar); calendar != nil {
		o.add("calendar", calendar.String())
	}
	o.text("absences", absenceRules[p.Absences])
	o.amount("operating_cost", p.OperatingCost)
	o.moment("deadline", p.DeadlineDay, p.Deadline)
	o.amount("budget", p.Budget)
	addRows(&o, "resources", p.Resources, "  ", personJSON)
	addRows(&o, "tasks", p.Tasks, "  ", taskJSON)
	addRows(&o, "schedules", fingerprint.Standing(p, schedules), "  ", scheduleJSON)
	content := "{\n  " + strings.Join(o, ",\n  ") + "\n}\n"
	if problems != nil {
		// Some faults, such as a rate that is no number, cannot even be written down.
		if _, _, _, err := Read(content, true); err != nil {
			return &problems[0]
		}
	}
	_, err := io.WriteString(w, content)
	return err
}

func personJSON(r project.Resource) string {
	var o, skills object
	o.whole("id", r.ID)
	o.text("name", r.Name)
	o.amount("rate", r.Rate)
	o.amount("overtime_rate", r.OvertimeRate)
	o.amount("deployment_cost", r.DeploymentCost)
	for _, skill := range slices.Sorted(maps.Keys(r.Skills)) {
		skills.whole(skill, r.Skills[skill])
	}
	if r.Skills != nil {
		o.add("skills", skills.String())
	}
	addRows(&o, "away", r.Away, "    ", periodJSON)
	return o.String()
}

func periodJSON(p project.Period) string {
	var o object
	if p.FirstDay.IsZero() {
		o.whole("from", p.From)
		o.whole("to", p.To)
	} else {
		o.date("from", p.FirstDay)
		o.date("to", p.LastDay)
	}
	o.text("note", p.Note)
	return o.String()
}

func taskJSON(t project.Task) string {
	var o, pin object
	o.whole("id", t.ID)
	o.text("label", t.Label)
	o.text("name", t.Name)
	if len(t.Group) > 0 {
		o.add("group", "["+join(t.Group, ", ", quote)+"]")
	}
	o.whole("hours", t.Hours)
	o.text("skill", t.Skill)
	if t.Skill != "" || t.Level != 0 {
		o.whole("level", t.Level)
	}
	if t.People != nil {
		o.add("people", "["+join(t.People, ", ", strconv.Itoa)+"]")
	}
	if len(t.After) > 0 {
		o.add("after", "["+join(t.After, ", ", linkJSON)+"]")
	}
	o.moment("earliest_start", t.EarliestDay, t.EarliestStart)
	pin.unlessZero("resource", t.Pin.Resource)
	if t.Pin.Timed {
		pin.whole("start", t.Pin.Start)
	}
	if pin != nil {
		o.add("pin", pin.String())
	}
	return o.String()
}

func linkJSON(l project.Link) string {
	var o object
	o.whole("task", l.Task)
	if l.Type != project.FinishToStart {
		o.text("type", l.Type.String())
	}
	o.unlessZero("lag", l.Lag)
	return o.String()
}

func scheduleJSON(s project.Schedule) string {
	var o object
	o.text("name", s.Name)
	o.text("method", s.Method)
	if s.Proof != nil {
		o.add("proof", proofJSON(s.Proof))
	}
	addRows(&o, "assignments", s.Assignments, "    ", assignmentJSON)
	return o.String()
}

func assignmentJSON(a project.Assignment) string {
	var o object
	o.whole("task", a.Task)
	o.whole("resource", a.Resource)
	o.whole("start", a.Start)
	return o.String()
}

// object is the members of a JSON object, in order.
type object []string

func (o object) String() string { return "{" + strings.Join(o, ", ") + "}" }

func (o *object) add(key, value string) { *o = append(*o, quote(key)+": "+value) }

func (o *object) whole(key string, n int) { o.add(key, strconv.Itoa(n)) }

func (o *object) unlessZero(key string, n int) {
	if n != 0 {
		o.whole(key, n)
	}
}

func (o *object) amount(key string, n float64) {
	if n != 0 {
		o.add(key, strconv.FormatFloat(n, 'f', -1, 64))
	}
}

func (o *object) text(key, s string) {
	if s != "" {
		o.add(key, quote(s))
	}
}

// addRows adds a list with an item on each line, unless it is empty.
func addRows[T any](o *object, key string, items []T, indent string, encode func(T) string) {
	if row := "\n  " + indent; len(items) > 0 {
		o.add(key, "["+row+join(items, ","+row, encode)+"\n"+indent+"]")
	}
}

func join[T any](items []T, between string, encode func(T) string) string {
	encoded := make([]string, len(items))
	for i, item := range items {
		encoded[i] = encode(item)
	}
	return strings.Join(encoded, between)
}

func quote(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		return `"` + s + `"`
	}
	var quoted bytes.Buffer
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string into memory cannot fail
	return strings.TrimSuffix(quoted.String(), "\n")
}
