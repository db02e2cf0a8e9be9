// Package direction puts right-to-left text in the order in which it is seen. Fyne and
// go-text shape each word rightly, but set a line's runs from left to right as they were typed.
package direction

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/bidi"
)

const (
	leftToRightMark = "\u200e"
	rightToLeftMark = "\u200f"
)

func class(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

func backwards(r rune) bool {
	const hebrew = 0x590 // the first such script
	return r >= hebrew && (class(r) == bidi.R || class(r) == bidi.AL)
}

// Mixed reports whether a text has letters that are read from right to left.
func Mixed(text string) bool { return strings.ContainsFunc(text, backwards) }

// RightToLeft goes by the first letter and by most of them, as an English sentence may begin with an Arabic name.
func RightToLeft(text string) bool {
	balance, begun := 0, false
	for _, r := range text {
		switch {
		case backwards(r):
			balance, begun = balance+1, true
		case class(r) != bidi.L:
		case !begun:
			return false
		default:
			balance--
		}
	}
	return balance > 0
}

// Visual lists each line's words as they stand from left to right, with invisible marks that
// keep them apart. A right-to-left word keeps its own order, for the shaper. Other text is unchanged.
func Visual(text string) string {
	if !Mixed(text) {
		return text
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if Mixed(line) {
			lines[i] = reorder(line)
		}
	}
	return strings.Join(lines, "\n")
}

// piece is letters that stay together. It is read from right to left if its level is odd.
type piece struct {
	text  string
	level int
	word  bool
}

func reorder(line string) string {
	letters := []rune(strings.Map(func(r rune) rune {
		if c := class(r); c == bidi.B || c == bidi.S {
			return ' '
		} else if c >= bidi.Control {
			return -1 // an override or an isolate would apply a second time
		}
		return r
	}, line))
	var pieces []piece
	for i, level := range levels(letters) {
		r := letters[i]
		word := level%2 == 0 || backwards(r) || class(r) == bidi.NSM || class(r) == bidi.BN
		if last := len(pieces) - 1; last >= 0 && word && pieces[last].word && pieces[last].level == level {
			pieces[last].text += string(r)
		} else if word {
			pieces = append(pieces, piece{string(r), level, true})
		} else {
			pieces = append(pieces, piece{bidi.ReverseString(string(r)), level, false}) // which mirrors a bracket
		}
	}
	for level := 2; level > 0; level-- {
		for from, to := 0, 0; from < len(pieces); from = to + 1 {
			for to = from; to < len(pieces) && pieces[to].level >= level; {
				to++
			}
			slices.Reverse(pieces[from:to])
		}
	}
	var seen strings.Builder
	for _, p := range pieces {
		seen.WriteString(leftToRightMark + p.text)
	}
	return seen.String() + leftToRightMark
}

// levels gives each letter its level by Unicode's bidirectional algorithm. The library
// tells only the direction of each run, and pairs no brackets.
func levels(letters []rune) []int {
	mark, forwards := leftToRightMark, 0
	if RightToLeft(string(letters)) {
		mark, forwards = rightToLeftMark, 2
	}
	all := make([]int, len(letters))
	var paragraph bidi.Paragraph
	if _, err := paragraph.SetString(mark + string(letters)); err != nil {
		return all
	}
	runs, err := paragraph.Order()
	if err != nil {
		return all
	}
	for n := range runs.NumRuns() {
		run := runs.Run(n)
		first, end := run.Pos() // counting the mark, so that the last is the end
		first = max(first-1, 0)
		number := first
		if n > 0 {
			number += leadingNumber(letters[first:end]) // it belongs to the words before it
		}
		for i := first; i < end; i++ {
			if all[i] = forwards; run.Direction() == bidi.RightToLeft {
				all[i] = 1
			} else if i < number {
				all[i] = 2
			}
		}
	}
	var open []int
	for i, r := range letters {
		if properties, _ := bidi.LookupRune(r); properties.IsOpeningBracket() {
			open = append(open, i)
		} else if last := len(open) - 1; last >= 0 && properties.IsBracket() {
			all[i], open = all[open[last]], open[:last]
		}
	}
	return all
}

// leadingNumber is the length of a number such as 1,200.5 or 50% at the start.
func leadingNumber(letters []rune) (length int) {
	for i, r := range letters {
		switch c := class(r); {
		case c == bidi.EN || c == bidi.AN || c == bidi.ET && length > 0:
			length = i + 1
		case c != bidi.CS && c != bidi.ES && c != bidi.ET || i > length:
			return length
		}
	}
	return length
}
