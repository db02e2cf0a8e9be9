package render

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"skillplan/internal/drawing/gantt"
)

// middleToBaseline is how far a text's baseline lies under its middle.
const middleToBaseline = 0.35 * gantt.TextSize

// goFonts are parsed on first use, so that no other command waits for them.
var goFonts = sync.OnceValue(func() map[bool]*sfnt.Font {
	parse := func(ttf []byte) *sfnt.Font {
		f, err := sfnt.Parse(ttf)
		if err != nil {
			panic(err) // the fonts are part of the program
		}
		return f
	}
	return map[bool]*sfnt.Font{false: parse(goregular.TTF), true: parse(gobold.TTF)}
})

// lettering fits texts to the fonts that a PNG or a PDF is drawn with: the Go fonts and, only
// once a letter is met that those lack, the machine's.
type lettering struct {
	buffer sfnt.Buffer
	shaper *shaper
}

func (l *lettering) has(r rune) bool {
	if l.glyph(r, false) != 0 {
		return true
	}
	if l.shaper == nil {
		l.shaper = newShaper()
	}
	return l.shaper.weights[false].find(r) != nil
}

// shaped sets a drawable text, unless the Go fonts have all of it.
func (l *lettering) shaped(text string, bold bool) (line shapedLine, needed bool) {
	if needed = strings.ContainsFunc(text, func(r rune) bool { return l.glyph(r, bold) == 0 }); needed {
		line = l.shaper.shape(text, bold)
	}
	return line, needed
}

func (l *lettering) glyph(r rune, bold bool) sfnt.GlyphIndex {
	index, _ := goFonts()[bold].GlyphIndex(&l.buffer, r) // 0 on an error, as for a missing glyph
	return index
}

// standIn is the letter itself if the fonts have it, else the letter with
// fewer accents, else a box. It is negative for what takes no room.
func (l *lettering) standIn(r rune) rune {
	switch {
	case unicode.IsSpace(r) || unicode.IsControl(r):
		return ' '
	case unicode.Is(unicode.Join_Control, r) && l.shaper != nil, !unicode.In(r, unicode.Cf, unicode.Variation_Selector) && l.has(r):
		return r
	case unicode.In(r, unicode.Mn, unicode.Cf):
		return -1
	}
	parts := []rune(norm.NFD.String(string(r)))
	for n := len(parts) - 1; n > 0; n-- {
		if plainer := []rune(norm.NFC.String(string(parts[:n])))[0]; l.glyph(plainer, false) != 0 {
			return plainer
		}
	}
	return '□'
}

func (l *lettering) drawable(text string) string {
	return strings.Map(l.standIn, norm.NFC.String(text))
}

// measure is a gantt.Measure.
func (l *lettering) measure(text string, bold bool) float64 {
	const size = 1000 // large, so that rounding is lost
	text = l.drawable(text)
	if line, needed := l.shaped(text, bold); needed {
		return line.width * gantt.TextSize
	}
	var width float64
	for _, r := range text {
		advance, _ := goFonts()[bold].GlyphAdvance(&l.buffer, l.glyph(r, bold), fixed.I(size), font.HintingNone)
		width += float64(advance) / 64
	}
	return width * gantt.TextSize / size
}

// Unshown says in a few sentences which of the plan's letters [PNG] and [PDF]
// find no font for on this machine. It is empty when they can show all of them.
// [HTML] and [SVG] use the reader's fonts.
func Unshown(plan Plan) string {
	if plan.check() != nil {
		return ""
	}
	return unshown(plan.usersTexts())
}

func unshown(texts []string) string {
	var l lettering
	scripts, seen, example := map[string]bool{}, map[rune]bool{}, ""
	for _, text := range texts {
		for _, r := range norm.NFC.String(text) {
			if seen[r] {
				continue
			}
			seen[r] = true
			if shown := l.standIn(r); shown != r && shown != ' ' && !unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
				scripts[scriptOf(r)] = true
				if example == "" {
					example = excerpt(text, 40)
				}
			}
		}
	}
	if len(scripts) == 0 {
		return ""
	}
	return "This computer has no font for " + strings.Join(slices.Sorted(maps.Keys(scripts)), ", ") +
		", as in “" + example + "”. Boxes or plainer letters stand in for them. Install a font that has them, or choose HTML or SVG, which keep every letter."
}

func scriptOf(r rune) string {
	switch {
	case unicode.Is(unicode.Inherited, r):
		return "some accents"
	case unicode.Is(unicode.Han, r):
		return "Chinese and Japanese (Han) characters"
	}
	for name, letters := range unicode.Scripts {
		if name != "Common" && unicode.Is(letters, r) {
			if name == "Latin" || name == "Greek" || name == "Cyrillic" {
				name = "some rarer " + name
			}
			return strings.ReplaceAll(name, "_", " ") + " letters"
		}
	}
	return "some symbols"
}

// usersTexts lists what a picture may show that isn't our own wording.
func (plan Plan) usersTexts() []string {
	texts := []string{plan.Project.Name}
	for _, task := range plan.Project.Tasks {
		texts = append(append(texts, task.Name), task.Group...)
	}
	for _, person := range plan.shown().Resources {
		texts = append(texts, person.Name)
		for _, away := range person.Away {
			texts = append(texts, away.Note)
		}
	}
	return append(texts, plan.Status, plan.Explanation)
}

// excerpt puts a text on one line, and cuts it after a number of letters.
func excerpt(text string, most int) string {
	letters := []rune(strings.Join(strings.FieldsFunc(text, unicode.IsControl), " "))
	if len(letters) > most {
		return string(letters[:most]) + "…"
	}
	return string(letters)
}
