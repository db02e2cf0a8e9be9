package cells

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// SkillNames lists the skills that anybody has or any task needs.
func SkillNames(p *project.Project) []string {
	known := map[string]int{}
	for i := range p.Resources {
		maps.Copy(known, p.Resources[i].Skills)
	}
	for i := range p.Tasks {
		known[p.Tasks[i].Skill] = 0
		for _, need := range p.Tasks[i].Needs {
			known[need.Skill] = 0
		}
	}
	delete(known, "")
	return slices.Sorted(maps.Keys(known))
}

// CheckNewSkill says why a name cannot join the others, if so.
func CheckNewSkill(name string, others []string) error {
	if strings.ContainsAny(name, ",;:") {
		return fmt.Errorf("the name %s has a comma, a colon or a semicolon in it", notation.Quote(name))
	} else if slices.Contains(others, name) {
		return fmt.Errorf("the skill %s is already there", notation.Quote(name))
	}
	return nil
}

type skillTable struct {
	*roster
	lacking map[int]string // by column: what tasks need and nobody has
}

// Skills is the table with a row for each person and, after their name, a column for each of the skills.
func Skills(state workspace.State, names []string) Table {
	unmet, columns, lacking := unmetNeeds(state.Project), []*resourceField{personName}, map[int]string{}
	for _, name := range names {
		title := name
		if lack, found := unmet[name]; found {
			if lack.level > 0 {
				title = fmt.Sprintf("%s (needs %d)", name, lack.level)
			}
			lacking[len(columns)] = fmt.Sprintf("%s needs %s, which nobody has", lack.task.Title(), words.Skill(name, lack.level))
		}
		columns = append(columns, levelField(name, title))
	}
	return skillTable{newRoster(state, false, true, columns...), lacking}
}

func (t skillTable) Problem(_, column int) string { return t.lacking[column] }

// In a spreadsheet's matrix of skills, 0 means none. The lowest level is therefore "yes".
var (
	noSkill    = []string{"", "0", "no", "n", "-", "false"}
	plainSkill = []string{"yes", "y", "x", "✓", "✔", "true"}
)

func levelField(skill, title string) *resourceField {
	const letterWidth = 8.5
	width := min(max(letterWidth*float32(utf8.RuneCountInString(title))+24, 70), 260)
	return &resourceField{
		Column: Column{title, width, "Type yes for those who have the skill, and leave the others empty. For more than the basics, type a level from 1 up."},
		text: func(_ *view, r *project.Resource) string {
			level, held := r.Skills[skill]
			if level != 0 {
				return strconv.Itoa(level)
			}
			return when(held, "yes")
		},
		write: func(_ *writer, r *project.Resource, text string) (err error) {
			word := strings.ToLower(text)
			if delete(r.Skills, skill); slices.Contains(noSkill, word) {
				return nil
			} else if r.Skills == nil {
				r.Skills = map[string]int{}
			}
			if slices.Contains(plainSkill, word) {
				r.Skills[skill] = 0
			} else if r.Skills[skill], err = notation.Whole(text, "the level of "+skill); err != nil {
				return fmt.Errorf("%w, or yes", err)
			}
			return nil
		},
	}
}

type lack struct {
	task  *project.Task
	level int
}

// unmetNeeds finds, for each skill, the task that needs it furthest above everybody's level.
func unmetNeeds(p *project.Project) map[string]lack {
	best := map[string]int{}
	for i := range p.Resources {
		for name, level := range p.Resources[i].Skills {
			best[name] = max(best[name], level)
		}
	}
	unmet := map[string]lack{}
	for i := range p.Tasks {
		task := &p.Tasks[i]
		for _, need := range task.AllNeeds() {
			if level, held := best[need.Skill]; need.Skill == "" || task.Done() || held && level >= need.Level {
				continue
			}
			if worst, found := unmet[need.Skill]; !found || need.Level > worst.level {
				unmet[need.Skill] = lack{task, need.Level}
			}
		}
	}
	return unmet
}
