package format

import (
	"bytes"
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
	content []byte
	text    string // empty when the content is not text
	isText  bool
	guessed string // the encoding, if the content does not show it
}

func decode(content []byte) input { return Options{}.decode(content) }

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
		return &Error{name, line.Number, "this is no " + wanted + " that Skillplan reads: it starts with " + notation.Quote(line.Text) + ", and " + hint}
	}
	return &Error{name, 1, "the file is empty"}
}

func readFile(path string) ([]byte, error) {
	const largest = limits.FileBytes
	tooLarge := &Error{File: path, Cause: "the file is over " + strconv.Itoa(largest>>20) + " MB, which is too large to read"}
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
		} else if info.Size() > largest {
			return nil, tooLarge
		}
		content.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := content.ReadFrom(io.LimitReader(file, largest+1)); err != nil {
		return nil, inFile(path, err)
	}
	if content.Len() > largest {
		return nil, tooLarge
	}
	return content.Bytes(), nil
}

func stem(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}
