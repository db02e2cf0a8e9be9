package gantt

import (
	"fmt"
	"sort"
	"strconv"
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

// label returns the fullest form of the bar's label that fits. Numbers are
// never cut, as "Task 1…" would read as another task.
func (m Measure) label(b *Bar, width float64, bold bool) string {
	if width < TextSize/2 {
		return ""
	}
	warning := ""
	if b.Fault != "" {
		warning = "! "
	}
	id := strconv.Itoa(b.Task)
	forms := []string{warning + plain(b.Label()), fmt.Sprintf("%s%s [%d]", warning, id, b.Hours()), warning + id, strings.TrimSpace(warning)}
	if b.Name != "" {
		forms[1] = m.shorten(warning+b.Name, width, bold)
	}
	for _, form := range forms {
		if form != "" && m(form, bold) <= width {
			return form
		}
	}
	return ""
}
