package merge

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// mergePeople adds newcomers whole. Those who are known gain the skills and the absences that they lack.
func (o *overlay) mergePeople() {
	known, taken := map[string][]int{}, &ids{taken: map[int]bool{}}
	key := func(r *project.Resource) string { return strings.ToLower(strings.TrimSpace(r.Title())) }
	for r := range o.Resources {
		known[key(&o.Resources[r])] = append(known[key(&o.Resources[r])], r)
		taken.add(o.Resources[r].ID)
	}
	index := o.ResourceIndex()
	for _, from := range o.file.Resources {
		r, sameID := index[from.ID]
		if namesakes := known[key(&from)]; len(namesakes) > 0 {
			r, known[key(&from)] = namesakes[0], namesakes[1:]
		} else if !sameID || from.Name != "" {
			added := from
			added.ID, added.Away = taken.free(from.ID), nil
			if o.here == nil {
				added.Week = project.Week{}
			}
			r, o.Resources = len(o.Resources), append(o.Resources, added)
		}
		person := &o.Resources[r]
		o.people[from.ID] = person.ID
		for skill, level := range from.Skills {
			if _, holds := person.Skills[skill]; !holds {
				if person.Skills == nil {
					person.Skills = map[string]int{}
				}
				person.Skills[skill] = level
			}
		}
		o.mergeAbsences(person, from.Away)
	}
}

func (o *overlay) mergeAbsences(person *project.Resource, periods []project.Period) {
	known := person.Absences()
	for _, away := range periods {
		// An end that is open stays so. Of the others, both have dates or neither has.
		if away.From != 0 || !away.FirstDay.IsZero() {
			away.FirstDay, away.From = o.point(away.FirstDay, away.From, false)
		}
		if away.To != project.Forever {
			if away.LastDay, away.To = o.point(away.LastDay, away.To, true); away.LastDay.IsZero() {
				away.FirstDay = away.LastDay
			}
		}
		if away.From < away.To && !slices.ContainsFunc(known, func(k project.Period) bool { return k.From <= away.From && away.To <= k.To }) {
			person.Away = append(person.Away, away)
		}
	}
}

// peopleNotices says who is new, and what has changed for the others.
func peopleNotices(before, after *project.Project) (notices []string) {
	var added []string
	was, when := before.ResourceIndex(), dates.Of(after)
	for _, now := range after.Resources {
		r, old := was[now.ID]
		if !old {
			added = append(added, now.Title())
			continue
		}
		then := before.Resources[r]
		var what []string
		for _, away := range now.Away {
			switch {
			case slices.ContainsFunc(then.Away, func(known project.Period) bool { return samePeriod(known, away) }):
			case away.To == project.Forever:
				what = append(what, "leaves "+when.At(away.From, true))
			case away.From == away.To:
				what = append(what, "is away, but only outside working hours")
			default:
				what = append(what, "is away "+when.Span(away.From, away.To))
			}
		}
		if !maps.Equal(then.Skills, now.Skills) {
			what = append(what, "has other skills")
		}
		if then.Rate != now.Rate {
			what = append(what, "has the rate "+words.Money(now.Rate, after.Currency))
		}
		if then.Away, then.Skills, then.Rate = now.Away, now.Skills, now.Rate; !reflect.DeepEqual(then, now) {
			what = append(what, "has other details changed")
		}
		if what != nil {
			notices = append(notices, now.Title()+" "+words.List(what)+".")
		}
	}
	if added != nil {
		notices = append(notices, "New in the team: "+words.List(added)+".")
	}
	return notices
}

// samePeriod goes by the dates where there are any, as a new holiday changes the hours.
func samePeriod(a, b project.Period) bool {
	return a.From == b.From && a.To == b.To || !a.FirstDay.IsZero() && a.FirstDay.Equal(b.FirstDay) && a.LastDay.Equal(b.LastDay)
}
