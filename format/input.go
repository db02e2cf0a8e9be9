package format

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
	"skillplan/internal/wording/notation"
)

// input is a file's content, decoded once for all readers.
type input struct {
	content string
	text    string // empty when the content is not text
	isText  bool
	guessed string // the encoding, if the content does not show it

	name      string
	extension string // in lower case, with its dot
}

// named is for the few cases in which the content alone does not tell.
func (in input) named(path string) input {
	in.name, in.extension = path, strings.ToLower(filepath.Ext(path))
	return in
}

// exportAdvice says how to get a file that can be read, in the place of one that is known not to be.
func (in input) exportAdvice() string {
	const fromProject, fromExcel = "in Microsoft Project, choose File > Save As and the type XML", "in Excel, save it as .xlsx with no password"
	isOffice := strings.HasPrefix(in.content, "\xd0\xcf\x11\xe0")
	switch {
	case isOffice && (in.extension == ".mpp" || in.extension == ".mpt"), strings.HasPrefix(in.text, "MPX,"), strings.HasPrefix(in.text, "MPX;"):
		return "this is a format of Microsoft Project that Skillplan does not read; " + fromProject
	case isOffice && (in.extension == ".xls" || in.extension == ".xlsx"):
		return "this workbook is in the old format, or has a password; " + fromExcel
	case isOffice:
		return "this is a binary Office file, such as .mpp or .xls; " + fromProject + ", or " + fromExcel
	case strings.HasPrefix(in.text, "<?xml") && strings.Contains(in.head(), `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"`):
		return "this workbook is in Excel's old XML format; " + fromExcel
	case strings.HasPrefix(in.text, "ERMHDR"):
		return "this is an .xer file; in Primavera P6, choose File > Export and the format Microsoft Project XML"
	}
	return ""
}

func decode(content string) input { return Options{}.decode(content) }

// head is the whole lines at the start of the text, which are enough to know its format.
func (in input) head() string {
	const enough = 1 << 20
	if len(in.text) <= enough {
		return in.text
	}
	if end := strings.LastIndexByte(in.text[:enough], '\n'); end > enough/2 {
		return in.text[:end+1]
	}
	return in.text[:enough]
}

func (in input) refuse(name, wanted, hint string) error {
	if !in.isText {
		return &Error{File: name, Cause: "this is not a text file, nor any " + wanted + " that Skillplan reads"}
	}
	for line := range text.Lines(in.head()) {
		return &Error{File: name, Line: line.Number, Cause: "this is no " + wanted + " that Skillplan reads: it starts with " + notation.Quote(line.Text) + ", and " + hint}
	}
	return &Error{File: name, Line: 1, Cause: "the file is empty"}
}

func readFile(path string) (string, error) {
	const largest = limits.FileBytes
	tooLarge := &Error{File: path, Cause: "the file is over " + strconv.Itoa(largest>>20) + " MB, which is too large to read"}
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "", &Error{File: path, Cause: "there is no such file"}
	} else if err != nil {
		return "", inFile(path, err)
	}
	defer file.Close()
	var content strings.Builder
	if info, err := file.Stat(); err == nil {
		if info.IsDir() {
			return "", &Error{File: path, Cause: "this is a folder, not a file"}
		} else if info.Size() > largest {
			return "", tooLarge
		}
		content.Grow(int(info.Size()))
	}
	if _, err := io.Copy(&content, io.LimitReader(file, largest+1)); err != nil {
		return "", inFile(path, err)
	}
	if content.Len() > largest {
		return "", tooLarge
	}
	return content.String(), nil
}

func stem(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}
