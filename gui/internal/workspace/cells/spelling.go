package cells

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// doubtSpelling gives a notice for each of a resource's skills that is new to the project, and much like one that is not.
func (w *writer) doubtSpelling(r *project.Resource, had map[string]int) {
	known := map[string]bool{}
	for i := range w.Resources {
		for skill := range w.Resources[i].Skills {
			if _, old := had[skill]; old || w.Resources[i].ID != r.ID {
				known[skill] = true
			}
		}
	}
	for i := range w.Tasks {
		for _, need := range workspace.Needs(&w.Tasks[i]) {
			known[need.Skill] = true
		}
	}
	names := slices.Sorted(maps.Keys(known))
	for _, skill := range slices.Sorted(maps.Keys(r.Skills)) {
		if known[skill] {
			continue
		}
		if at := slices.IndexFunc(names, func(name string) bool { return misspelt(skill, name) }); at >= 0 {
			w.Notice("%s is a new skill, which only %s has. Did you mean %s?", skill, r.Title(), names[at])
		}
	}
}

// misspelt allows short names fewer slips, as Go is two letters from C. Names that differ in a number are meant to.
func misspelt(typed, name string) bool {
	const mostSlips, lettersPerSlip = 2, 3
	number := func(s string) string { return strings.TrimFunc(s, func(r rune) bool { return !unicode.IsDigit(r) }) }
	a, b := []rune(strings.ToLower(typed)), []rune(strings.ToLower(name))
	return number(typed) == number(name) && withinSlips(a, b, min(mostSlips, max(len(a), len(b))/lettersPerSlip))
}

// withinSlips reports whether so many letters added, dropped or changed make a into b.
func withinSlips(a, b []rune, slips int) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if len(a) == 0 || len(b) == 0 {
		return len(a)+len(b) <= slips
	}
	return slips > 0 && (withinSlips(a[1:], b, slips-1) || withinSlips(a, b[1:], slips-1) || withinSlips(a[1:], b[1:], slips-1))
}
