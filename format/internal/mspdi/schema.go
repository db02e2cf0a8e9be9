// Package mspdi reads and writes Microsoft Project XML.
package mspdi

import (
	"encoding/xml"
	"time"

	"skillplan/format/internal/xmltext"
)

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
	FinishDate        string   `xml:",omitempty"`
	CurrencySymbol    string   `xml:",omitempty"`
	CurrencyCode      string   `xml:",omitempty"`
	CalendarUID       string   `xml:",omitempty"`
	DefaultStartTime  string   `xml:",omitempty"`
	MinutesPerDay     string   `xml:",omitempty"`
	MinutesPerWeek    string   `xml:",omitempty"`
	StatusDate        string   `xml:",omitempty"`

	Fields      []field       `xml:"ExtendedAttributes>ExtendedAttribute"`
	Calendars   []calendar    `xml:"Calendars>Calendar"`
	Tasks       []*task       `xml:"Tasks>Task"`
	Resources   []resource    `xml:"Resources>Resource"`
	Assignments []*assignment `xml:"Assignments>Assignment"`
	Unread      unread        `xml:",any"`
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
	week            map[time.Weekday]special // once it has been read
	line            int
	UID             string
	Name            string      `xml:",omitempty"`
	IsBaseCalendar  string      `xml:",omitempty"`
	BaseCalendarUID string      `xml:",omitempty"`
	WeekDays        *weekDays   `xml:",omitempty"`
	Exceptions      *exceptions `xml:",omitempty"`
	WorkWeeks       *struct{ WorkWeek []workWeek }
}

// workWeek holds its days directly in the schema, and under WeekDays in Project's own files.
type workWeek struct {
	TimePeriod timePeriod
	Name       string
	WeekDay    []weekDay
	WeekDays   weekDays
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
	Stop              string `xml:",omitempty"`
	Resume            string `xml:",omitempty"`
	Milestone         string `xml:",omitempty"`
	Summary           string `xml:",omitempty"`
	Critical          string `xml:",omitempty"`
	ExternalTask      string `xml:",omitempty"`
	TotalSlack        string `xml:",omitempty"`
	FixedCost         string `xml:",omitempty"`
	PercentComplete   string `xml:",omitempty"`
	Cost              string `xml:",omitempty"`
	ActualStart       string `xml:",omitempty"`
	ActualFinish      string `xml:",omitempty"`
	ActualDuration    string `xml:",omitempty"`
	ActualWork        string `xml:",omitempty"`
	RemainingDuration string `xml:",omitempty"`
	RemainingWork     string `xml:",omitempty"`
	ConstraintType    string `xml:",omitempty"`
	CalendarUID       string `xml:",omitempty"`
	ConstraintDate    string `xml:",omitempty"`
	Deadline          string `xml:",omitempty"`
	PredecessorLink   []link
	ExtendedAttribute []field
	Baseline          []baseline
	ManualStart       string `xml:",omitempty"`
	ManualFinish      string `xml:",omitempty"`
	ManualDuration    string `xml:",omitempty"`
	Unread            unread `xml:",any"`
}

type baseline struct {
	Number   string
	Start    string `xml:",omitempty"`
	Finish   string `xml:",omitempty"`
	Duration string `xml:",omitempty"`
	Cost     string `xml:",omitempty"`
}

type link struct {
	PredecessorUID string
	Type           string `xml:",omitempty"`
	CrossProject   string `xml:",omitempty"`
	LinkLag        string `xml:",omitempty"`
	LagFormat      string `xml:",omitempty"`
}

type resource struct {
	line                int
	UID                 string
	ID                  string `xml:",omitempty"`
	Name                string `xml:",omitempty"`
	Type                string `xml:",omitempty"`
	IsNull              string `xml:",omitempty"`
	Group               string `xml:",omitempty"`
	MaxUnits            string `xml:",omitempty"`
	AvailableFrom       string `xml:",omitempty"`
	AvailableTo         string `xml:",omitempty"`
	Start               string `xml:",omitempty"`
	Finish              string `xml:",omitempty"`
	StandardRate        string `xml:",omitempty"`
	OvertimeRate        string `xml:",omitempty"`
	CostPerUse          string `xml:",omitempty"`
	CalendarUID         string `xml:",omitempty"`
	ExtendedAttribute   []field
	IsCostResource      string `xml:",omitempty"`
	AvailabilityPeriods *availability
	Rates               *struct{ Rate []rate }
	Unread              unread `xml:",any"`
}

type availability struct{ AvailabilityPeriod []availabilityPeriod }

type availabilityPeriod struct{ AvailableFrom, AvailableTo, AvailableUnits string }

type rate struct{ RatesFrom, RatesTo, RateTable, StandardRate, OvertimeRate, CostPerUse string }

type assignment struct {
	line                int
	UID                 string
	TaskUID             string
	ResourceUID         string
	PercentWorkComplete string `xml:",omitempty"`
	ActualFinish        string `xml:",omitempty"`
	ActualStart         string `xml:",omitempty"`
	ActualWork          string `xml:",omitempty"`
	Cost                string `xml:",omitempty"`
	Finish              string `xml:",omitempty"`
	RemainingWork       string `xml:",omitempty"`
	Start               string `xml:",omitempty"`
	Units               string `xml:",omitempty"`
	Work                string `xml:",omitempty"`
	Baseline            []baseline
	Unread              unread `xml:",any"`
}

// The rows note the line that they start on, for messages.

func (c *calendar) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain calendar
	return xmltext.DecodeRow(&c.line, (*plain)(c), d, start)
}

func (t *task) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain task
	return xmltext.DecodeRow(&t.line, (*plain)(t), d, start)
}

func (r *resource) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain resource
	return xmltext.DecodeRow(&r.line, (*plain)(r), d, start)
}

func (a *assignment) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	type plain assignment
	return xmltext.DecodeRow(&a.line, (*plain)(a), d, start)
}
