package report

import (
	"cmp"
	"slices"

	"skillplan/project"
)

const reasonColumn = "Why"

// WithoutCosts is the page for a reader who is not to see money, nor why somebody is away.
func (p Page) WithoutCosts() Page {
	p.Facts = slices.DeleteFunc(slices.Clone(p.Facts), func(f Fact) bool { return f.Name == "Cost" })
	p.Subtitle = cmp.Or(p.ForOthers, p.Subtitle) // a schedule's name may give its budget away
	p.Sections = slices.Clone(p.Sections)
	for i, s := range p.Sections {
		if column := slices.Index(s.Columns, reasonColumn); column >= 0 {
			p.Sections[i] = s.without(column)
		}
	}
	return p
}

func (s Section) without(column int) Section {
	drop := func(cells []string) []string { return slices.Delete(slices.Clone(cells), column, column+1) }
	s.Columns, s.Rows = drop(s.Columns), slices.Clone(s.Rows)
	for i := range s.Rows {
		s.Rows[i].Cells = drop(s.Rows[i].Cells)
	}
	return s
}

// AsSaved is the page as a file has it.
func (p Page) AsSaved(noCosts bool) Page {
	if p.Subtitle = cmp.Or(p.ForOthers, p.Subtitle); noCosts {
		return p.WithoutCosts()
	}
	return p
}

// WithoutReasons is a copy of the project whose absences do not say why.
func WithoutReasons(p *project.Project) *project.Project {
	p = new(*p)
	p.Resources = slices.Clone(p.Resources)
	for i := range p.Resources {
		away := slices.Clone(p.Resources[i].Away)
		for n := range away {
			away[n].Note = ""
		}
		p.Resources[i].Away = away
	}
	return p
}
