package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"skillplan/project"
)

// FormatNeeds is the inverse of Needs. It quotes names only where they would be misread.
func (n *Names) FormatNeeds(needs []project.Need) string {
	if len(needs) == 0 && n.knows("nobody") {
		return "none"
	} else if len(needs) == 0 {
		return "nobody"
	}
	plain, reader := n.formatNeeds(needs, false), *n
	if reader.Stranger = nil; n.Quoting {
		reader = Names{titles: map[int]string{}, people: map[string][]int{}, Stranger: func(name string) int {
			return cmp.Or(n.people[strings.ToLower(name)]...)
		}}
	}
	if back, err := reader.Needs(plain); err == nil && slices.EqualFunc(back, needs, sameNeed) {
		return plain
	}
	return n.formatNeeds(needs, true)
}

func sameNeed(a, b project.Need) bool {
	return a.Skill == b.Skill && a.Level == b.Level && a.Members() == b.Members() && a.Share() == b.Share() && slices.Equal(a.People, b.People)
}

func (n *Names) formatNeeds(needs []project.Need, quoted bool) string {
	pieces := make([]string, len(needs))
	for i, need := range needs {
		piece, share := n.formatSubject(need, quoted), need.Share()
		switch {
		case need.Members() > 1 && (len(need.People) == 1 || need.People != nil && need.Skill == ""):
			piece = strconv.Itoa(need.Count) + " of " + piece
		case need.Members() > 1:
			piece = strconv.Itoa(need.Count) + " × " + piece
		case len(need.People) == 1 && share > project.Whole && share%project.Whole == 0:
			piece, share = strconv.Itoa(int(share/project.Whole))+" × "+piece, project.Whole
		}
		if pieces[i] = piece; share != project.Whole {
			pieces[i] += " " + FormatShare(share)
		}
	}
	return strings.Join(pieces, " + ")
}

func (n *Names) formatSubject(need project.Need, quoted bool) string {
	var people []string
	for _, id := range need.People {
		switch title := n.titles[id]; {
		case len(n.people[strings.ToLower(title)]) != 1:
			people = append(people, "#"+strconv.Itoa(id))
		case quoted:
			people = append(people, strconv.Quote(title))
		default:
			people = append(people, title)
		}
	}
	choice, skill := strings.Join(people, " or "), need.Skill
	switch {
	case skill == "" && choice != "":
		return choice
	case skill == "" && n.knows("anybody"):
		return "anyone"
	case skill == "":
		return "anybody"
	case quoted:
		skill = strconv.Quote(skill)
	}
	if quoted || n.Quoting || need.Level != 0 || n.People(skill) != nil || !n.knows(skill) {
		skill += ":" + strconv.Itoa(need.Level)
	}
	if choice != "" {
		return skill + " from " + choice
	}
	return skill
}
