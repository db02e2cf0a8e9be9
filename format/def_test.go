package format

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"pgregory.net/rapid"

	"skillplan/generator"
	"skillplan/project"
)

// shop is testdata/shop.def. Its people are on lines 11 and 12, its tasks on 15 to 18.
func shop() *project.Project {
	return &project.Project{
		Name: "shop",
		Resources: []project.Resource{
			{ID: 1, Rate: 50, Skills: map[string]int{"Q0": 2, "Q1": 1}},
			{ID: 5, Rate: 20.5, Skills: map[string]int{"Q0": 0}},
		},
		Tasks: []project.Task{
			{ID: 1, Hours: 8, Skill: "Q0"},
			{ID: 2, Hours: 4, Skill: "Q1", Level: 1, After: []project.Link{{Task: 12}}},
			{ID: 12, Hours: 6, Skill: "Q0"},
			{ID: 20, Hours: 10, Skill: "Q0", After: []project.Link{{Task: 1}, {Task: 12}}},
		},
	}
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func wantError(t *testing.T, err error, line int, cause string) {
	t.Helper()
	got, ok := errors.AsType[*Error](err)
	if !ok || got.File == "" || got.Line != line || !strings.Contains(got.Cause, cause) {
		t.Errorf("got %v, want line %d and %q", err, line, cause)
	}
}

func TestDefIsWrittenInTheOriginalLayout(t *testing.T) {
	path := filepath.Join(t.TempDir(), "shop.def")
	if err := Save(path, &Document{Project: shop()}); err != nil {
		t.Fatal(err)
	}
	if got, want := content(t, path), content(t, "testdata/shop.def"); got != want {
		t.Errorf("got\n%q\nwant\n%q", got, want)
	}
}

func TestFileNameCannotMisleadTheOriginalTools(t *testing.T) {
	path := filepath.Join(t.TempDir(), "Resources TaskID.def")
	if err := Save(path, &Document{Project: shop()}); err != nil {
		t.Fatal(err)
	}
	if got := content(t, path); strings.Count(got, "Resources") != 1 || strings.Count(got, "TaskID") != 1 {
		t.Errorf("the heading repeats a key word:\n%s", got)
	}
}

func TestDefReadsAlikeHoweverItWasSaved(t *testing.T) {
	original := content(t, "testdata/shop.def")
	changed := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(original) }
	encoded := func(e encoding.Encoding) string {
		s, _ := e.NewEncoder().String(changed("\t ", "\t\u00a0"))
		return s
	}
	for name, variant := range map[string]string{
		"as written":       original,
		"CRLF":             changed("\n", "\r\n"),
		"CR":               changed("\n", "\r"),
		"UTF-8 with mark":  encoded(unicode.UTF8BOM),
		"UTF-16 with mark": encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 without":   encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32":           encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"Windows-1252":     encoded(charmap.Windows1252),
		"typed":            changed("\t1\t12", " 1, 12", "\t", "  ", ": ", ":", "\n", "\n\n  ", "Q1", "q1"),
		"comment":          changed("\n12\t", "\n# later\n12\t"),
		"decimal comma":    changed("20.5", "20,5"),
		"hours as 8.0":     changed("\t8\t", "\t8.0\t"),
		"wrong link count": changed("relations: 3", "relations: 30"),
		"no last line":     original[:len(original)-59],
	} {
		doc, err := Read("shop.def", []byte(variant))
		if err != nil || !reflect.DeepEqual(doc.Project, shop()) || doc.Warnings != nil {
			t.Errorf("%s: got %+v, %v", name, doc, err)
		}
	}
}

func TestBadDefNamesLineAndCause(t *testing.T) {
	original := content(t, "testdata/shop.def")
	for _, c := range []struct {
		old, new string
		line     int
		cause    string
	}{
		{"6\t Q0: 0", "6\t Q0: 0\t2", 16, "Task 2 → Task 12 → Task 2"},
		{"\t1\t12", "\t1\t13", 18, "task 13, which does not exist"},
		{"\n20\t", "\n2\t", 18, "two tasks have the id 2"},
		{"\n5\t", "\n1\t", 12, "two people have the id 1"},
		{"4\t Q1: 1", "4\t Q1: 2", 16, "nobody has"},
		{"\t8\t", "\t-8\t", 15, "cannot be negative"},
		{"\t8\t", "\t8.5\t", 15, "not a whole number"},
		{"\t8\t", "\t8.000\t", 15, "not a whole number"},
		{"\t8\t", "\t99999999999999999999\t", 15, "far too large"},
		{"\t8\t", "\t999999999\t", 15, "takes 999999999 hours"},
		{"\t8\t", "\t8 5\t", 15, "several durations"},
		{"8\t Q0: 0", "8\t Q0: 0 Q1: 1", 15, "several skills"},
		{"8\t Q0: 0", "8\t Q0", 15, "not a skill and its level"},
		{"20.5", "NaN", 12, "not a number"},
		{"20.5", "-20.5", 12, "the rate -20.5"},
		{"20.5", "20,500", 12, "write 20.500 or 20500"},
		{"Tasks: 4", "Tasks: 5", 18, "4 of the 5 that line 5 states"},
		{"Resources: 2", "Resources: 3", 12, "2 of the 3"},
		{"Skill \t Pred", "Skill \t Start \t Pred", 14, "has the columns"},
		{original, original + original, 29, "second table"},
		{original, "", 1, "empty"},
		{original, "Dear all,\n", 1, "no project"},
		{original, "\x89PNG\x00\x01\x02\x03", 0, "not a text file"},
		{original, content(t, "testdata/shop.sol"), 1, "a schedule, not a project"},
	} {
		t.Run(c.cause, func(t *testing.T) {
			_, err := Read("shop.def", []byte(strings.Replace(original, c.old, c.new, 1)))
			wantError(t, err, c.line, c.cause)
		})
	}
}

