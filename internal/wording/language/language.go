// Package language holds the words that plans are written in. A table may mix
// languages, so a word is looked up in all of them.
package language

import (
	"iter"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// All lists the languages. Where two have the same word, the earlier wins.
var All = []*Language{english, german, french, spanish, portuguese, italian, polish, russian, chinese, japanese, korean}

// Language is one language's words. Each string is a list of them with "|" between,
// the likeliest first. Case, accents, spaces and punctuation do not count.
type Language struct {
	Name string
	// DateOrder is "day-first" or "year-first" where all who write the language agree.
	DateOrder string
	Headings  map[string]string // by the field of a table
	// Qualifiers are the words that make a heading mean something else, as in "Late start".
	Qualifiers string

	Units [7]string // hour, day, week, minute, second, month, year
	// Elapsed and Working turn a unit, which stands at the *, into clock time or leave it as it is.
	Elapsed, Working string
	Numbers          []string // a half, and the whole numbers from one

	Weekdays [7]string  // from Sunday; the first letters of a name are enough
	Months   [12]string // likewise
	Noon     [2]string  // before and after it
	Links    [4]string  // finish to start, start to start, finish to finish, start to finish

	Terms map[Term]string
}

// Term is something that a cell may say.
type Term int

// The terms.
const (
	Open    Term = iota
	Waiting      // begun or not
	Blocked      // waiting for something that the table does not say
	UnderWay
	Health // how well it is going
	Done
	Cancelled
	Yes
	No
	Blank // says that there is nothing to say
	Milestone
	Summary
	Total
	Actual
	WeekNumber // is written beside one, as in "KW 50"
	And
	Everybody
	Equipment
	Material
	TaskSheet
	PeopleSheet
)

// Each yields the words of a list.
func Each(list string) iter.Seq[string] {
	return strings.FieldsFuncSeq(list, func(r rune) bool { return r == '|' })
}

var terms = sync.OnceValue(func() map[string]uint32 {
	index := map[string]uint32{}
	for _, l := range All {
		for term, list := range l.Terms {
			for word := range Each(list) {
				index[Key(word)] |= 1 << term
			}
		}
	}
	return index
})

// Means reports whether the text is a word for the term.
func Means(s string, term Term) bool {
	const longest = 80
	return len(s) <= longest && terms()[Key(s)]&(1<<term) != 0
}

// Lookup makes a function that finds which of a language's lists have a word, as a bit
// for each. With shortest above 0, that many of a word's first letters are enough.
func Lookup(lists func(*Language) []string, shortest int) func(word string) (bits uint) {
	index := sync.OnceValue(func() map[string]uint {
		index := map[string]uint{}
		for _, l := range All {
			for i, list := range lists(l) {
				for word := range Each(list) {
					key := []rune(Key(word))
					index[string(key)] |= 1 << i
					for n := shortest; n > 0 && n < len(key) && !Unspaced(key[0]); n++ {
						index[string(key[:n])] |= 1 << i
					}
				}
			}
		}
		return index
	})
	return func(word string) uint { return index()[Key(word)] }
}

// Unspaced reports whether a letter is of a script that puts no spaces between words, or few.
func Unspaced(r rune) bool {
	return r >= 0x1100 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
}

// Key is the same for all the ways of writing a word or a phrase.
func Key(s string) string { return strings.Join(Words(s), "") }

var plainLetters = strings.NewReplacer("ß", "ss", "ł", "l", "Ł", "L", "œ", "oe", "ё", "е", "Ё", "Е", "°", "o")

// Words splits a phrase, also where a capital follows a small letter, and drops its
// case, accents and punctuation. "%" and "#" are words.
func Words(s string) []string {
	if utf8.RuneCountInString(s) != len(s) {
		s = withoutAccents(s)
	}
	spaced, last := make([]byte, 0, len(s)+4), ' '
	for _, r := range s {
		switch {
		case r == '%' || r == '#':
			spaced = append(spaced, ' ', byte(r), ' ')
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			spaced = append(spaced, ' ')
		case unicode.IsUpper(r) && unicode.IsLower(last):
			spaced = append(spaced, ' ')
			fallthrough
		default:
			spaced = utf8.AppendRune(spaced, unicode.ToLower(r))
		}
		last = r
	}
	return strings.Fields(string(spaced))
}

// withoutAccents leaves the marks of other scripts than Latin, where they make other letters.
func withoutAccents(s string) string {
	latin := false
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if !unicode.Is(unicode.Mn, r) {
			latin = unicode.Is(unicode.Latin, r)
		} else if latin {
			return -1
		}
		return r
	}, norm.NFKD.String(plainLetters.Replace(s))))
}
