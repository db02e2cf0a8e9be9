package generator

import (
	"cmp"
	"fmt"
	"math"

	"skillplan/internal/limits"
)

// Range is the values from Min to Max, both included.
type Range[T int | float64] struct {
	Min, Max T
}

// Options say what project to make. Start from Defaults.
type Options struct {
	Tasks      int
	Links      int
	Duration   Range[int] // a task's hours
	Resources  int
	SkillTypes int
	Skills     Range[int]     // how many each person holds; never more than SkillTypes
	Levels     Range[int]     // at which a skill is held or needed
	Rate       Range[float64] // per hour, drawn to one decimal
	Overtime   Range[float64] // likewise
	Assign     bool           // also make a valid schedule
	Seed       int64

	Crews          int        // how many of the tasks need several people
	CrewSize       Range[int] // of those tasks; never more than Resources
	Equipment      int        // kinds of it
	EquipmentUnits Range[int] // that there are of each kind
	EquipmentTasks int        // how many of the tasks need some, if there is any
}

// Defaults are those of the iMOPSE generator, with seed 1, and no crews or equipment.
func Defaults() Options {
	return Options{
		Tasks:      99,
		Links:      50,
		Duration:   Range[int]{8, 40},
		Resources:  20,
		SkillTypes: 9,
		Skills:     Range[int]{1, 9},
		Levels:     Range[int]{0, 3},
		Rate:       Range[float64]{10, 100},
		Overtime:   Range[float64]{100, 200},
		Assign:     true,
		Seed:       1,

		CrewSize:       Range[int]{2, 3},
		EquipmentUnits: Range[int]{1, 3},
		EquipmentTasks: 25,
	}
}

// OptionError says which option makes the project impossible, and why.
type OptionError struct {
	Field   string // the name of the field of Options
	Message string
}

func (e *OptionError) Error() string { return e.Message }

// These keep a slip of the keyboard from filling the memory.
const (
	maxTasks      = limits.Tasks
	maxLinks      = limits.Links
	maxResources  = limits.People
	maxSkillTypes = 100_000
	maxSkillsHeld = 5_000_000 // by all people together
	maxHours      = 1_000_000
	maxLevel      = 1_000
	maxCrew       = 50
	maxUnits      = 1_000
	maxMembers    = 2_000_000 // of all crews together
	maxRate       = 1_000_000_000
)

// Check returns an *OptionError for the first option at fault, or nil.
func (o Options) Check() error {
	// Options that are each in bounds come first: the later checks multiply them.
	return cmp.Or(o.checkBounds(), o.checkLinksFit(), o.checkSkillsFit(), o.checkTeamsFit())
}

func (o Options) checkBounds() error {
	var crews, equipment error
	if o.Crews > 0 {
		crews = checkRange("CrewSize", "a crew's size", o.CrewSize, 2, maxCrew)
	}
	if o.Equipment > 0 {
		equipment = cmp.Or(
			checkRange("EquipmentUnits", "the units of a kind of equipment", o.EquipmentUnits, 1, maxUnits),
			checkCount("EquipmentTasks", "tasks with equipment", o.EquipmentTasks, 0, maxTasks))
	}
	return cmp.Or(
		checkCount("Tasks", "tasks", o.Tasks, 1, maxTasks),
		checkCount("Links", "links", o.Links, 0, maxLinks),
		checkRange("Duration", "a task's duration", o.Duration, 0, maxHours),
		checkCount("Resources", "resources", o.Resources, 1, maxResources),
		checkCount("SkillTypes", "skill types", o.SkillTypes, 1, maxSkillTypes),
		checkRange("Skills", "the number of skills a person holds", o.Skills, 1, maxSkillTypes),
		checkRange("Levels", "a skill's level", o.Levels, 0, maxLevel),
		checkRate("Rate", "the standard rate", o.Rate),
		checkRate("Overtime", "the overtime rate", o.Overtime),
		checkCount("Crews", "tasks with a crew", o.Crews, 0, maxTasks),
		checkCount("Equipment", "kinds of equipment", o.Equipment, 0, maxResources-o.Resources),
		crews,
		equipment,
	)
}

