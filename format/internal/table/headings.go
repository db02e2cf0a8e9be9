package table

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// heading is a column's heading, ready to be looked up.
type heading struct {
	words       []string
	whole, bare string // as keys, with and without what is in brackets
}

const longestHeading = 120

// customField is how Jira heads a field that is not its own.
var customField = regexp.MustCompile(`(?i)^custom field\s*[(（](.*)[)）]\s*$`)

func headingsOf(cells []string) []heading {
	headings := make([]heading, len(cells))
	for i, cell := range cells {
		if len(cell) > longestHeading {
			continue
		}
		if custom := customField.FindStringSubmatch(cell); custom != nil {
			cell = custom[1]
		}
		h := heading{words: language.Words(cell)}
		h.whole = strings.Join(h.words, "")
		h.bare = h.whole
		if bracket := strings.IndexAny(cell, "([（"); bracket > 0 && !qualifies(language.Words(cell[bracket:]), nil) {
			h.bare = language.Key(cell[:bracket])
		}
		headings[i] = h
	}
	return headings
}

// synonym is a heading that means a field.
type synonym struct {
	field    string
	rank     int // among its language's for the field
	words    []string
	language *language.Language
}

var synonyms = sync.OnceValue(func() map[string][]synonym {
	index := map[string][]synonym{}
	add := func(text string, s synonym) {
		s.words = language.Words(text)
		key := strings.Join(s.words, "")
		if !slices.ContainsFunc(index[key], func(known synonym) bool { return known.field == s.field }) {
			index[key] = append(index[key], s)
		}
	}
	for _, l := range language.All {
		for name, list := range l.Headings {
			for rank, text := range slices.Collect(language.Each(list)) {
				add(text, synonym{field: name, rank: rank, language: l})
			}
		}
	}
	for _, f := range slices.Concat(taskFields, personFields) {
		add(f.label, synonym{field: f.name, language: language.All[0]})
	}
	return index
})

// means finds the heading among the field's own.
func (h heading) means(name string) (synonym, bool) {
	for _, key := range []string{h.whole, h.bare} {
		for _, s := range synonyms()[key] {
			if s.field == name {
				return s, true
			}
		}
	}
	return synonym{}, false
}

// mentions returns the fields whose headings are a part of this one, as in "Estimated start date".
func (h heading) mentions() (names []string) {
	const mostWords, mostParts, shortest = 6, 6, 3
	if len(h.words) > mostWords {
		return nil
	}
	var parts []string
	for _, word := range h.words {
		if language.Unspaced([]rune(word)[0]) {
			parts = append(parts, strings.Split(word, "")...)
		} else {
			parts = append(parts, word)
		}
	}
	for from := range parts {
		for to := from + 1; to <= min(len(parts), from+mostParts); to++ {
			key := strings.Join(parts[from:to], "")
			for _, s := range synonyms()[key] {
				if (len(key) > shortest || slices.Contains([]string{"id", "end", "due", "fin", "wbs", "pct", "hrs", "%"}, key)) && !qualifies(h.words, s.words) {
					names = append(names, s.field)
				}
			}
		}
	}
	return names
}

var qualifiers = sync.OnceValue(func() (all []string) {
	for _, l := range language.All {
		for word := range language.Each(l.Qualifiers) {
			all = append(all, language.Key(word))
		}
	}
	return all
})

// qualifies reports whether the words have one that changes a heading's meaning, other than its own.
func qualifies(words, own []string) bool {
	has := func(words []string, qualifier string) bool {
		return slices.ContainsFunc(words, func(word string) bool {
			return word == qualifier || qualifier[0] >= 0xe0 && strings.Contains(word, qualifier) // in a script with no spaces
		})
	}
	return slices.ContainsFunc(qualifiers(), func(qualifier string) bool { return has(words, qualifier) && !has(own, qualifier) })
}

// unit finds the unit that a heading such as "Duration (days)" names.
func (h heading) unit() (notation.Unit, bool) {
	for i, word := range slices.Backward(h.words) {
		unit, named := notation.UnitNamed(word)
		// Short words in the middle are more often "or" and "at".
		if named && (len(word) > 2 || i == len(h.words)-1) && !(unit == notation.Minute && word == "min" && i == 0) {
			return unit, true
		}
	}
	return notation.Hour, false
}

// known scores a row as the headings of the fields.
func known(headings []heading, fields []field) (exact, mentioned int) {
	seen := map[string]bool{}
	first := func(name string) bool {
		if seen[name] || !slices.ContainsFunc(fields, func(f field) bool { return f.name == name }) {
			return false
		}
		seen[name] = true
		return true
	}
	for _, h := range headings {
		own := slices.Concat(synonyms()[h.whole], synonyms()[h.bare])
		if slices.ContainsFunc(own, func(s synonym) bool { return first(s.field) }) {
			exact++
		} else if len(own) == 0 && slices.ContainsFunc(h.mentions(), first) {
			mentioned++
		}
	}
	return exact, mentioned
}
