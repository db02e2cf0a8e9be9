package cells

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Arrangement is how the user looks at the tasks: which columns, which rows, and in what order.
// It changes nothing in the project. The zero value is the plain outline.
type Arrangement struct {
	// Columns overrules whether a column shows, by its title.
	Columns map[string]bool

	sortBy     *taskField
	descending bool
	search     string
	only       map[*taskField]string
	folded     map[string]bool

	// The outcome of sorting and filtering lasts through edits, so that no row leaves while it is typed in.
	applied  bool
	rank     map[int]int // by id
	excluded map[int]bool
}

// Reapply has the rows sorted and filtered afresh.
func (a *Arrangement) Reapply() { a.applied = false }

// ShowAll ends sorting and filtering.
func (a *Arrangement) ShowAll() { *a = Arrangement{Columns: a.Columns, folded: a.folded} }

// Sorted reports whether the rows are in a column's order, and so without their headings.
func (a *Arrangement) Sorted() bool { return a.sortBy != nil }

func (a *Arrangement) filtered() bool { return a.search != "" || len(a.only) > 0 }

// Search keeps the tasks that have each word of the text as their id, or in their name, group, skill or people.
func (a *Arrangement) Search(text string) {
	a.search, a.applied, a.folded = strings.TrimSpace(text), false, nil
}

// ShowColumn shows or hides the column with a title.
func (a *Arrangement) ShowColumn(title string, shown bool) {
	if a.Columns == nil {
		a.Columns = map[string]bool{}
	}
	a.Columns[title] = shown
}

func (a *Arrangement) shows(f *taskField, tasks []project.Task) bool {
	if shown, chosen := a.Columns[f.Title]; chosen && f != taskID && f != taskName {
		return shown
	}
	return f != taskGroup && f.usedBy(tasks) // the headings show the groups
}

func groupKey(group []string) string { return strings.Join(group, "\x00") }

func (a *Arrangement) folds(group []string) bool {
	return len(a.folded) > 0 && a.folded[groupKey(group)]
}

func (a *Arrangement) fold(group []string, folded bool) {
	if a.folded == nil {
		a.folded = map[string]bool{}
	}
	a.folded[groupKey(group)] = folded
}

// Reveal lets a marked row through the filter, and unfolds the headings that the project has above it.
func (a *Arrangement) Reveal(p *project.Project, m Mark) {
	delete(a.excluded, m.ID)
	if place := slices.IndexFunc(p.Tasks, func(task project.Task) bool { return task.ID == m.ID }); place >= 0 {
		group := p.Tasks[place].Group
		for depth := range len(group) - m.Up {
			a.fold(group[:depth+1], false)
		}
	}
}

// order lists the places of the tasks to show. A task that is new since the sorting comes last.
func (a *Arrangement) order(t *Tasks) []int {
	tasks := t.Project.Tasks
	order := workspace.Outline(tasks)
	if !a.applied {
		a.apply(t, order)
	}
	if a.filtered() {
		order = slices.DeleteFunc(order, func(place int) bool { return a.excluded[tasks[place].ID] })
	}
	if a.Sorted() {
		ranks := make([]int, len(tasks))
		for i, place := range order {
			ranks[place] = cmp.Or(a.rank[tasks[place].ID], len(a.rank)+1+i)
		}
		slices.SortFunc(order, func(x, y int) int { return ranks[x] - ranks[y] })
	}
	return order
}

func (a *Arrangement) apply(t *Tasks, outline []int) {
	offered := t.offered() // a schedule's columns go with it
	if !slices.Contains(offered, a.sortBy) {
		a.sortBy = nil
	}
	maps.DeleteFunc(a.only, func(f *taskField, _ string) bool { return !slices.Contains(offered, f) })
	a.applied, a.rank, a.excluded = true, map[int]int{}, map[int]bool{}
	wanted := strings.Fields(strings.ToLower(a.search))
	for i := 0; a.filtered() && i < len(outline); i++ {
		if task := &t.Project.Tasks[i]; !a.passes(t.view, task, wanted) {
			a.excluded[task.ID] = true
		}
	}
	if a.Sorted() {
		for i, place := range a.sorted(t.view, outline) {
			a.rank[t.Project.Tasks[place].ID] = i + 1
		}
	}
}

var searched = fields[project.Task]{taskName, taskGroup, taskSkill, taskAssigned, taskWho}

func (a *Arrangement) passes(v *view, task *project.Task, wanted []string) bool {
	for f, value := range a.only {
		if !slices.Contains(values(v, f, task), value) {
			return false
		}
	}
	for _, word := range wanted {
		has := func(f *taskField) bool {
			text := f.text(v, task)
			return text != "anybody" && strings.Contains(strings.ToLower(text), word)
		}
		if word != strconv.Itoa(task.ID) && !strings.EqualFold(word, task.Label) && !slices.ContainsFunc(searched, has) {
			return false
		}
	}
	return true
}

