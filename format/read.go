// Package format reads and writes Skillplan's files. A file is read by its
// content, whatever its name, and written by its extension. Every error is an *Error.
package format

import (
	"strings"
	"time"

	"skillplan/format/internal/def"
	"skillplan/format/internal/gan"
	"skillplan/format/internal/mspdi"
	"skillplan/format/internal/native"
	"skillplan/format/internal/psplib"
	"skillplan/format/internal/sol"
	"skillplan/format/internal/table"
	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/tracking"
	"skillplan/project"
)

// Document is what a project's file holds.
type Document struct {
	Project   *project.Project // has passed its Check, when it was read from a file other than a draft
	Schedules []project.Schedule
	Warnings  []string // what reading dropped or assumed; each names the file
	// HasGroups says that Options.PoolGroups would change the project.
	HasGroups bool
	// LastNews is the day up to which the file tells of progress, if Options.Status would count; else zero.
	LastNews time.Time
	// Source is what another tool's file was recognised as, such as "a Jira export", or "".
	Source string
	// GuessedEncoding is set when the file did not show its encoding, and none was chosen.
	GuessedEncoding string
	// Faults are the first thousand of a table's cells that could not be read, and were left out.
	Faults []Fault
	// Listed and News are for a table that was read with Options.Base: the ids of the tasks
	// that have a row, and what it says of their progress, which is not yet in Project.
	Listed []int
	News   map[int]tracking.News
}

type projectReader struct {
	extensions []string
	isTable    bool
	checkSize  func(string) error
	recognises func(input, Options) bool
	read       func(input, Options) (Document, []*text.Remark, error)
}

// byText is for a format that is known by its text alone.
func byText(recognises func(string) bool) func(input, Options) bool {
	return func(in input, _ Options) bool { return recognises(in.text) }
}

// projectOnly is for a format that holds no schedule, and leaves nothing to choose.
func projectOnly(read func(string) (*project.Project, []*text.Remark, error)) func(input, Options) (Document, []*text.Remark, error) {
	return func(in input, _ Options) (Document, []*text.Remark, error) {
		p, warnings, err := read(in.text)
		return Document{Project: p}, warnings, err
	}
}

// projectReaders are asked in order; the first that recognises a file reads it.
var projectReaders = []projectReader{
	{[]string{"skillplan"}, false, checkJSON, byText(native.Recognises), func(in input, o Options) (Document, []*text.Remark, error) {
		p, schedules, warnings, err := native.Read(in.text, o.Draft)
		return Document{Project: p, Schedules: schedules}, warnings, err
	}},
	{[]string{"xml"}, false, checkXML, byText(mspdi.Recognises), func(in input, o Options) (Document, []*text.Remark, error) {
		read, err := mspdi.Read(in.text, mspdi.Options{Options: o.settling(), PoolGroups: o.PoolGroups})
		return Document{Project: read.Project, Schedules: read.Schedules, HasGroups: read.HasGroups, LastNews: read.LastNews, Source: "Microsoft Project XML"}, read.Warnings, err
	}},
	{[]string{"gan"}, false, checkXML, byText(gan.Recognises), func(in input, o Options) (Document, []*text.Remark, error) {
		read, err := gan.Read(in.text, gan.Options{Options: o.settling(), PoolRoles: o.PoolGroups})
		return Document{Project: read.Project, Schedules: read.Schedules, HasGroups: read.HasRoles, LastNews: read.LastNews, Source: "a GanttProject plan"}, read.Warnings, err
	}},
	{[]string{"def"}, false, checkRows, isDef, projectOnly(def.Read)},
	{[]string{"sm"}, false, checkRows, byText(psplib.Recognises), func(in input, o Options) (Document, []*text.Remark, error) {
		p, warnings, err := psplib.Read(in.text, o.Capacities)
		return Document{Project: p}, warnings, err
	}},
	{[]string{"xlsx", "csv", "tsv"}, true, func(string) error { return nil }, isTable, readTable},
}

// isDef tells a .def file from a table that happens to have a column TaskID.
func isDef(in input, o Options) bool {
	return def.Recognises(in.text) && (strings.Contains(in.text, "=====") || strings.Contains(in.text, "ResourceID") || !table.Recognises(in.text, o.Columns))
}

func readerFor(in input, o Options) *projectReader {
	in.text = in.head()
	for i := range projectReaders {
		if projectReaders[i].recognises(in, o) {
			return &projectReaders[i]
		}
	}
	return nil
}

// ProjectExtensions lists the usual extensions, without dots, of the files that Open reads.
func ProjectExtensions() []string {
	var extensions []string
	for _, reader := range projectReaders {
		extensions = append(extensions, reader.extensions...)
	}
	return extensions
}

// Open reads the project in a file.
func Open(path string) (*Document, error) { return OpenWith(path, Options{}) }

// OpenWith is Open with the user's choices.
func OpenWith(path string, o Options) (*Document, error) {
	content, err := readFile(path)
	if err != nil {
		return nil, err
	}
	return read(path, content, o)
}

// Read reads a project from a file's content. The name goes into messages, and
// names a project that has no name of its own.
func Read(name string, content []byte) (*Document, error) {
	return read(name, string(content), Options{})
}

func read(name, content string, o Options) (*Document, error) {
	if err := o.checkEncoding(); err != nil {
		return nil, inFile(name, err)
	}
	defer spareMemory(len(content))()
	in := o.decode(content).named(name)
	reader := readerFor(in, o)
	switch {
	case reader == nil && sol.Recognises(in.head()):
		return nil, &Error{File: name, Line: 1, Cause: "this is a schedule, not a project; open its project first"}
	case in.exportAdvice() != "" && (reader == nil || reader.isTable):
		return nil, &Error{File: name, Cause: in.exportAdvice()}
	case reader == nil:
		return nil, in.refuse(name, "project", "it is not a .skillplan, Microsoft Project XML, .gan, .def or .sm file, nor a table")
	case !reader.isTable && (o.People != "" || o.Sheet != "" || len(o.Columns) > 0):
		return nil, &Error{File: name, Cause: "this is no table, so it takes no file of people and no choice of sheet or columns"}
	}
	if err := reader.checkSize(in.text); err != nil {
		return nil, inFile(name, err)
	}
	if !sheet.IsWorkbook(in.content) {
		in.content = "" // a large file need not be held twice
	}
	guessed, guessRemarks := in.guessed, in.guessRemarks("the file") // nor once, when its reader has done with it
	doc, warnings, err := reader.read(in, o)
	if err == nil && !o.Start.IsZero() && doc.Listed == nil {
		doc.Project.Start, doc.Project.StartMinute = o.Start, 0
		if doc.Project.Redate(); o.Minutes {
			doc.Project, doc.Schedules = doc.Project.FitStep(doc.Schedules)
		}
		err = doc.Project.Check()
	}
	if err != nil {
		return nil, inFile(name, err)
	}
	if doc.Project.Name == "" {
		doc.Project.Name = stem(name)
	}
	if reader.extensions[0] != "def" { // which holds no names
		doc.GuessedEncoding, warnings = guessed, append(guessRemarks, warnings...)
	}
	doc.Warnings = describe(name, warnings)
	return &doc, nil
}
