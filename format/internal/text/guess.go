package text

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// A plan has few letters beyond ASCII, too few for the statistics of the usual
// detectors. So each code page reads those words, and the reading that would surprise
// a speaker of one of its languages least is taken. Surprise is in bits.
const (
	ordinary   = 4.5 // a letter of ASCII
	misplaced  = 9   // a letter of the wrong case or script for its word
	foreign    = 17
	impossible = 40
)

// language gives the surprise at a letter beyond ASCII, between two others.
type language func(before, letter, after rune, e encoding.Encoding) float64

func guess(content []byte) *CodePage {
	sample, best, least := sampleOf(content), &CodePages[0], math.Inf(1)
	for i := range CodePages {
		page := &CodePages[i]
		decoded, _ := page.encoding.NewDecoder().Bytes(sample) // what is invalid becomes U+FFFD
		letters := []rune(" " + string(decoded) + " ")
		for _, spoken := range page.languages {
			if bits := page.rarity + surprise(letters, spoken, page.encoding); bits < least {
				best, least = page, bits
			}
		}
	}
	return best
}

// sampleOf returns the first different words that are not all ASCII.
func sampleOf(content []byte) (sample []byte) {
	const enough = 2000
	for word := range bytes.FieldsFuncSeq(content, func(r rune) bool { return r <= '>' && (r < '0' || r > '9') }) {
		if word = word[:min(len(word), enough)]; slices.Max(word) >= utf8.RuneSelf && !bytes.Contains(sample, word) {
			if sample = append(append(sample, word...), ' '); len(sample) > enough {
				break
			}
		}
	}
	return sample
}

func surprise(letters []rune, spoken language, e encoding.Encoding) (bits float64) {
	for i := 1; i < len(letters)-1; i++ {
		switch before, r, after := letters[i-1], letters[i], letters[i+1]; {
		case r < utf8.RuneSelf && unicode.IsUpper(r) && before >= utf8.RuneSelf && unicode.IsLower(before), strings.ContainsRune("@\\^`{|}~", r):
			bits += ordinary + misplaced/2
		case r < utf8.RuneSelf:
			bits += ordinary
		case r == utf8.RuneError || unicode.IsControl(r) || unicode.Is(unicode.Co, r):
			bits += impossible
		case r == '’' || r == '\u00a0' || r == '–' || r == '…':
			bits += 8
		case strings.ContainsRune("€£¥°§«»“”„‘—•×²³½¼¾ºª©®™±¿¡µ·№،", r) && !(unicode.IsLetter(before) && unicode.IsLetter(after)):
			if bits += 8; unicode.IsLetter(before) && !strings.ContainsRune("»”“ºª²³®™،", r) || unicode.IsLetter(after) && !strings.ContainsRune("«“„‘¿¡°µ", r) {
				bits += misplaced
			}
		default:
			bits += spoken(before, r, after, e)
		}
	}
	return bits
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// byRank is the surprise at a letter by its place among a language's, and by its case.
func byRank(letters []rune, least, perPlace float64, before, letter, after rune) float64 {
	bits := float64(foreign)
	if place := slices.Index(letters, unicode.ToLower(letter)); place >= 0 {
		bits = least + perPlace*float64(place)
	} else if !unicode.IsLetter(letter) {
		bits += misplaced / 2
	}
	switch upper := unicode.IsUpper(letter); {
	case upper && unicode.IsLower(before), upper && unicode.IsUpper(before) && unicode.IsLower(after):
		bits += misplaced
	case upper:
		bits += 1.5
	}
	return bits
}

// latin is for a language whose words are mostly ASCII.
func latin(accented string) language {
	letters := []rune(accented)
	return func(before, letter, after rune, _ encoding.Encoding) float64 {
		bits := byRank(letters, 5, 0.35, before, letter, after)
		switch {
		case before >= utf8.RuneSelf && after >= utf8.RuneSelf:
			bits += misplaced / 2
		case !isASCIILetter(before) && !isASCIILetter(after):
			bits += 3
		}
		return bits
	}
}

// alphabet is for a language with letters of its own.
func alphabet(own string) language {
	letters := []rune(own)
	return func(before, letter, after rune, _ encoding.Encoding) float64 {
		bits := byRank(letters, 3.3, 5/float64(len(letters)), before, letter, after)
		if isASCIILetter(before) || isASCIILetter(after) {
			bits += misplaced
		} else if before < utf8.RuneSelf && after < utf8.RuneSelf {
			bits += 4
		}
		return bits
	}
}

// ideographs is for the encodings with two bytes to a character, which keep the common
// characters in a range of codes.
func ideographs(cost func(letter rune, code int) float64) language {
	return func(before, letter, after rune, e encoding.Encoding) float64 {
		encoded, _ := e.NewEncoder().String(string(letter))
		code := 0
		for _, b := range []byte(encoded) {
			code = code<<8 | int(b)
		}
		bits := cost(letter, code)
		for _, beside := range []rune{before, after} {
			if isASCIILetter(beside) {
				bits += 4
			}
		}
		return bits
	}
}

const frequent, common, rare = 8, 12, 22

func tiered(isFrequent, isCommon bool) float64 {
	switch {
	case isFrequent:
		return frequent
	case isCommon:
		return common
	}
	return rare
}

func japaneseCost(letter rune, code int) float64 {
	if letter >= 'ｦ' && letter <= 'ﾟ' {
		return 9 // for one byte
	}
	return tiered(code >= 0x829f && code <= 0x8396 || strings.ContainsRune("ー、。・（）　日時間作業工程名開始終了期担当者設計", letter), code >= 0x8140 && code <= 0x9872)
}

// What plans and everyday text are most often made of, in either form.
const frequentChinese = "的一是不在有人中大上个個为為和年月日时時间間工作任务務名称稱开開始完成期资資源设設计計划劃项項目程序理管发發测測试試分系统統用文件定，。、：（）"

func simplifiedCost(letter rune, code int) float64 {
	return tiered(strings.ContainsRune(frequentChinese, letter), code&0xff >= 0xa1 && (code >= 0xb0a1 && code <= 0xd7f9 || code>>8 == 0xa1 || code>>8 == 0xa3))
}

func traditionalCost(letter rune, code int) float64 {
	return tiered(strings.ContainsRune(frequentChinese, letter), code >= 0xa440 && code <= 0xc67e || code>>8 == 0xa1)
}

// koreanCost goes by a syllable's parts: most have a plain consonant, a plain vowel and a common ending.
func koreanCost(letter rune, code int) float64 {
	if code&0xff < 0xa1 || code < 0xb0a1 || code > 0xc8fe {
		return tiered(false, code>>8 == 0xa1)
	}
	syllable, bits := int(letter-'가'), 8.5
	for _, usual := range []bool{
		!slices.Contains([]int{1, 4, 8, 10, 13}, syllable/588),
		slices.Contains([]int{0, 1, 4, 5, 6, 8, 9, 13, 18, 20}, syllable/28%21),
		slices.Contains([]int{0, 1, 4, 8, 16, 17, 21}, syllable%28),
	} {
		if !usual {
			bits += 4
		}
	}
	return bits
}