// values are what a cell can be filtered by: its text, or each member of a crew.
func values(v *view, f *taskField, task *project.Task) []string {
	if f == taskAssigned {
		if crew := v.crew(task); crew != nil {
			return crew
		}
	}
	return []string{f.text(v, task)}
}

// sorted puts empty cells last in either direction, as spreadsheets do, and "Task 9" before "Task 10".
func (a *Arrangement) sorted(v *view, outline []int) []int {
	type key struct {
		place, empty int
		number       float64
		text         []byte
	}
	collator, buffer := collate.New(language.Und, collate.Numeric, collate.IgnoreCase), &collate.Buffer{}
	keys := make([]key, len(outline))
	for i, place := range outline {
		task, k := &v.Project.Tasks[place], &keys[i]
		switch text := a.sortBy.text(v, task); {
		case text == "":
			k.empty = 1
		case a.sortBy.number != nil:
			k.number = a.sortBy.number(v, task)
		default:
			k.text = collator.KeyFromString(buffer, text)
		}
		k.place = place
	}
	slices.SortStableFunc(keys, func(x, y key) int {
		order := cmp.Or(cmp.Compare(x.number, y.number), bytes.Compare(x.text, y.text))
		if a.descending {
			order = -order
		}
		return cmp.Or(x.empty-y.empty, order)
	})
	places := make([]int, len(keys))
	for i, k := range keys {
		places[i] = k.place
	}
	return places
}

// The methods below change the table's arrangement, which shows in the next Plan.

// Sort puts the rows in a column's order.
func (t *Tasks) Sort(column int, descending bool) {
	a := t.arrangement
	a.sortBy, a.descending, a.applied = t.fields[column], descending, false
}

// SortedBy reports whether the rows are in a column's order, and which way.
func (t *Tasks) SortedBy(column int) (sorted, descending bool) {
	return t.arrangement.sortBy == t.fields[column], t.arrangement.descending
}

// Filter keeps the rows that have one of a column's Values.
func (t *Tasks) Filter(column int, value string) {
	a := t.arrangement
	if a.only == nil {
		a.only = map[*taskField]string{}
	}
	a.only[t.fields[column]], a.applied, a.folded = value, false, nil
}

// Unfilter takes a column's filter off.
func (t *Tasks) Unfilter(column int) {
	delete(t.arrangement.only, t.fields[column])
	t.arrangement.applied = false
}

// FilteredBy is the value that a column is filtered by, if it is.
func (t *Tasks) FilteredBy(column int) (value string, filtered bool) {
	value, filtered = t.arrangement.only[t.fields[column]]
	return value, filtered
}

// Values lists what a column has, in order and each once.
func (t *Tasks) Values(column int) (found []string) {
	met, f := map[string]bool{}, t.fields[column]
	for _, place := range (&Arrangement{sortBy: f}).sorted(t.view, workspace.Outline(t.Project.Tasks)) {
		for _, value := range values(t.view, f, &t.Project.Tasks[place]) {
			if !met[value] {
				met[value], found = true, append(found, value)
			}
		}
	}
	return found
}

// ValuesAt are those of one cell.
func (t *Tasks) ValuesAt(row, column int) []string {
	if row >= len(t.rows) || t.rows[row].Heading {
		return nil
	}
	return values(t.view, t.fields[column], t.task(row))
}

// Fold folds or unfolds a heading's row.
func (t *Tasks) Fold(row int, folded bool) { t.arrangement.fold(t.group(row), folded) }

// FoldAll folds or unfolds every group.
func (t *Tasks) FoldAll(folded bool) {
	t.arrangement.folded = nil
	for i := 0; folded && i < len(t.Project.Tasks); i++ {
		for depth := range t.Project.Tasks[i].Group {
			t.arrangement.fold(t.Project.Tasks[i].Group[:depth+1], true)
		}
	}
}

// Choice is a column that can be shown or hidden.
type Choice struct {
	Title string
	Shown bool
}

// Choices lists the columns that can be hidden.
func (t *Tasks) Choices() (choices []Choice) {
	for _, f := range t.offered()[NameColumn+1:] {
		choices = append(choices, Choice{f.Title, slices.Contains(t.fields, f)})
	}
	return choices
}

// Arranged says how the rows are sorted and filtered, or is "" if they are not.
func (t *Tasks) Arranged() string {
	a := t.arrangement
	if !a.Sorted() && !a.filtered() {
		return ""
	}
	text := words.Count(len(t.Project.Tasks), "task", "tasks")
	if a.filtered() {
		text = "Showing " + words.Number(len(t.order)) + " of " + text
	}
	for _, f := range t.offered() {
		if value, filtered := a.only[f]; filtered {
			text += ", " + f.Title + ": " + cmp.Or(value, "empty")
		}
	}
	if a.Sorted() {
		text += ", sorted by " + a.sortBy.Title
	}
	return text + "."
}
