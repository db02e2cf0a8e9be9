package bench

import (
	"fmt"
	"slices"

	"skillplan/internal/wording/words"
)

// Known is what others have found of a project, by the goal's first criterion: a proved
// bound, the best value, and another solver's. A figure that is not known is 0.
type Known struct {
	Bound, Best, Peer float64
	PeerProved        int // 1 if that solver proved its value; in a total, how many
}

// Tables of known values are rounded. This is half a cent, and less than a minute.
const rounding = 0.0051

func above(a, b float64) bool { return a > b+rounding && !same(a, b) }

// contradiction says why the runs and the known values cannot both be right, or is "".
func (j judge) contradiction(trials []*trial, known Known) string {
	possible := known.Best
	if known.Peer > 0 && (possible == 0 || known.Peer < possible) {
		possible = known.Peer
	}
	for _, t := range trials {
		switch {
		case t == nil:
		case possible > 0 && t.impossible:
			return fmt.Sprintf("finds that there is no schedule, but %s is known to be possible", words.Trimmed(possible, 2))
		case possible > 0 && above(j.boundOf(t), possible):
			return fmt.Sprintf("proves a bound of %s, but %s is known to be possible", words.Trimmed(j.boundOf(t), 2), words.Trimmed(possible, 2))
		case t.found() && !t.needlesslyLate && above(known.Bound, j.value(t.last())):
			return fmt.Sprintf("reaches %s, but the known bound is %s", words.Trimmed(j.value(t.last()), 2), words.Trimmed(known.Bound, 2))
		}
	}
	return ""
}

// sumKnown adds up the figures that are known of every project.
func sumKnown(all []Known) (total Known) {
	sum := func(figure func(Known) float64) (sum float64) {
		for _, known := range all {
			if figure(known) == 0 {
				return 0
			}
			sum += figure(known)
		}
		return sum
	}
	total.Bound = sum(func(k Known) float64 { return k.Bound })
	total.Best = sum(func(k Known) float64 { return k.Best })
	total.Peer = sum(func(k Known) float64 { return k.Peer })
	for _, known := range all {
		total.PeerProved += known.PeerProved
	}
	return total
}

func (r *Report) hasKnown() bool {
	return slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Known != Known{} })
}

// knownTable sets each row, and the totals, beside the known values.
func (r *Report) knownTable() Table {
	head := []string{"Project", "Method", "Remark", "Proved", "Mean", "Bound", "Known bound", "Known best", "Above best", "Peer", "Peer proved"}
	if !slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Known.Peer > 0 }) {
		head = head[:len(head)-2]
	}
	figure := func(value float64, given bool) string {
		if !given {
			return "-"
		}
		return words.Trimmed(value, 2)
	}
	t, rows := Table{Title: "Beside the known values", Head: head, Names: 3}, r.Rows
	if r.hasSeveralProjects() {
		rows = slices.Concat(rows, r.Totals)
	}
	for _, row := range rows {
		name, known, excess := row.Project, row.Known, "-"
		if name == "" {
			name = "Sum"
		}
		if row.HasFigures() && known.Best > 0 {
			excess = words.Decimal(100*(row.Mean-known.Best)/known.Best, 2) + "%"
		}
		t.Rows = append(t.Rows, []string{
			name, row.Method, row.remark(), words.Number(row.Proved), figure(row.Mean, row.HasFigures()), figure(row.Bound, row.HasFigures()),
			figure(known.Bound, known.Bound > 0), figure(known.Best, known.Best > 0), excess,
			figure(known.Peer, known.Peer > 0), figure(float64(known.PeerProved), known.Peer > 0),
		}[:len(head)])
	}
	return t
}

func (r Row) remark() string {
	switch {
	case r.Contradiction != "":
		return "CONTRADICTION"
	case r.Project == "":
		return ""
	case !r.found():
		return "no schedule"
	case above(r.Known.Best, r.Best):
		return "new best"
	case r.Known.Bound > 0 && above(r.Bound, r.Known.Bound):
		return "new bound"
	}
	return ""
}

// Contradictions words the rows that cannot be right if the known values are.
func (r *Report) Contradictions() (sentences []string) {
	for _, row := range r.Rows {
		if row.Contradiction != "" {
			sentences = append(sentences, fmt.Sprintf("On %s, %s %s.", row.Project, row.Method, row.Contradiction))
		}
	}
	return sentences
}
