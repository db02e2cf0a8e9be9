package sheet

import (
	"encoding/xml"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/nfp"

	"skillplan/internal/wording/notation"
)

// UsualEpoch is the day that most workbooks count their dates from.
var UsualEpoch = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)

// style is what a cell's look says about its meaning.
type style struct {
	date, clock, percent bool
	decimals             int
	unit                 string // as in the format 0 "h"
	indent               int
	Look
}

func (b *workbook) readStyles(part string) error {
	custom := map[string]style{}
	var bold, coloured []bool // by font, and by fill
	mark := func(list []bool, is bool) {
		if len(list) > 0 {
			list[len(list)-1] = is
		}
	}
	return b.each(part, func(list string, tag xml.StartElement) {
		id := attribute(tag, "numFmtId")
		switch list + " " + tag.Name.Local {
		case "numFmts numFmt":
			custom[id] = styleOf(attribute(tag, "formatCode"))
		case "fonts font":
			bold = append(bold, false)
		case "fonts b":
			mark(bold, attribute(tag, "val") == "" || isTrue(attribute(tag, "val")))
		case "fills fill":
			coloured = append(coloured, false)
		case "fills fgColor":
			mark(coloured, !isWhite(tag))
		case "cellXfs xf":
			look, isCustom := custom[id]
			if number, _ := strconv.Atoi(id); !isCustom {
				look = builtIn(number)
			}
			if font, err := strconv.ParseUint(attribute(tag, "fontId"), 10, 16); err == nil && int(font) < len(bold) {
				look.Bold = bold[font]
			}
			if fill, err := strconv.ParseUint(attribute(tag, "fillId"), 10, 16); err == nil && int(fill) < len(coloured) && coloured[fill] {
				look.Fill = uint16(fill)
			}
			b.styles = append(b.styles, look)
		case "cellXfs alignment":
			if indent, _ := strconv.ParseUint(attribute(tag, "indent"), 10, 8); len(b.styles) > 0 {
				b.styles[len(b.styles)-1].indent = int(indent)
			}
		}
	})
}

func isWhite(colour xml.StartElement) bool {
	tint, _ := strconv.ParseFloat(attribute(colour, "tint"), 64)
	return strings.HasSuffix(strings.ToUpper(attribute(colour, "rgb")), "FFFFFF") || attribute(colour, "theme") == "0" && tint >= 0 || attribute(colour, "indexed") == "9"
}

// builtIn follows the list in ECMA-376, part 1, 18.8.30.
func builtIn(id int) style {
	switch {
	case id == 2 || id == 4:
		return style{decimals: 2}
	case id == 9 || id == 10:
		return style{percent: true}
	case id >= 18 && id <= 21, id >= 45 && id <= 47, id == 32, id == 33:
		return style{clock: true}
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return style{date: true}
	}
	return style{}
}

func styleOf(code string) (s style) {
	const longest = 255
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code[:min(len(code), longest)])
	if len(sections) == 0 {
		return s
	}
	literal, afterPoint := "", false
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			isTime := strings.ContainsAny(token.TValue, "hHsS") || token.TType == nfp.TokenTypeElapsedDateTimes
			s.clock, s.date = s.clock || isTime, s.date || strings.ContainsAny(token.TValue, "dDyY") || len(token.TValue) > 2 && !isTime && token.TValue[0] == 'm'
		case nfp.TokenTypePercent:
			s.percent = true
		case nfp.TokenTypeDecimalPoint:
			afterPoint = true
		case nfp.TokenTypeZeroPlaceHolder:
			if afterPoint && len(token.TValue) <= 2 { // three could be taken for thousands
				s.decimals = len(token.TValue)
			}
		case nfp.TokenTypeLiteral:
			literal += token.TValue
		}
	}
	literal = strings.TrimSuffix(strings.TrimSpace(literal), "(s)")
	if _, isUnit := notation.UnitNamed(literal); isUnit && !strings.Contains(literal, "/") {
		s.unit = " " + literal
	}
	return s
}

// show words a stored number, with all the digits that a spreadsheet keeps.
func (s style) show(stored string, epoch time.Time) string {
	const firstYear = 367 // a smaller date is a difference of two that has taken over their format
	n, err := strconv.ParseFloat(stored, 64)
	switch {
	case err != nil || math.IsNaN(n) || math.Abs(n) > 1e18:
		return stored
	case (s.date || s.clock && n > 10_000) && n >= firstYear && n < 2_900_000:
		return notation.FormatDate(Serial(n, epoch))
	case s.clock && !s.date && n >= 0:
		minutes := int(math.Round(n * 24 * 60))
		return strconv.Itoa(minutes/60) + ":" + strconv.Itoa(100 + minutes%60)[1:]
	case s.percent:
		return digits(100*n, 0) + "%"
	}
	return digits(n, s.decimals) + s.unit
}

// Serial is the date that a spreadsheet stores as so many days.
func Serial(days float64, epoch time.Time) time.Time {
	whole, part := math.Modf(days)
	return epoch.AddDate(0, 0, int(whole)).Add(time.Duration(math.Round(part*24*60)) * time.Minute)
}

func digits(n float64, leastDecimals int) string {
	if n != math.Trunc(n) {
		n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64)
	}
	shortest, padded := strconv.FormatFloat(n, 'f', -1, 64), strconv.FormatFloat(n, 'f', leastDecimals, 64)
	if len(padded) > len(shortest) {
		return padded
	}
	return shortest
}
