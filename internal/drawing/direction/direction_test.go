package direction

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Capitals stand for Arabic words, so that the cases can be read from left to right.
var arabic = strings.NewReplacer("STAGE", "مرحلة", "BUILD", "البناء")

func TestWordsStandWhereTheyAreSeen(t *testing.T) {
	for typed, want := range map[string]string{
		"Plain (text) 12":                  "Plain (text) 12",
		"STAGE 12 BUILD":                   "BUILD 12 STAGE",
		"STAGE 1.5 [12]":                   "[12] 1.5 STAGE",
		"STAGE api (v2) BUILD":             "BUILD api (v2) STAGE",
		"STAGE BUILD\tx":                   "x BUILD STAGE",
		"Waits for STAGE 2, and is late.":  "Waits for 2 STAGE, and is late.",
		"STAGE 2 BUILD has all its tasks.": "BUILD 2 STAGE has all its tasks.",
		"Waits a while for STAGE [12] now": "Waits a while for [12] STAGE now",
		"In › STAGE 2":                     "In › 2 STAGE",
		"STAGE 2\nby 3 people":             "2 STAGE\nby 3 people",
	} {
		if got := strings.ReplaceAll(Visual(arabic.Replace(typed)), leftToRightMark, ""); got != arabic.Replace(want) {
			t.Errorf("%q is seen as %+q, want %q", typed, got, want)
		}
	}
}

func TestNoLetterIsLost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		typed := rapid.SliceOf(rapid.SampledFrom([]rune("aب ש1٢,%-\u064e\u200d\n"))).Draw(t, "letters")
		seen := []rune(strings.ReplaceAll(Visual(string(typed)), leftToRightMark, ""))
		if !slices.Equal(slices.Sorted(slices.Values(seen)), slices.Sorted(slices.Values(typed))) {
			t.Fatalf("%+q is seen as %+q", string(typed), string(seen))
		}
	})
}
