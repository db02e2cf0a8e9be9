package def

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// split appends a row's words. A colon is a word of its own, so "Q3: 1" and "Q3:1" read alike.
func split(words []string, row string) []string {
	for word := range strings.FieldsSeq(row) {
		word = strings.TrimRight(word, ",;")
		for word != "" {
			end := strings.IndexByte(word, ':')
			if end < 0 {
				end = len(word)
			}
			end = max(end, 1)
			words, word = append(words, word[:end]), word[end:]
		}
	}
	return words
}

func (r *reader) readPerson(words []string) (err error) {
	if len(words) < 2 {
		return errors.New("a resource's row needs an id and a salary, then skills such as Q3: 1")
	}
	person := project.Resource{Skills: map[string]int{}}
	if person.ID, err = notation.Whole(words[0], "the resource's id"); err != nil {
		return err
	}
	if person.Rate, err = notation.Decimal(words[1], "the salary"); err != nil {
		return err
	}
	for words = words[2:]; len(words) > 0; words = words[skillWords:] {
		skill, level, err := readSkill(words)
		if err != nil {
			return err
		}
		if earlier, held := person.Skills[skill]; held && earlier != level {
			level = max(level, earlier)
			r.warn(r.last.Number, "%s has %s at two levels; the higher one, %d, is taken", person.Title(), skill, level)
		}
		person.Skills[skill] = level
	}
	r.project.Resources = append(r.project.Resources, person)
	return nil
}

func (r *reader) readTask(words []string) (err error) {
	if len(words) < 3 {
		return errors.New("a task's row needs an id, a duration and a skill such as Q3: 1")
	}
	var task project.Task
	if task.ID, err = notation.Whole(words[0], "the task's id"); err != nil {
		return err
	}
	if task.Hours, err = notation.Whole(words[1], "the duration"); err != nil {
		return err
	}
	if !isName(words[2]) && slices.Index(words, ":") > 3 {
		return fmt.Errorf("%s has several durations; a task has exactly one", task.Title())
	}
	if task.Skill, task.Level, err = readSkill(words[2:]); err != nil {
		return err
	}
	predecessors := words[2+skillWords:]
	if slices.Contains(predecessors, ":") {
		return fmt.Errorf("%s needs several skills; a task needs exactly one", task.Title())
	}
	if task.After, err = r.readLinks(predecessors); err != nil {
		return err
	}
	r.project.Tasks = append(r.project.Tasks, task)
	return nil
}

func (r *reader) readLinks(words []string) ([]project.Link, error) {
	r.linksListed += len(words)
	links := slices.Grow([]project.Link(nil), len(words))
	seen := make(map[int]bool, len(words))
	for _, word := range words {
		id, err := notation.Whole(word, "a predecessor's id")
		if err != nil {
			return nil, err
		}
		if seen[id] {
			r.warn(r.last.Number, "predecessor %d is listed twice, and counts once", id)
			continue
		}
		seen[id] = true
		links = append(links, project.Link{Task: id})
	}
	return links, nil
}

const skillWords = 3 // name, colon, level

func readSkill(words []string) (skill string, level int, err error) {
	if len(words) < skillWords || !isName(words[0]) || words[1] != ":" {
		found := strings.Join(words[:min(len(words), skillWords)], " ")
		return "", 0, fmt.Errorf("%s is not a skill and its level, such as Q3: 1", notation.Quote(strings.ReplaceAll(found, " :", ":")))
	}
	skill = words[0]
	if skill[0] == 'q' || strings.HasPrefix(skill, "Q0") && skill != "Q0" {
		if n, err := strconv.ParseUint(skill[1:], 10, 31); err == nil {
			skill = skillName(int(n))
		}
	}
	level, err = notation.Whole(words[2], "the skill's level")
	return skill, level, err
}

func isName(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLetter(first)
}

func skillName(number int) string { return "Q" + strconv.Itoa(number) }
