package cells

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// The Skill and Level cells belong to a task with one need. A crew of several needs has its skills in the Who cell.

func soleNeed(task *project.Task) project.Need {
	switch len(task.Needs) {
	case 0:
		return project.Need{Skill: task.Skill, Level: task.Level}
	case 1:
		return task.Needs[0]
	}
	return project.Need{}
}

func (w *writer) setSkill(task *project.Task, skill string, level int) error {
	switch {
	case len(task.Needs) == 0:
		task.Skill, task.Level = skill, level
		if task.Needs != nil {
			task.Needs, task.People = nil, []int{}
		}
	case len(task.Needs) == 1:
		task.Needs[0].Skill, task.Needs[0].Level = skill, level
	case skill != "" || level != 0:
		return errors.New("this task has a crew, whose skills go in its Who cell, as Fitting:2 + Driving")
	}
	return nil
}

// skillWithCount is "2 x Fitting" or "Fitting x2". One digit, as "Windows x64" is a skill.
var skillWithCount = regexp.MustCompile(`(?i)^(?:([2-9])\s*(?:×|x\s)\s*(\S.*)|(.*\S)\s+[x×]\s*([2-9]))$`)

func (w *writer) writeSkill(task *project.Task, text string) (err error) {
	held := func(r project.Resource) bool { _, has := r.Skills[text]; return has }
	if found := skillWithCount.FindStringSubmatch(text); found != nil && !w.pasted && !slices.ContainsFunc(w.Resources, held) {
		if err := w.writeSkill(task, found[2]+found[3]); err != nil {
			return err
		}
		return w.writeWho(task, found[1]+found[4]+" × anybody")
	}
	level := soleNeed(task).Level
	if text == "" {
		level = 0
	} else if strings.Contains(text, ":") {
		if text, level, err = notation.Skill(text); err != nil {
			return err
		}
	}
	return w.setSkill(task, text, level)
}

func (w *writer) writeLevel(task *project.Task, text string) error {
	level, err := notation.Whole(cmp.Or(text, "0"), "the level")
	if err != nil {
		return err
	}
	return w.setSkill(task, soleNeed(task).Skill, level)
}

func (v *view) who(task *project.Task) string {
	needs := workspace.Needs(task)
	if len(needs) == 1 {
		need := &needs[0]
		if task.NeedsNobody() && need.People == nil && task.Needs == nil {
			return v.names.FormatNeeds(nil)
		}
		// "2 × Fitting" reads better than "2 × anybody".
		if need.Level = 0; need.People != nil || task.Needs == nil {
			need.Skill = ""
		}
	}
	return v.names.FormatNeeds(needs)
}

func (w *writer) writeWho(task *project.Task, text string) error {
	needs, err := w.readWho(text)
	if number, bare := errors.AsType[notation.NumberError](err); bare {
		return fmt.Errorf("%w; for a crew of that size, write %s × %s", err, string(number), cmp.Or(soleNeed(task).Skill, "anybody"))
	} else if err != nil {
		return err
	}
	if task.Elapsed && text == "" {
		needs = nil
	}
	had := soleNeed(task)
	heir := slices.IndexFunc(needs, func(need project.Need) bool {
		return need.Skill == had.Skill && need.Level == 0 || need.Skill == "" && (need.People == nil || len(needs) == 1 && !w.lacksAsEquipment(need, had.Skill))
	})
	if heir >= 0 {
		needs[heir].Skill, needs[heir].Level = had.Skill, had.Level
	} else if named := func(need project.Need) bool { return need.Skill == "" }; had.Skill != "" && w.single && slices.ContainsFunc(needs, named) {
		w.Notice("%s now has what its Who cell names, and no longer asks for the skill %s.", task.Title(), had.Skill)
	}
	if w.SetNeeds(task, needs); needs == nil {
		task.Skill, task.Level = had.Skill, had.Level
	}
	return nil
}

// lacksAsEquipment reports whether the need names equipment that is not of that kind. A person could learn the skill.
func (w *writer) lacksAsEquipment(need project.Need, skill string) bool {
	return slices.ContainsFunc(w.Resources, func(r project.Resource) bool {
		_, held := r.Skills[skill]
		return r.Equipment && !held && slices.Contains(need.People, r.ID)
	})
}
