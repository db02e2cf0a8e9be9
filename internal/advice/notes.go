package advice

import (
	"slices"
	"strings"

	"skillplan/project"
)

// kindWords name all the changes of a kind, and one of them.
var kindWords = map[Kind]struct{ any, one string }{
	Train:   {"any training", "training one person"},
	Hire:    {"taking on anybody", "taking on one more person"},
	Equip:   {"any more equipment, or more of anybody's time", "having one more of some equipment or pool, or more of a part-timer's time"},
	Absence: {"cancelling any leave or booking", "cancelling one leave or booking"},
	Link:    {"dropping any link", "dropping one link between the tasks that hold it up"},
	Release: {"releasing anybody", ""},
}

// notes are the sentences under the list: what was not found, and whether that is proved.
func (w wording) notes(r *Report) (notes []string) {
	gaining := slices.DeleteFunc(slices.Clone(r.Options), func(o Option) bool { return o.Spares() })
	switch {
	case r.Cut && len(gaining) == 0:
		notes = append(notes, "The search ended before everything was tried. It has found no gain so far.")
	case r.Cut:
		notes = append(notes, "The search ended before everything was tried, so there may be more.")
	case len(gaining) == 0:
		notes = append(notes, "No change was found that would "+w.goal()+".")
	case gaining[0].Short:
		notes = append(notes, "No way was found to meet "+w.limits()+" with up to three changes. These come nearest.")
	case len(gaining[0].Changes) > 1 && w.aim.rescue:
		notes = append(notes, "No way was found to meet "+w.limits()+" with fewer changes.")
	case len(gaining[0].Changes) > 1:
		notes = append(notes, "More than one thing holds the project up, so no single change was found to help.")
	}
	if own := w.asItStands(w.given); own != nil && w.aim.compare(w.present, own) < 0 {
		notes = append(notes, "Solving again already beats “"+w.given.Name+"”, with no change. The gains here come on top of that.")
	}
	notes = append(notes, w.futility(r.Futile)...)
	if slices.ContainsFunc(gaining, func(o Option) bool {
		return slices.ContainsFunc(o.Changes, func(c *Change) bool { return c.Kind == Train || c.Kind == Hire })
	}) {
		notes = append(notes, "The figures leave out the time and money that training or recruiting takes.")
	}
	if slices.ContainsFunc(w.project.Tasks, func(t project.Task) bool { return t.UnderWay() && t.Progress.By != nil }) {
		notes = append(notes, "All of this leaves work that is under way with those who began it. Handing it over may gain more.")
	}
	return notes
}

// oneOf names the equipment and the part-timers, where they are few.
func (w wording) oneOf(kind Kind) []string {
	var briefs []string
	for _, c := range w.singles {
		if c.Kind == kind && c.brief != "" && !slices.Contains(briefs, c.brief) {
			briefs = append(briefs, c.brief)
		}
	}
	if len(briefs) == 0 || len(briefs) > 3 {
		return []string{kindWords[kind].one}
	}
	return briefs
}

// byAny is "by A, by B or by C".
func byAny(ways []string) string {
	last := len(ways) - 1
	if last == 0 {
		return "by " + ways[0]
	}
	return "by " + strings.Join(ways[:last], ", by ") + " or by " + ways[last]
}

func (w wording) futility(futile []Futile) (notes []string) {
	var proved, unproved []string
	for _, f := range futile {
		switch {
		case f.Kind == Release:
		case f.Proved:
			proved = append(proved, w.oneOf(f.Kind)...)
		default:
			unproved = append(unproved, w.oneOf(f.Kind)...)
		}
	}
	if proved != nil {
		notes = append(notes, "You can't "+w.goal()+" just "+byAny(proved)+". That is proved.")
	}
	if unproved != nil {
		notes = append(notes, "No way was found to "+w.goal()+" just "+byAny(unproved)+", though there may be one.")
	}
	harm := "a delay"
	if w.aim.cheaper {
		harm += " or a higher cost"
	}
	if slices.Contains(futile, Futile{Release, true}) {
		notes = append(notes, "Nobody can leave the project without "+harm+".")
	} else if slices.Contains(futile, Futile{Release, false}) {
		notes = append(notes, "Nobody was found who can leave the project without "+harm+".")
	}
	return notes
}