func refuse(field, format string, args ...any) error {
	return &OptionError{field, fmt.Sprintf(format, args...)}
}

func checkCount(field, what string, count, least, most int) error {
	if count < least || count > most {
		return refuse(field, "the number of %s must be from %d to %d, not %d", what, least, most, count)
	}
	return nil
}

func checkRange[T int | float64](field, what string, r Range[T], least, most int) error {
	for _, end := range []T{r.Min, r.Max} {
		if inBounds := end >= T(least) && end <= T(most); !inBounds { // NaN is in no bounds
			return refuse(field, "%s must be from %d to %d, not %v", what, least, most, end)
		}
	}
	if r.Min > r.Max {
		return refuse(field, "%s has a minimum of %v, above its maximum of %v", what, r.Min, r.Max)
	}
	return nil
}

func checkRate(field, what string, r Range[float64]) error {
	if err := checkRange(field, what, r, 0, maxRate); err != nil {
		return err
	}
	if steps := tenths(r); steps.Min > steps.Max {
		return refuse(field, "%s is drawn to one decimal, and no such number lies from %v to %v", what, r.Min, r.Max)
	}
	return nil
}

// tenths returns the whole numbers of tenths that lie in r.
func tenths(r Range[float64]) Range[int] {
	steps := Range[int]{int(math.Round(r.Min * 10)), int(math.Round(r.Max * 10))}
	if float64(steps.Min)/10 < r.Min {
		steps.Min++
	}
	if float64(steps.Max)/10 > r.Max {
		steps.Max--
	}
	return steps
}

func pairsOf(tasks int) int { return tasks * (tasks - 1) / 2 }

func (o Options) checkLinksFit() error {
	if most := pairsOf(o.Tasks); o.Links > most {
		return refuse("Links", "the number of links can be at most %d when the number of tasks is %d, not %d", most, o.Tasks, o.Links)
	}
	return nil
}

// skillsEach is Skills, cut to the types that there are.
func (o Options) skillsEach() Range[int] {
	return Range[int]{o.Skills.Min, min(o.Skills.Max, o.SkillTypes)}
}

func (o Options) checkSkillsFit() error {
	switch most := o.Resources * o.skillsEach().Max; {
	case o.Skills.Min > o.SkillTypes:
		return refuse("Skills", "nobody can hold at least %d skills when the number of skill types is %d", o.Skills.Min, o.SkillTypes)
	case most < o.SkillTypes:
		return refuse("SkillTypes", "the number of skill types can be at most %d (resources × most skills each: %d × %d), not %d",
			most, o.Resources, o.Skills.Max, o.SkillTypes)
	case most > maxSkillsHeld:
		return refuse("Skills", "the people could hold %d skills in all, and the limit is %d", most, maxSkillsHeld)
	}
	return nil
}

// crewSizes is CrewSize, cut to the people that there are.
func (o Options) crewSizes() Range[int] {
	return Range[int]{o.CrewSize.Min, min(o.CrewSize.Max, o.Resources)}
}

func (o Options) checkTeamsFit() error {
	switch members := o.Crews * o.crewSizes().Max; {
	case o.Crews > o.Tasks:
		return refuse("Crews", "the number of tasks with a crew can be at most %d, which is all of them, not %d", o.Tasks, o.Crews)
	case o.Crews > 0 && o.CrewSize.Min > o.Resources:
		return refuse("Crews", "a crew has at least %d people, and the number of resources is %d", o.CrewSize.Min, o.Resources)
	case members > maxMembers:
		return refuse("CrewSize", "the crews could have %d members in all, and the limit is %d", members, maxMembers)
	case o.Equipment > 0 && o.EquipmentTasks > o.Tasks:
		return refuse("EquipmentTasks", "the number of tasks with equipment can be at most %d, which is all of them, not %d", o.Tasks, o.EquipmentTasks)
	}
	return nil
}
