package browser

import (
	"cmp"
	"path/filepath"
	"strings"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/gui/internal/projectfiles"
)

// entry is a project's file, and what is known of it so far.
type entry struct {
	path     string
	contents // zero until it is read
}

type contents struct {
	figures []float64 // one for each of columns
	fault   string
}

func (e *entry) name() string { return filepath.Base(e.path) }

// columns follow the file's name.
var columns = []struct {
	title    string
	weight   float32
	decimals int
}{
	{"Tasks", 6, 0}, {"People", 6, 0}, {"Links", 6, 0}, {"Skills", 5, 0},
	{"Affiliation", 8, 4}, {"Load", 7, 2}, {"Time difference", 11, 4}, {"Cost difference", 11, 4},
	{"Universality", 9, 2}, {"Variety", 6, 2}, {"Adjustment", 9, 4},
}

func read(path string) contents {
	doc, err := format.OpenWith(path, format.Options{Minutes: true})
	if err != nil {
		// The folder is in the heading, and would push the cause out of its row.
		return contents{fault: strings.ReplaceAll(err.Error(), path, filepath.Base(path))}
	}
	f, m := doc.Project.Facts(), generator.Measure(doc.Project)
	return contents{figures: []float64{
		float64(f.Tasks), float64(f.Resources), float64(f.Links), float64(f.SkillTypes),
		m.Affiliation, m.Load, m.TimeDifference, m.CostDifference, m.Universality, m.Variety, m.Adjustment,
	}}
}

func list(folder string) ([]*entry, error) {
	paths, err := projectfiles.ProjectsIn(folder)
	var entries []*entry
	for _, path := range paths {
		entries = append(entries, &entry{path: path})
	}
	return entries, err
}

const byName = -1

// order is how the table is sorted.
type order struct {
	column     int // an index of columns, or byName
	descending bool
}

// compare puts files without figures last, whichever way a column of figures runs.
func (o order) compare(a, b *entry) int {
	names := cmp.Or(strings.Compare(strings.ToLower(a.path), strings.ToLower(b.path)), strings.Compare(a.path, b.path))
	result := names
	if o.column != byName {
		if a.figures == nil || b.figures == nil {
			return cmp.Or(len(b.figures)-len(a.figures), names)
		}
		result = cmp.Compare(a.figures[o.column], b.figures[o.column])
	}
	if o.descending {
		result = -result
	}
	return cmp.Or(result, names)
}
