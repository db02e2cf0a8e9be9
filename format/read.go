// Package format reads and writes Skillplan's files. A file is read by its
// content, whatever its name, and written by its extension. Every error is an *Error.
package format

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"skillplan/format/internal/def"
	"skillplan/format/internal/native"
	"skillplan/format/internal/psplib"
	"skillplan/format/internal/sol"
	"skillplan/format/internal/text"
	"skillplan/project"
)

// Document is what a project's file holds.
type Document struct {
	Project   *project.Project // has passed its Check, when it was read from a file
	Schedules []project.Schedule
	Warnings  []string // what reading dropped or assumed; each names the file
}

// input is a file's content, decoded once for all readers.
type input struct {
	content []byte
	text    string // empty when the content is not text
	isText  bool
}

// projectReaders are asked in order; the first that recognises a file reads it.
var projectReaders = []struct {
	extension  string
	recognises func(input) bool
	read       func(input) (Document, []*text.Remark, error)
}{
	{
		extension:  "skillplan",
		recognises: func(in input) bool { return native.Recognises(in.text) },
		read: func(in input) (Document, []*text.Remark, error) {
			p, schedules, warnings, err := native.Read(in.text)
			return Document{Project: p, Schedules: schedules}, warnings, err
		},
	},
	{
		extension:  "def",
		recognises: func(in input) bool { return def.Recognises(in.text) },
		read: func(in input) (Document, []*text.Remark, error) {
			p, warnings, err := def.Read(in.text)
			return Document{Project: p}, warnings, err
		},
	},
	{
		extension:  "sm",
		recognises: func(in input) bool { return psplib.Recognises(in.text) },
		read: func(in input) (Document, []*text.Remark, error) {
			p, warnings, err := psplib.Read(in.text)
			return Document{Project: p}, warnings, err
		},
	},
}

// ProjectExtensions lists the usual extensions, without dots, of the files that Open reads.
func ProjectExtensions() []string {
	var extensions []string
	for _, reader := range projectReaders {
		extensions = append(extensions, reader.extension)
	}
	return extensions
}

// Open reads the project in a file.
func Open(path string) (*Document, error) {
	content, err := readFile(path)
	if err != nil {
		return nil, err
	}
	return Read(path, content)
}

// Read reads a project from a file's content. The name goes into messages, and
// names a project that has no name of its own.
func Read(name string, content []byte) (*Document, error) {
	in := decode(content)
	for _, reader := range projectReaders {
		if !reader.recognises(in) {
			continue
		}
		doc, warnings, err := reader.read(in)
		if err != nil {
			return nil, inFile(name, err)
		}
		if doc.Project.Name == "" {
			doc.Project.Name = stem(name)
		}
		doc.Warnings = describe(name, warnings)
		return &doc, nil
	}
	if sol.Recognises(in.text) {
		return nil, &Error{name, 1, "this is a schedule, not a project; open its project first"}
	}
	return nil, in.refuse(name, "project", "a .skillplan file is JSON, a .def file has tables headed ResourceID and TaskID, and a .sm file has PRECEDENCE RELATIONS")
}

// OpenSchedule reads a schedule for p: a .sol file, or the last in a project's file.
// It may break p's rules: package validator tells.
func OpenSchedule(path string, p *project.Project) (s *project.Schedule, warnings []string, err error) {
	content, err := readFile(path)
	if err != nil {
		return nil, nil, err
	}
	in := decode(content)
	for _, reader := range projectReaders {
		if !reader.recognises(in) {
			continue
		}
		doc, remarks, err := reader.read(in)
		if err != nil {
			return nil, nil, inFile(path, err)
		} else if len(doc.Schedules) == 0 {
			return nil, nil, &Error{path, 1, "this is a project, not a schedule"}
		}
		return &doc.Schedules[len(doc.Schedules)-1], describe(path, remarks), nil
	}
	if !sol.Recognises(in.text) {
		return nil, nil, in.refuse(path, "schedule", `a .sol file has the heading "Hour", then rows such as "0 3-12"`)
	}
	s, remarks, err := sol.Read(in.text, p)
	if err != nil {
		return nil, nil, inFile(path, err)
	}
	s.Name = stem(path)
	return s, describe(path, remarks), nil
}

func decode(content []byte) input {
	decoded, isText := text.Decode(content)
	return input{content, decoded, isText}
}

func (in input) refuse(name, wanted, hint string) error {
	if !in.isText {
		return &Error{File: name, Cause: "this is not a text file, nor any " + wanted + " that Skillplan reads"}
	}
	for line := range text.Lines(in.text) {
		return &Error{name, line.Number, "this is no " + wanted + " that Skillplan reads: it starts with " + text.Quote(line.Text) + ", and " + hint}
	}
	return &Error{name, 1, "the file is empty"}
}

func readFile(path string) ([]byte, error) {
	const largest = 256 << 20
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, &Error{File: path, Cause: "there is no such file"}
	} else if err != nil {
		return nil, inFile(path, err)
	}
	defer file.Close()
	var content bytes.Buffer
	if info, err := file.Stat(); err == nil {
		if info.IsDir() {
			return nil, &Error{File: path, Cause: "this is a folder, not a file"}
		}
		content.Grow(int(min(info.Size(), largest)) + bytes.MinRead)
	}
	if _, err := content.ReadFrom(io.LimitReader(file, largest+1)); err != nil {
		return nil, inFile(path, err)
	}
	if content.Len() > largest {
		return nil, &Error{File: path, Cause: "the file is over 256 MB, which is too large to read"}
	}
	return content.Bytes(), nil
}

func stem(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}
