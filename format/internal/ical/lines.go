package ical

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func escape(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		switch {
		case r == '\n':
			escaped.WriteString(`\n`)
		case r == '\\' || r == ';' || r == ',':
			escaped.WriteString(`\` + string(r))
		case r == '\t' || !unicode.IsControl(r):
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

// fold breaks a line into the 75 bytes that the format allows, between characters.
func fold(out *strings.Builder, line string) {
	for len(line) > 75 {
		cut := 75
		for !utf8.RuneStart(line[cut]) {
			cut--
		}
		out.WriteString(line[:cut] + "\r\n")
		line = " " + line[cut:]
	}
	out.WriteString(line + "\r\n")
}
