// Package mspdi reads and writes Microsoft Project XML.
package mspdi

import "encoding/xml"

// The elements that matter here, in the schema's order. Values are text, as almost
// any may be absent and writers disagree about their form.

const namespace = "http://schemas.microsoft.com/project"

type plan struct {
	XMLName           xml.Name `xml:"Project"`
	Namespace         string   `xml:"xmlns,attr"`
	SaveVersion       string   `xml:",omitempty"`
	Name              string   `xml:",omitempty"`
	Title             string   `xml:",omitempty"`
	ScheduleFromStart string   `xml:",omitempty"`
	StartDate         string   `xml:",omitempty"`
	CalendarUID       string   `xml:",omitempty"`
	DefaultStartTime  string   `xml:",omitempty"`
	MinutesPerDay     string   `xml:",omitempty"`
	MinutesPerWeek    string   `xml:",omitempty"`

	Fields      []field      `xml:"ExtendedAttributes>ExtendedAttribute"`
	Calendars   []calendar   `xml:"Calendars>Calendar"`
	Tasks       []task       `xml:"Tasks>Task"`
	Resources   []resource   `xml:"Resources>Resource"`
	Assignments []assignment `xml:"Assignments>Assignment"`
}

// field defines a custom field, or holds its value in a row.
type field struct {
	FieldID   string
	FieldName string `xml:",omitempty"`
	Alias     string `xml:",omitempty"`
	Value     string `xml:",omitempty"`
}

// Skills are kept as "level name" in text fields, as the iMOPSE tools keep them.
const (
	taskSkillField  = "188743731" // Text1
	taskPeopleField = "188743734" // Text2, read only under its alias
	taskPeopleAlias = "Skillplan people"
)

var personSkillFields = [...]string{"205520904", "205520905", "205520926", "205520927", "205520928", "205520993"}

type calendar struct {
	line            int
	UID             string
	Name            string      `xml:",omitempty"`
	IsBaseCalendar  string      `xml:",omitempty"`
	BaseCalendarUID string      `xml:",omitempty"`
	WeekDays        *weekDays   `xml:",omitempty"`
	Exceptions      *exceptions `xml:",omitempty"`
	WorkWeeks       *struct{ WorkWeek []struct{} }
}

type weekDays struct{ WeekDay []weekDay }

type weekDay struct {
	DayType      string // 1 is Sunday; 0 is an exception in the older form
	DayWorking   string
	TimePeriod   *timePeriod   `xml:",omitempty"`
	WorkingTimes *workingTimes `xml:",omitempty"`
}

type exceptions struct{ Exception []exception }

type exception struct {
	EnteredByOccurrences string `xml:",omitempty"`
	TimePeriod           timePeriod
	Occurrences          string `xml:",omitempty"`
	Name                 string `xml:",omitempty"`
	Type                 string `xml:",omitempty"`
	Period               string `xml:",omitempty"`
	DaysOfWeek           string `xml:",omitempty"`
	MonthItem            string `xml:",omitempty"`
	MonthPosition        string `xml:",omitempty"`
	Month                string `xml:",omitempty"`
	MonthDay             string `xml:",omitempty"`
	DayWorking           string
	WorkingTimes         *workingTimes `xml:",omitempty"`
}

type timePeriod struct{ FromDate, ToDate string }

type workingTimes struct{ WorkingTime []workingTime }

type workingTime struct{ FromTime, ToTime string }

type task struct {
	line              int
	UID               string
	ID                string `xml:",omitempty"`
	Name              string `xml:",omitempty"`
	Active            string `xml:",omitempty"`
	Manual            string `xml:",omitempty"`
	Type              string `xml:",omitempty"`
	IsNull            string `xml:",omitempty"`
	WBS               string `xml:",omitempty"`
	OutlineNumber     string `xml:",omitempty"`
	OutlineLevel      string `xml:",omitempty"`
	Start             string `xml:",omitempty"`
	Finish            string `xml:",omitempty"`
	Duration          string `xml:",omitempty"`
	DurationFormat    string `xml:",omitempty"`
	Work              string `xml:",omitempty"`
	Milestone         string `xml:",omitempty"`
	Summary           string `xml:",omitempty"`
	ExternalTask      string `xml:",omitempty"`
	FixedCost         string `xml:",omitempty"`
	PercentComplete   string `xml:",omitempty"`
	RemainingDuration string `xml:",omitempty"`
	RemainingWork     string `xml:",omitempty"`
	ConstraintType    string `xml:",omitempty"`
	CalendarUID       string `xml:",omitempty"`
	ConstraintDate    string `xml:",omitempty"`
	Deadline          string `xml:",omitempty"`
	PredecessorLink   []link
	ExtendedAttribute []field
	ManualStart       string `xml:",omitempty"`
	ManualFinish      string `xml:",omitempty"`
	ManualDuration    string `xml:",omitempty"`
}

type link struct {
	PredecessorUID string
	Type           string `xml:",omitempty"`
	CrossProject   string `xml:",omitempty"`
	LinkLag        string `xml:",omitempty"`
	LagFormat      string `xml:",omitempty"`
}

type resource struct {
	line              int
	UID               string
	ID                string `xml:",omitempty"`
	Name              string `xml:",omitempty"`
	Type              string `xml:",omitempty"`
	IsNull            string `xml:",omitempty"`
	Group             string `xml:",omitempty"`
	MaxUnits          string `xml:",omitempty"`
	StandardRate      string `xml:",omitempty"`
	OvertimeRate      string `xml:",omitempty"`
	CostPerUse        string `xml:",omitempty"`
	CalendarUID       string `xml:",omitempty"`
	ExtendedAttribute []field
	IsCostResource    string `xml:",omitempty"`
}

type assignment struct {
	line          int
	UID           string
	TaskUID       string
	ResourceUID   string
	Finish        string `xml:",omitempty"`
	RemainingWork string `xml:",omitempty"`
	Start         string `xml:",omitempty"`
	Units         string `xml:",omitempty"`
	Work          string `xml:",omitempty"`
}

// The rows note the line that they start on, for messages.

func (c *calendar) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain calendar
	c.line, _ = d.InputPos()
	return d.DecodeElement((*plain)(c), &start)
}

func (t *task) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain task
	t.line, _ = d.InputPos()
	return d.DecodeElement((*plain)(t), &start)
}

func (r *resource) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain resource
	r.line, _ = d.InputPos()
	return d.DecodeElement((*plain)(r), &start)
}

func (a *assignment) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain assignment
	a.line, _ = d.InputPos()
	return d.DecodeElement((*plain)(a), &start)
}
