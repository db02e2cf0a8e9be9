package notation

import (
	"fmt"
	"strconv"
	"strings"

	"skillplan/project"
)

// Links is Predecessors with the lags rounded to whole hours.
func Links(s string, bare Unit, c *project.Calendar, find func(string) int) ([]project.Link, error) {
	links, err := Predecessors(s, bare, c, find)
	for i := range links {
		links[i].Lag, _ = WholeHours(float64(links[i].Lag) / 60)
	}
	return links, err
}

// Predecessors reads links such as "2, 5SS+1d, 7FS+2ed", with their lags in minutes. Find
// turns an id or a name into a task's id, or 0. A lag with no unit is in the bare unit.
func Predecessors(s string, bare Unit, c *project.Calendar, find func(string) int) ([]project.Link, error) {
	if s = strings.TrimSpace(s); s == "" {
		return nil, nil
	}
	if id := find(s); id != 0 { // a name may have commas in it
		return []project.Link{{Task: id}}, nil
	}
	var links []project.Link
	for _, piece := range List(s) {
		link, err := readLink(piece, bare, c, find)
		if err == nil {
			links = append(links, link)
			continue
		}
		words := strings.Fields(piece)
		for _, word := range words {
			link, wordErr := readLink(word, bare, c, find)
			if wordErr != nil {
				return nil, err
			}
			links = append(links, link)
		}
	}
	return links, nil
}

// List splits at commas, semicolons and line ends, and drops what is blank.
func List(s string) (pieces []string) {
	for piece := range strings.FieldsFuncSeq(s, func(r rune) bool { return r == ',' || r == ';' || r == '\n' }) {
		if piece = strings.TrimSpace(piece); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

func readLink(s string, bare Unit, c *project.Calendar, find func(string) int) (project.Link, error) {
	if link, found := typedLink(s, find); found {
		return link, nil
	}
	// GanttProject writes a lag as "4-FS=P2D".
	if front, lag, cut := strings.Cut(s, "=P"); cut && strings.HasPrefix(lag, "-") {
		s = front + lag
	} else if cut {
		s = front + "+" + lag
	}
	sign := strings.LastIndexAny(s, "+-")
	link, found := typedLink(s[:max(sign, 0)], find)
	// With no type and no unit, "1-3" could as well be a range of tasks.
	lag, err := readLength(s[sign+1:], bare, c)
	if !found || lag.bare && s[sign] == '-' && find(strings.TrimSpace(s[:sign])) != 0 {
		return link, fmt.Errorf("the predecessor %s is no task's id or name; write links as 2 or 5SS+1d", Quote(s))
	}
	if err != nil {
		return link, fmt.Errorf("in the link %s, %w", Quote(s), err)
	}
	if link.Lag, link.Elapsed = lag.minutes(), lag.elapsed; s[sign] == '-' {
		link.Lag = -link.Lag
	}
	return link, nil
}

func typedLink(s string, find func(string) int) (project.Link, bool) {
	if s = strings.TrimSpace(s); s == "" {
		return project.Link{}, false
	}
	if id := find(s); id != 0 {
		return project.Link{Task: id}, true
	}
	for kind := project.FinishToStart; kind <= project.StartToFinish && len(s) > 2; kind++ {
		if strings.EqualFold(s[len(s)-2:], kind.String()) {
			id := find(strings.TrimRight(s[:len(s)-2], " -"))
			return project.Link{Task: id, Type: kind}, id != 0
		}
	}
	return project.Link{}, false
}

// FormatLinks is the inverse of Links.
func FormatLinks(links []project.Link, c *project.Calendar) string {
	return FormatPredecessors(links, 60, c)
}

// FormatPredecessors is the inverse of Predecessors, for lags that count steps of so
// many minutes. With no calendar, they are never in days.
func FormatPredecessors(links []project.Link, step int, c *project.Calendar) string {
	var pieces []string
	for _, link := range links {
		piece := strconv.Itoa(link.Task)
		if link != (project.Link{Task: link.Task}) {
			piece += link.Type.String()
		}
		if link.Lag > 0 || link.Lag == 0 && link.Elapsed {
			piece += "+"
		}
		if link.Lag != 0 || link.Elapsed {
			piece += FormatMinutes(link.Lag*step, link.Elapsed, c)
		}
		pieces = append(pieces, piece)
	}
	return strings.Join(pieces, ", ")
}
