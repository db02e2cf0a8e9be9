package format

import (
	"time"

	"skillplan/format/internal/settle"
	"skillplan/project"
)

// Options are the user's choices about an import. The zero value makes none.
type Options struct {
	// People is the file of people that goes with a table of tasks.
	People string
	// Sheet names the sheet of a workbook that holds the tasks.
	Sheet string
	// Columns gives fields, as Preview names them, the headings of their columns. An
	// empty heading leaves a field without one.
	Columns map[string]string
	// Unit is what a table's durations mean when they have none: "seconds", "minutes",
	// "hours", "days", "weeks" or "months".
	Unit string
	// Dates is "day-first", "month-first" or "year-first", for a table's dates such as 03/04/27.
	Dates string
	// Start, if set, is the project's start date, whatever the file says.
	Start time.Time
	// Status, if set, is the day from which what is left is planned, in a file that has
	// progress and no status date of its own. See Document.LastNews.
	Status time.Time
	// PoolGroups lets people who share a Group in Microsoft Project, or a role in
	// GanttProject, do each other's tasks.
	PoolGroups bool
	// Draft opens a .skillplan file that was saved while the project had problems.
	Draft bool
	// Minutes lets an import count in steps of less than an hour, so that nothing is
	// rounded: see project.Project.Step. Without it, tables and Project XML come in whole hours.
	Minutes bool
	// FreeDates makes no earliest starts of the starts that an imported file gives.
	FreeDates bool
	// Encoding is that of a text file with no byte-order mark, such as "windows-1250";
	// see Encodings. Without it, one that is not UTF-8 and declares none is guessed.
	Encoding string
	// Capacities makes a PSPLIB file's resources pools of equipment, which its jobs need.
	Capacities bool
	// DefaultDuration, such as "4h", is that of a table's tasks that have none. Without
	// it they take a day, or are milestones in a table that gives nearly all a duration.
	DefaultDuration string
	// Cells replaces the text of a table's cells. An empty text leaves a cell out.
	Cells map[Cell]string
	// SkipFaults leaves out the cells of a table that cannot be read, rather than refuse
	// it, and guesses where it would ask. Document.Faults lists them.
	SkipFaults bool
	// AllRows makes Preview return every row, and not only the first.
	AllRows bool
	// Base, if set, is a project that a table is laid over: each row changes what it says
	// of the task with its label, id or name, or else adds one. The result counts in
	// minutes, has no schedule and is not checked. See Document.Listed.
	Base *project.Project
}

func (o Options) settling() settle.Options {
	return settle.Options{Minutes: o.Minutes, FreeDates: o.FreeDates, Moved: !o.Start.IsZero(), Status: o.Status}
}
