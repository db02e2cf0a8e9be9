package notation

import (
	"cmp"
	"fmt"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"skillplan/internal/wording/language"
	"skillplan/project"
)

// Predecessors is LinkReader.Read for links that must all be known.
func Predecessors(s string, bare Unit, c *project.Calendar, find func(string) int) ([]project.Link, error) {
	return LinkReader{Bare: bare, Calendar: c, Find: find}.Read(s)
}

// LinkReader reads links such as "2, 5SS+1d, 7FS+2ed", with their lags in minutes.
type LinkReader struct {
	Bare     Unit // of a lag with no unit
	Calendar *project.Calendar
	Find     func(string) int // turns an id or a name into a task's id, or 0
	Minutes  func(id int) int // if set, a task's length, for a lag such as "+50%"
}

var (
	linkTypeNamed = language.Lookup(func(l *language.Language) []string { return l.Links[:] }, 0)
	lagWithComma  = regexp.MustCompile(`([+-]\s*\d+),(\d+\s*)(\pL+)`)
)

// Read returns the links that it can read, and an error for the first that it cannot.
func (r LinkReader) Read(s string) (links []project.Link, first error) {
	if s = strings.TrimSpace(s); s == "" {
		return nil, nil
	}
	if id := r.Find(s); id != 0 { // a name may have commas in it
		return []project.Link{{Task: id}}, nil
	}
	s = lagWithComma.ReplaceAllStringFunc(s, func(lag string) string {
		if _, isUnit := UnitNamed(lagWithComma.FindStringSubmatch(lag)[3]); isUnit {
			return strings.Replace(lag, ",", ".", 1)
		}
		return lag
	})
	for pieces := List(s); len(pieces) > 0; {
		some, used, err := r.front(pieces)
		links, pieces, first = append(links, some...), pieces[used:], cmp.Or(first, err)
	}
	return links, first
}

// front reads the first piece, with as many of the next as are parts of one name.
func (r LinkReader) front(pieces []string) (links []project.Link, used int, err error) {
	const mostCommas = 5
	link, err := r.link(pieces[0])
	if err == nil {
		return []project.Link{link}, 1, nil
	}
	for used = 2; used <= min(len(pieces), mostCommas+1); used++ {
		if id := r.Find(strings.Join(pieces[:used], ", ")); id != 0 {
			return []project.Link{{Task: id}}, used, nil
		}
	}
	for word := range strings.FieldsFuncSeq(pieces[0], func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("&|/[]'\"", r) }) {
		if link, wordErr := r.link(word); wordErr == nil {
			links = append(links, link)
		} else if !language.Means(word, language.And) {
			return nil, 1, err
		}
	}
	return links, 1, nil
}

// List splits at commas, semicolons and line ends, and drops what is blank.
func List(s string) (pieces []string) {
	for piece := range strings.FieldsFuncSeq(s, func(r rune) bool { return strings.ContainsRune(",;\n、，；", r) }) {
		if piece = strings.TrimSpace(piece); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

func (r LinkReader) link(s string) (project.Link, error) {
	if link, found := r.typed(s); found {
		return link, nil
	}
	// GanttProject writes a lag as "4-FS=P2D", and as "4-FS>P2D" where it is only the least.
	if at := max(strings.Index(s, "=P"), strings.Index(s, ">P")); at >= 0 {
		s = s[:at] + strings.Replace("+"+s[at+2:], "+-", "-", 1)
	}
	sign := strings.LastIndexAny(s, "+-")
	link, found := r.typed(s[:max(sign, 0)])
	lag, err := r.lag(s[sign+1:], link.Task)
	// With no type and no unit, "1-3" could as well be a range of tasks.
	if !found || lag.bare && s[sign] == '-' && r.Find(strings.TrimSpace(s[:sign])) != 0 {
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

func (r LinkReader) lag(s string, task int) (length, error) {
	digits, inPercent := strings.CutSuffix(s, "%")
	if !inPercent || r.Minutes == nil || task == 0 {
		return readLength(s, r.Bare, r.Calendar)
	}
	percent, err := Whole(strings.Trim(digits, " e"), "the lag in percent")
	return length{hours: min(float64(percent)*float64(r.Minutes(task))/6000, mostHours)}, err
}

func (r LinkReader) typed(s string) (project.Link, bool) {
	if s = strings.TrimSpace(s); s == "" {
		return project.Link{}, false
	}
	if id := r.Find(s); id != 0 {
		return project.Link{Task: id}, true
	}
	letters := []rune(strings.TrimSuffix(s, ")"))
	if len(letters) <= 2 {
		return project.Link{}, false
	}
	kind := linkTypeNamed(string(letters[len(letters)-2:]))
	if kind == 0 {
		return project.Link{}, false
	}
	id := r.Find(strings.TrimRight(string(letters[:len(letters)-2]), " -(:"))
	return project.Link{Task: id, Type: project.LinkType(bits.TrailingZeros(kind))}, id != 0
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
