package notation

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"skillplan/project"
)

const percentForm = `(\d+(?:[.,]\d+)?)\s*%`

var (
	nameEnd    = regexp.MustCompile(`(?i)\s*[+,;\n、，；]|\s+(?:or|and|&|from|\|)\s|\s*:\s*\d|\s+level\s+\d|\s*[\[(]\s*` + percentForm + `|\s+` + percentForm + `|\s*\[[\d.,]+\]`)
	countMark  = regexp.MustCompile(`(?i)^(\d{1,6})\s*(×|\*|x\s|of\s)`)
	levelMark  = regexp.MustCompile(`(?i)^(?::|level\s)\s*(\d{1,9})`)
	fromMark   = regexp.MustCompile(`(?i)^from\s`)
	shareMark  = regexp.MustCompile(`^(?:[\[(]\s*` + percentForm + `\s*[\])]|` + percentForm + `|\[(\d+(?:[.,]\d+)?)\])`)
	choiceMark = regexp.MustCompile(`(?i)^(?:or\s|\|)`)
	listMark   = regexp.MustCompile(`^[,;\n、，；][,;\s]*`)
	crewMark   = regexp.MustCompile(`(?i)^(?:\+|and\s|&\s)`)
)

// Needs reads a Who cell: "Designer + Developer" for both, "Designer or Developer",
// "2 × Fitting", "Fitting:2" with a level, "Fitting from Fitter or Apprentice",
// "Tester 50%", or Project's "Designer[50%],Tester". An empty cell is one need that
// anybody fills, and "nobody" is none. A known name wins over the notation, and any
// name may stand in quotes. Give the result to Task.SetNeeds.
func (n *Names) Needs(s string) ([]project.Need, error) {
	s = strings.TrimSpace(s)
	if word := strings.ToLower(s); s == "" {
		return []project.Need{{}}, nil
	} else if (word == "nobody" || word == "none") && !n.knows(s) {
		return nil, nil
	}
	r := needReader{Names: n, rest: s, together: n.Together || strings.Contains(s, "%]")}
	var needs []project.Need
	for {
		need, err := r.need()
		if err != nil {
			return nil, err
		}
		needs = append(needs, need)
		listed := r.take(listMark) != nil
		if r.rest == "" {
			return needs, nil
		}
		if r.take(crewMark) == nil && !listed {
			return nil, fmt.Errorf("%s cannot be read from %s on; write Designer + Tester for both, or Designer or Tester", Quote(s), Quote(r.rest))
		}
	}
}

// NumberError is a bare number where a name should be.
type NumberError string

func (e NumberError) Error() string { return Quote(string(e)) + " is a number, and not a name" }

type needReader struct {
	*Names
	rest     string
	together bool
}

func (r *needReader) skip(bytes int) { r.rest = strings.TrimLeft(r.rest[bytes:], " \t\r\u00a0") }

func (r *needReader) take(mark *regexp.Regexp) []string {
	found := mark.FindStringSubmatch(r.rest)
	if found != nil {
		r.skip(len(found[0]))
	}
	return found
}

func (r *needReader) need() (need project.Need, err error) {
	count, times := 1, false
	if _, known := r.nameLength(); !known {
		if found := r.take(countMark); found != nil {
			count, _ = strconv.Atoi(found[1])
			times = !strings.HasPrefix(strings.ToLower(found[2]), "of")
		}
	}
	if count == 0 {
		return need, fmt.Errorf("a count cannot be 0; for a task that needs no one, write nobody")
	}
	if err := r.subject(&need, count > 1); err != nil {
		return need, err
	}
	if found := r.take(shareMark); found != nil {
		share := cmp.Or(found[3], found[1]+found[2]+"%")
		if need.Units, err = Share(share, "the share"); err != nil {
			return need, err
		}
	}
	if times && len(need.People) == 1 { // so many units of one pool
		need.Units = need.Share() * project.Percent(count)
	} else if count > 1 {
		need.Count = count
	}
	if need.Units == project.Whole {
		need.Units = 0
	}
	return need, nil
}