func TestDefWarnsOfWhatItAssumes(t *testing.T) {
	for _, c := range [][3]string{
		{"Tasks: 4", "Tasks: 3", "shop.def, line 5: the number of tasks is given as 3, but there are 4; all are read"},
		{"\t1\t12", "\t1\t12\t1", "shop.def, line 18: predecessor 1 is listed twice, and counts once"},
		{"Q1: 1 \t", "Q1: 1 Q0: 1", "shop.def, line 11: Person 1 has Q0 at two levels; the higher one, 2, is taken"},
	} {
		doc, err := Read("shop.def", []byte(strings.Replace(content(t, "testdata/shop.def"), c[0], c[1], 1)))
		if err != nil || !reflect.DeepEqual(doc.Project, shop()) || !slices.Equal(doc.Warnings, c[2:]) {
			t.Errorf("%s: got %+v, %v", c[1], doc, err)
		}
	}
}

func TestDefCutAnywhereIsNeverSilentlyMisread(t *testing.T) {
	original := content(t, "testdata/shop.def")
	// Only here does the rest pass for a whole file: the last link, 12, is cut to 1.
	undecidable := strings.LastIndex(original, "12") + 1
	for end := range len(original) {
		doc, err := Read("shop.def", []byte(original[:end]))
		if err == nil && !reflect.DeepEqual(doc.Project, shop()) && (end != undecidable || doc.Warnings == nil) {
			t.Errorf("misread when cut after %q", original[max(0, end-20):end])
		}
	}
}

func TestDamagedDefGivesAnErrorOrASoundProject(t *testing.T) {
	original := content(t, "testdata/shop.def")
	rapid.Check(t, func(t *rapid.T) {
		from := rapid.IntRange(0, len(original)).Draw(t, "from")
		to := min(len(original), from+rapid.IntRange(0, 30).Draw(t, "length"))
		noise := rapid.StringOfN(rapid.RuneFrom([]rune("019-:,.=Qq \t\n\x00é")), 0, 6, -1).Draw(t, "noise")
		doc, err := Read("shop.def", []byte(original[:from]+noise+original[to:]))
		if _, ours := errors.AsType[*Error](err); !ours && (err != nil || doc.Project.Check() != nil) {
			t.Fatalf("got %+v, %v", doc, err)
		}
	})
}

func TestGeneratedProjectsSurviveARoundTrip(t *testing.T) {
	for seed := range int64(20) {
		options := generator.Defaults()
		options.Seed, options.Overtime = seed, generator.Range[float64]{}
		p, _, err := generator.Generate(options)
		if err != nil {
			t.Fatal(err)
		}
		p.Name = fmt.Sprint(seed)
		path := filepath.Join(t.TempDir(), p.Name+".def")
		if err := Save(path, &Document{Project: p}); err != nil {
			t.Fatal(err)
		}
		if doc, err := Open(path); err != nil || !reflect.DeepEqual(doc.Project, p) {
			t.Errorf("seed %d: got %+v, %v", seed, doc, err)
		}
	}
}

func TestEveryFormatWithoutTheCommentSaysSo(t *testing.T) {
	doc := &Document{Project: shop()}
	doc.Project.Comment = "Proofs are due on Friday."
	for _, path := range []string{"a.def", "a.xml", "a.xlsx", "a.csv", "a.tsv"} {
		if losses := Losses(path, doc); !slices.Contains(losses, "the status report's comment") {
			t.Errorf("%s loses only %q", path, losses)
		}
	}
}

func TestNamedSkillsTakeFreeNumbersAndAreListedAsLost(t *testing.T) {
	p := shop()
	p.Resources[0].Skills = map[string]int{"Q0": 2, "Go": 1, "Q02": 3, "Q2": 0}
	p.Tasks[1].Skill, p.Tasks[1].Name = "Go", "API"
	path, doc := filepath.Join(t.TempDir(), "shop.DEF"), &Document{Project: p}
	want := []string{"the tasks' names", "the skills' names (Go becomes Q1, Q02 becomes Q3)"}
	if got := Losses(path, doc); !slices.Equal(got, want) {
		t.Errorf("losses: got %q, want %q", got, want)
	}
	if got := Losses(path, &Document{Project: shop()}); got != nil {
		t.Errorf("a plain project loses %q", got)
	}
	if err := Save(path, doc); err != nil {
		t.Fatal(err)
	}
	numbered := shop()
	numbered.Resources[0].Skills = map[string]int{"Q0": 2, "Q1": 1, "Q2": 0, "Q3": 3}
	if back, err := Open(path); err != nil || !reflect.DeepEqual(back.Project, numbered) {
		t.Errorf("got %+v, %v", back, err)
	}
}
