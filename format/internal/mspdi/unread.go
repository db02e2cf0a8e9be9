package mspdi

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"
	"sync"
)

// unread names a row's elements that the reader has no use for, and that say something.
type unread []string

// These follow from what is read, or concern only how Project looks and edits.
var (
	idlePrefixes = strings.Fields("Actual Assn Currency Default Early Late Move New Percent PreLeveled Remaining Spread Update f404")
	idleSuffixes = strings.Fields("Format GUID Slack Text Variance")
	idleNames    = sync.OnceValue(func() []string {
		return slices.Sorted(strings.FieldsSeq(`ACWP AccrueAt Active AdminProject Author AutoAddNewResourcesAndTasks Autolink BCWP BCWS
		BaselineCalendar BaselineForEarnedValue BookingType BuildNumber CV CanLevel Category Company Confirmed Cost CreateDate CreationDate
		CriticalSlackLimit CurrentDate DaysPerMonth DisplayAsSummary Drawings EarnedValueMethod EditableActualCosts EffortDriven Estimated
		ExtendedCreationDate FYStartDate Filters FiscalYearStart FixedCostAccrual FixedMaterial Groups HasFixedRateUnits HideBar
		HonorConstraints Initials InsertedProjectsLikeSummary IsEnterprise IsGeneric IsPublished IsSubprojectReadOnly
		KeepTaskOnNearestWorkingTimeWhenMadeAutoScheduled LastSaved LevelAssignments LevelingCanSplit LinkedFields Manager Maps MaterialLabel
		MicrosoftProjectServerURL Milestone MultipleCriticalPaths OverAllocated Overallocated OvertimeCost PeakUnits ProjectExternallyEdited
		RateScale Recurring RegularWork RemoveFileProperties Reports ResponsePending Resume ResumeValid Revision Rollup SV
		SplitsInProgressTasks Stop Subject Summary Tables TaskUpdatesResource TimephasedData UID VAC VBAProjects Views WBSLevel WBSMasks
		WeekStartDay Work WorkGroup BoardColumns Sprints`))
	})
)

func isIdle(name string) bool {
	_, listed := slices.BinarySearch(idleNames(), name)
	return listed || slices.ContainsFunc(idlePrefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) }) ||
		slices.ContainsFunc(idleSuffixes, func(suffix string) bool { return strings.HasSuffix(name, suffix) })
}

func saysNothing(name, value string) bool {
	const usualPriority = "500"
	return strings.Trim(value, "0.PTHMS") == "" || value == "false" || value == "NA" || name == "Priority" && value == usualPriority
}

// UnmarshalXML is called for each element that has no field of its own.
func (u *unread) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	const most = 40
	name := start.Name.Local
	if isIdle(name) || len(*u) == most || slices.Contains(*u, name) {
		return d.Skip()
	}
	for depth, said := 1, false; depth > 0; {
		token, err := d.Token()
		switch token := token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		case xml.CharData:
			if !said && !saysNothing(name, strings.TrimSpace(string(token))) {
				said, *u = true, append(*u, name)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// noteUnread lists what the file has that the reader never looked at.
func (r *reader) noteUnread() {
	names, seen := map[string]string{}, map[string]bool{}
	for _, f := range r.Fields {
		names[strings.TrimSpace(f.FieldID)] = cmp.Or(f.Alias, f.FieldName)
	}
	note := func(whose string, elements unread, fields []field, baselines []baseline) {
		for _, f := range fields {
			if id := strings.TrimSpace(f.FieldID); !r.reads(id, f.Value) && !saysNothing("", f.Value) {
				elements = append(elements, "the custom field "+cmp.Or(names[id], id))
			}
		}
		for _, b := range baselines {
			if number := strings.TrimSpace(b.Number); number != "0" && number != "" {
				elements = append(elements, "Baseline "+number)
			}
		}
		for _, name := range elements {
			if !seen[whose+name] {
				seen[whose+name] = true
				r.notes.AddAll(0, "these details of "+whose+" are left out", string([]rune(name)[:min(len([]rune(name)), 60)]))
			}
		}
	}
	note("the project", r.Unread, nil, nil)
	for _, row := range r.rows {
		note("tasks", row.Unread, row.ExtendedAttribute, row.Baseline)
	}
	for i := range r.Resources {
		note("resources", r.Resources[i].Unread, r.Resources[i].ExtendedAttribute, nil)
	}
	for i := range r.Assignments {
		note("assignments", r.Assignments[i].Unread, nil, nil)
	}
}

// reads reports whether a custom field's value is taken up.
func (r *reader) reads(id, value string) bool {
	switch skill, _, isSkill := parseSkill(strings.TrimSpace(value)); {
	case id == taskSkillField:
		return isSkill && (r.own || r.held[skill])
	case slices.Contains(personSkillFields[:], id):
		return isSkill
	}
	return id == taskPeopleField && r.own || (id == taskExtraField || id == personExtraField) && r.hasExtras
}
