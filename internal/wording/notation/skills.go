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

// FormatSkills writes "Go:2, SQL:1".
func FormatSkills(skills map[string]int) string {
	var pieces []string
	for _, name := range slices.Sorted(maps.Keys(skills)) {
		pieces = append(pieces, name+":"+strconv.Itoa(skills[name]))
	}
	return strings.Join(pieces, ", ")
}
