package notation

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Skill reads "Go:2". With no level, it is 0.
func Skill(s string) (name string, level int, err error) {
	colon := strings.LastIndexByte(s, ':')
	if colon < 0 {
		return strings.TrimSpace(s), 0, nil
	}
	name = strings.TrimSpace(s[:colon])
	level, err = Whole(strings.TrimSpace(s[colon+1:]), "the level of "+name)
	return name, level, err
}

// FormatSkills writes "Go:2, SQL:1". If bare is set, a skill at level 0 is its name alone, where that reads back.
func FormatSkills(skills map[string]int, bare bool) string {
	var pieces []string
	for _, name := range slices.Sorted(maps.Keys(skills)) {
		if level := skills[name]; level != 0 || !bare || strings.Contains(name, ":") {
			name += ":" + strconv.Itoa(level)
		}
		pieces = append(pieces, name)
	}
	return strings.Join(pieces, ", ")
}
