// Package gan reads GanttProject's .gan files.
package gan

import (
	"encoding/xml"

	"skillplan/format/internal/xmltext"
)

type plan struct {
	Name        string `xml:"name,attr"`
	Description string `xml:"description"`

	Week         *week `xml:"calendars>day-types>default-week"`
	WeekendsWork struct {
		Value string `xml:"value,attr"`
	} `xml:"calendars>day-types>only-show-weekends"`
	Dates []specialDate `xml:"calendars>date"`

	Tasks       []task       `xml:"tasks>task"`
	Resources   []resource   `xml:"resources>resource"`
	Allocations []allocation `xml:"allocations>allocation"`
	Vacations   []vacation   `xml:"vacations>vacation"`
	Baselines   []baseline   `xml:"previous>previous-tasks"`
	Roles       []struct {
		ID   string `xml:"id,attr"`
		Name string `xml:"name,attr"`
	} `xml:"roles>role"`
}

// week has "1" for a day off.
type week struct {
	Days []xml.Attr `xml:",any,attr"`
}

type specialDate struct {
	line  int
	Year  string `xml:"year,attr"` // empty for every year
	Month string `xml:"month,attr"`
	Day   string `xml:"date,attr"`
	Type  string `xml:"type,attr"`
}

type task struct {
	line        int
	ID          string `xml:"id,attr"`
	Name        string `xml:"name,attr"`
	Milestone   string `xml:"meeting,attr"`
	Start       string `xml:"start,attr"`
	Days        string `xml:"duration,attr"`
	Complete    string `xml:"complete,attr"`
	Earliest    string `xml:"thirdDate,attr"`
	HasEarliest string `xml:"thirdDate-constraint,attr"`
	Cost        string `xml:"cost-manual-value,attr"`
	Calculated  string `xml:"cost-calculated,attr"`
	Priority    string `xml:"priority,attr"`
	WebLink     string `xml:"webLink,attr"`

	Notes      string     `xml:"notes"`
	Custom     []struct{} `xml:"customproperty"`
	Successors []struct {
		ID   string `xml:"id,attr"`
		Type string `xml:"type,attr"`
		Lag  string `xml:"difference,attr"`
	} `xml:"depend"`
	Tasks []task `xml:"task"`
}

type resource struct {
	line  int
	ID    string `xml:"id,attr"`
	Name  string `xml:"name,attr"`
	Role  string `xml:"function,attr"`
	Email string `xml:"contacts,attr"`
	Phone string `xml:"phone,attr"`
	Rate  struct {
		PerDay string `xml:"value,attr"`
	} `xml:"rate"`
	Custom []struct{} `xml:"custom-property"`
}

type allocation struct {
	line     int
	Task     string `xml:"task-id,attr"`
	Resource string `xml:"resource-id,attr"`
	Role     string `xml:"function,attr"`
	Percent  string `xml:"load,attr"`
}

type vacation struct {
	line     int
	Start    string `xml:"start,attr"`
	Return   string `xml:"end,attr"` // the day after the last
	Resource string `xml:"resourceid,attr"`
}

type baseline struct {
	Name  string `xml:"name,attr"`
	Tasks []task `xml:"previous-task"`
}

// The rows note the line that they start on, for messages.

func (s *specialDate) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain specialDate
	return xmltext.DecodeRow(&s.line, (*plain)(s), d, start)
}

func (t *task) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain task
	return xmltext.DecodeRow(&t.line, (*plain)(t), d, start)
}

func (r *resource) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain resource
	return xmltext.DecodeRow(&r.line, (*plain)(r), d, start)
}

func (a *allocation) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain allocation
	return xmltext.DecodeRow(&a.line, (*plain)(a), d, start)
}

func (v *vacation) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain vacation
	return xmltext.DecodeRow(&v.line, (*plain)(v), d, start)
}
