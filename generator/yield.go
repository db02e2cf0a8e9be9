package generator

// Yield returns the options with those that the user has not given changed, where
// they would make the others impossible. Given is asked about the names of fields.
func (o Options) Yield(given func(field string) bool) Options {
	if !given("Tasks") {
		o.Tasks = max(o.Tasks, min(o.Crews, maxTasks))
		if given("EquipmentTasks") {
			o.Tasks = max(o.Tasks, min(o.EquipmentTasks, maxTasks))
		}
		for given("Links") && o.Tasks > 0 && pairsOf(o.Tasks) < min(o.Links, maxLinks) {
			o.Tasks++
		}
	}
	if !given("Resources") && o.Crews > 0 && o.Resources < o.CrewSize.Min {
		o.Resources = min(o.CrewSize.Max, maxCrew)
	}
	if o.checkBounds() != nil {
		return o // no default is to blame, and the sums below could overflow
	}
	if !given("Links") && o.Links > pairsOf(o.Tasks) {
		o.Links = o.Tasks / 2
	}
	if !given("EquipmentTasks") && o.EquipmentTasks > o.Tasks {
		o.EquipmentTasks = (o.Tasks + 3) / 4
	}
	o.yieldSkills(given)
	return o
}

func (o *Options) yieldSkills(given func(field string) bool) {
	if !given("SkillTypes") && o.Skills.Min > o.SkillTypes {
		o.SkillTypes = max(o.Skills.Min, min(o.Skills.Max, maxSkillsHeld/o.Resources))
	}
	switch {
	case o.Resources*o.Skills.Max >= o.SkillTypes:
	case !given("SkillTypes"):
		o.SkillTypes = o.Resources * o.Skills.Max
	case !given("Skills"):
		o.Skills.Max = (o.SkillTypes + o.Resources - 1) / o.Resources
	case !given("Resources"):
		o.Resources = min((o.SkillTypes+o.Skills.Max-1)/o.Skills.Max, maxResources)
	}
}
