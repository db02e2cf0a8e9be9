package text

import (
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/wording/words"
)

// Notes gathers warnings by kind, so that a thousand rounded tasks are one sentence.
type Notes struct {
	kinds  []*note
	byText map[string]*note
}

type note struct {
	line     int
	text     string
	examples []string
	count    int
}

// Add notes that something happened to an example, which may be "".
func (n *Notes) Add(line int, what, example string) { n.add(line, what, example, 3) }

// AddAll is Add for examples that the user needs all of.
func (n *Notes) AddAll(line int, what, example string) { n.add(line, what, example, 40) }

// AddNearTop notes what the user should act on. It follows the first note, which may say what the file was read as.
func (n *Notes) AddNearTop(what string) {
	n.kinds = slices.Insert(n.kinds, min(1, len(n.kinds)), &note{text: what})
}

func (n *Notes) add(line int, what, example string, mostExamples int) {
	kind := n.byText[what]
	if kind == nil {
		if n.byText == nil {
			n.byText = map[string]*note{}
		}
		kind = &note{line: line, text: what}
		n.kinds, n.byText[what] = append(n.kinds, kind), kind
	}
	if last := len(kind.examples) - 1; example == "" || last >= 0 && kind.examples[last] == example {
		return
	}
	if kind.count++; kind.count <= mostExamples {
		kind.examples = append(kind.examples, example)
	}
}

// Remarks words the notes, in the order in which they first came up.
func (n *Notes) Remarks() (remarks []*Remark) {
	for _, kind := range n.kinds {
		if kind.count > len(kind.examples) {
			kind.examples = append(kind.examples, strconv.Itoa(kind.count-len(kind.examples))+" more")
		}
		if kind.count > 0 {
			kind.text += ": " + words.List(kind.examples)
		}
		remarks = append(remarks, At(kind.line, "%s", strings.ReplaceAll(kind.text, "\n", " ")))
	}
	return remarks
}
