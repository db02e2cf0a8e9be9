package mspdi

import (
	"encoding/json"
	"reflect"
	"slices"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// What Project has no element for travels as JSON in Text30, which is read only under
// its alias. Lengths are minutes, and people are UIDs. The plan may have been edited in
// Project since, so a value that stands in for an element names the one that it replaces.
const (
	taskExtraField   = "188744016"
	personExtraField = "205521140"
	extraAlias       = "Skillplan data"
)

// planExtra is on the row of the whole project.
type planExtra struct {
	Step     int    `json:"step,omitempty"`
	Baseline string `json:"baseline,omitempty"`
}

type taskExtra struct {
	Needs []need `json:"needs,omitempty"`
	// Minutes and Remaining are at the usual pace, for as long as the Duration is Shown.
	Shown     *int `json:"shown,omitempty"`
	Minutes   int  `json:"minutes,omitempty"`
	Remaining int  `json:"remaining,omitempty"`
	Low       *int `json:"low,omitempty"`
	High      *int `json:"high,omitempty"`
	// Held is the date of a constraint that only holds the schedule, in the place of Earliest.
	Held     string `json:"held,omitempty"`
	Earliest string `json:"earliest,omitempty"`
	By       *[]int `json:"by,omitempty"`     // who began it, if not all who are assigned
	Agreed   *[]int `json:"agreed,omitempty"` // the baseline's crew, likewise
}

type need struct {
	Skill  string          `json:"skill,omitempty"`
	Level  int             `json:"level,omitempty"`
	People []int           `json:"people,omitzero"`
	Count  int             `json:"count,omitempty"`
	Units  project.Percent `json:"percent,omitempty"`
}

type personExtra struct {
	Equipment bool            `json:"equipment,omitempty"`
	Speed     project.Percent `json:"speed,omitempty"`
	Week      string          `json:"week,omitempty"` // of which the calendar has the part within the project's
}

// extraField is nil when there is nothing to say.
func extraField(id string, extra any) []field {
	if reflect.ValueOf(extra).IsZero() {
		return nil
	}
	value, _ := json.Marshal(extra) // it is plain data
	return []field{{FieldID: id, Value: string(value)}}
}

func (r *reader) hasField(id, alias string) bool {
	return slices.ContainsFunc(r.Fields, func(f field) bool { return f.FieldID == id && text.Key(f.Alias) == text.Key(alias) })
}

// extraOf leaves out a value that was typed over, or that Project cut short.
func extraOf[Extra any](r *reader, line int, fields []field, id string) (extra Extra) {
	value := valueOf(fields, id)
	if value != "" && r.hasExtras && json.Unmarshal([]byte(value), &extra) != nil {
		r.notes.Add(line, "the field "+extraAlias+" is left out where it cannot be read", notation.Quote(value))
		return *new(Extra)
	}
	return extra
}
