package gantt

import (
	"fmt"
	"sort"
	"strings"
	"unicode"
)

// Measure gives the width in pixels of a text at TextSize.
type Measure func(text string, bold bool) float64

// Estimate is a Measure for when the font is not known. It errs on the wide side.
func Estimate(text string, bold bool) float64 {
	ems := 0.0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" .,:;!'|[]()ijlftrI", r):
			ems += 0.36
		case r >= 0x2000 || strings.ContainsRune("mwMW@%ЖШЩЮМФжшщюмф", r):
			ems++
		case unicode.IsUpper(r):
			ems += 0.74
		default:
			ems += 0.6
		}
	}
	if bold {
		ems *= 1.07
	}
	return ems * TextSize
}

// plain makes a name fit for one line, and cuts one longer than any screen.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, fmt.Sprintf("%.300s", text))
}

// shorten cuts a text to a width, with an ellipsis, or to nothing when too
// little would be left to tell anything.
func (m Measure) shorten(text string, width float64, bold bool) string {
	const fewestLetters = 3
	text = plain(text)
	if m(text, bold) <= width {
		return text
	}
	letters := []rune(text)
	cut := func(n int) string { return strings.TrimRight(string(letters[:n]), " ") + "…" }
	kept := sort.Search(len(letters), func(n int) bool { return m(cut(n), bold) > width }) - 1
	if kept < fewestLetters {
		return ""
	}
	return cut(kept)
}

// wrap breaks a text between words, and shortens a word that is too long for a line.
func (m Measure) wrap(text string, width float64, bold bool) (lines []string) {
	for _, word := range strings.Fields(plain(text)) {
		if last := len(lines) - 1; last >= 0 && m(lines[last]+" "+word, bold) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, m.shorten(word, width, bold))
		}
	}
	return lines
}

// fold sets a name on at most so many lines, and reports whether all of it is there.
func (m Measure) fold(name string, width float64, most int, bold bool) (lines []string, whole bool) {
	for words := strings.Fields(plain(name)); ; {
		n := 0
		for n < len(words) && m(strings.Join(words[:n+1], " "), bold) <= width {
			n++
		}
		if n == len(words) {
			return append(lines, strings.Join(words, " ")), true
		}
		if n == 0 || len(lines) == most-1 {
			rest := m.shorten(strings.Join(words, " "), width, bold)
			if last := len(lines) - 1; rest == "" && last >= 0 {
				if cut := m.shorten(lines[last]+" "+words[0], width, bold); cut != "" {
					return append(lines[:last], cut), false
				}
				rest = "…"
			}
			return append(lines, rest), false
		}
		lines, words = append(lines, strings.Join(words[:n], " ")), words[n:]
	}
}