// subject reads a skill, people, or a skill and the people to choose from.
func (r *needReader) subject(need *project.Need, several bool) (err error) {
	name, quoted := r.name()
	key := strings.ToLower(name)
	level := r.take(levelMark)
	switch {
	case level == nil && r.People(name) != nil:
		return r.choice(need, name)
	case !quoted && !r.knows(name) && (key == "anybody" || key == "anyone" || several && key == "people"):
	case level != nil && quoted:
		need.Skill = name
	case r.skills[key] != "":
		need.Skill = r.skills[key]
	case name != "" && (level != nil || several && !choiceMark.MatchString(r.rest)):
		need.Skill = name
	default:
		return r.choice(need, name)
	}
	if level != nil {
		need.Level, _ = strconv.Atoi(level[1])
	}
	if r.take(fromMark) != nil {
		name, _ = r.name()
		return r.choice(need, name)
	}
	return nil
}

func (r *needReader) choice(need *project.Need, name string) error {
	chosen := map[int]bool{}
	for {
		ids := r.People(name)
		switch {
		case name == "":
			return fmt.Errorf("a name is missing; write Designer + Tester for both, or Designer or Tester")
		case ids == nil && r.MarkedIDs && strings.TrimFunc(name, isDigit) == "":
			return NumberError(name)
		case ids == nil && r.Stranger == nil:
			return fmt.Errorf("no person or skill is called %s; add them to the people first", Quote(name))
		case ids == nil:
			ids = []int{r.Stranger(name)}
			r.AddPerson(ids[0], name)
		}
		for _, id := range ids {
			if !chosen[id] {
				chosen[id], need.People = true, append(need.People, id)
			}
		}
		listed := !r.together && r.take(listMark) != nil
		if r.take(choiceMark) == nil && (!listed || r.rest == "" || crewMark.MatchString(r.rest)) {
			return nil
		}
		name, _ = r.name()
	}
}

func (r *needReader) name() (name string, quoted bool) {
	length, known := r.nameLength()
	if front, err := strconv.QuotedPrefix(r.rest); err == nil && front[0] == '"' && (!known || length < len(front)) {
		name, _ = strconv.Unquote(front)
		r.skip(len(front))
		return name, true
	}
	name = strings.TrimSpace(r.rest[:length])
	r.skip(length)
	return name, false
}

// nameLength measures the longest known name that comes next, or else an unknown one.
func (r *needReader) nameLength() (length int, known bool) {
	const longestName = 200 // in a list; a longer one needs quotes
	if len(r.rest) <= max(r.longest, longestName) && r.knows(r.rest) {
		return len(r.rest), true
	}
	front := r.rest[:min(len(r.rest), longestName)]
	ends := nameEnd.FindAllStringIndex(front, -1)
	for _, end := range slices.Backward(ends) {
		if r.knows(front[:end[0]]) {
			return end[0], true
		}
	}
	for _, end := range ends {
		if front[end[0]] != '+' { // as in "C++ developer"
			return end[0], false
		}
	}
	return len(r.rest), false
}

// Share reads units or a speed: "50%", or "0.5" for the same. What names it in the error.
func Share(s, what string) (project.Percent, error) {
	digits, inPercent := strings.CutSuffix(strings.TrimSpace(s), "%")
	n, err := Decimal(strings.TrimSpace(digits), what)
	if err != nil {
		return 0, err
	}
	if !inPercent {
		n *= 100
	}
	if n = math.Round(n); n < 1 || n > 1e8 {
		return 0, fmt.Errorf("%s is %s; it must be from 1%% to a million", what, Quote(s))
	}
	return project.Percent(n), nil
}

// FormatShare is the inverse of Share.
func FormatShare(share project.Percent) string {
	return strconv.Itoa(int(cmp.Or(share, project.Whole))) + "%"
}
