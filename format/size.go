package format

import (
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
	"skillplan/internal/wording/words"
)

// These checks look over the text once before a reader builds anything, as a few
// bytes of a file can stand for hundreds in memory.

func tooMany(line, most int, what string) error {
	return text.At(line, "the file has more than %s %s, which is more than Skillplan reads", words.Number(most), what)
}

// checkRows is for the formats that have a row of words for each task or person.
func checkRows(content string) error {
	const mostRows, mostWords = limits.Tasks + limits.People + 1000, 4*limits.Tasks + 2*limits.Links
	line, rows, count := 1, 0, 0
	inWord, inRow := false, false
	for i := range len(content) {
		letter := content[i] > ' ' && content[i] != ';'
		if letter && !inWord {
			count++
		}
		if letter && !inRow {
			rows++
		}
		switch inWord, inRow = letter, inRow || letter; {
		case rows > mostRows:
			return tooMany(line, limits.Tasks, "tasks")
		case count > mostWords:
			return tooMany(line, mostWords, "values")
		case content[i] == '\n':
			line, inRow = line+1, false
		}
	}
	return nil
}

func checkJSON(content string) error {
	const mostValues = 12_000_000
	line, depth, values, rows := 1, 0, 0, 0
	for i := 0; i < len(content); i++ {
		switch content[i] {
		case '\n':
			line++
		case '"':
			for i++; i < len(content) && content[i] != '"'; i++ {
				if content[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			if depth++; depth == 3 { // a task, a person or a schedule
				rows++
			}
		case '}', ']':
			depth--
		case ',':
			values++
		default:
			continue
		}
		switch {
		case depth > limits.Nesting:
			return tooMany(line, limits.Nesting, "levels of nesting")
		case rows > limits.Tasks+2*limits.People:
			return tooMany(line, limits.Tasks, "tasks")
		case values > mostValues:
			return tooMany(line, mostValues, "values")
		}
	}
	return nil
}

func checkXML(content string) error {
	const mostOfAKind, mostSummaries = limits.Links, 50_000
	most := map[string]int{"Task": limits.Tasks + mostSummaries, "Resource": 2 * limits.People, "Calendar": 4 * limits.People, "Assignment": 4 * limits.Tasks,
		"PredecessorLink": mostOfAKind, "ExtendedAttribute": mostOfAKind, "Exception": limits.Tasks, "WeekDay": mostOfAKind, "WorkingTime": mostOfAKind,
		"Baseline": mostOfAKind, "Rate": limits.Tasks, "AvailabilityPeriod": limits.Tasks, "WorkWeek": limits.Tasks,
		// GanttProject's
		"task": limits.Tasks + mostSummaries, "resource": 2 * limits.People, "allocation": 4 * limits.Tasks, "depend": mostOfAKind,
		"previous-task": 2 * limits.Tasks, "previous-tasks": limits.People, "vacation": limits.Tasks, "date": limits.Tasks, "role": limits.People}
	counts, depth := map[string]int{}, 0
	for rest := content; ; {
		var tag string
		var found bool
		_, rest, _ = strings.Cut(rest, "<")
		line := func() int { return 1 + strings.Count(content[:len(content)-len(rest)], "\n") }
		switch {
		case strings.HasPrefix(rest, "!--"):
			_, rest, _ = strings.Cut(rest, "-->")
			continue
		case strings.HasPrefix(rest, "![CDATA["):
			_, rest, _ = strings.Cut(rest, "]]>")
			continue
		}
		if tag, rest, found = cutTag(rest); !found {
			return nil
		}
		switch {
		case tag == "" || tag[0] == '?' || tag[0] == '!':
			continue
		case tag[0] == '/':
			depth--
			continue
		case tag[len(tag)-1] != '/':
			if depth++; depth > limits.Nesting {
				return tooMany(line(), limits.Nesting, "levels of nesting")
			}
		}
		if end := strings.IndexAny(tag, " \t\n/"); end >= 0 {
			tag = tag[:end]
		}
		name := tag[strings.IndexByte(tag, ':')+1:]
		if limit, limited := most[name]; limited {
			if counts[name]++; counts[name] > limit {
				return tooMany(line(), limit, name+" elements")
			}
		}
	}
}

// cutTag cuts at the end of a tag, which a ">" in an attribute's value is not.
func cutTag(s string) (tag, rest string, found bool) {
	var quote byte
	for i := range len(s) {
		switch {
		case s[i] == quote:
			quote = 0
		case quote == 0 && (s[i] == '"' || s[i] == '\'') && s[0] != '!' && s[0] != '?':
			quote = s[i]
		case quote == 0 && s[i] == '>':
			return s[:i], s[i+1:], true
		}
	}
	return s, "", false
}
