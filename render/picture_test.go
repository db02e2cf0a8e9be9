package render

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"image/png"
	"io"
	"log"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/fontscan"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
)

// crowd has each person do their tasks one after another, an hour each.
func crowd(people, tasksEach int) Plan {
	p, s := &project.Project{}, &project.Schedule{}
	for r := 1; r <= people; r++ {
		p.Resources = append(p.Resources, project.Resource{ID: r})
		for hour := range tasksEach {
			id := len(p.Tasks) + 1
			p.Tasks = append(p.Tasks, project.Task{ID: id, Hours: 1})
			s.Assignments = append(s.Assignments, project.Assignment{Task: id, Resource: r, Start: hour})
		}
	}
	return Plan{Project: p, Schedule: s}
}

func drawn(t *testing.T, extension string, plan Plan) *bytes.Buffer {
	t.Helper()
	var file bytes.Buffer
	if _, err := File(&file, extension, plan, Options{}); err != nil {
		t.Fatalf("%s: %v", extension, err)
	}
	return &file
}

func TestEveryFormatTakesAnyPlan(t *testing.T) {
	for _, extension := range []string{".html", ".svg", ".PNG", ".pdf"} {
		for _, plan := range []Plan{crowd(0, 0), crowd(20, 500), named("🙂 \xff\x00\uffff (設計\\")} {
			if drawn(t, extension, plan).Len() == 0 {
				t.Errorf("%s: nothing was written", extension)
			}
		}
		if _, err := File(io.Discard, extension, Plan{}, Options{}); err == nil {
			t.Errorf("%s: a plan with no project was drawn", extension)
		}
	}
}

func TestSVGIsWellFormedWhateverTheNames(t *testing.T) {
	var picture struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.NewDecoder(drawn(t, ".svg", named("<b>&\x01Ωж\xff"))).Decode(&picture); err != nil {
		t.Fatal(err)
	}
	if want := "<b>& Ωж\ufffd [600]"; !slices.Contains(picture.Texts, want) {
		t.Errorf("%q is not among %q", want, picture.Texts)
	}
}

func TestPNGHasItsBarsAtTwiceTheSize(t *testing.T) {
	picture, err := png.Decode(drawn(t, ".png", named("Design")))
	if err != nil {
		t.Fatal(err)
	}
	const height = captionHeight + gantt.AxisHeight + 2*gantt.RowHeight
	if size := picture.Bounds().Size(); size.X != 2*pageWidth || size.Y != 2*height {
		t.Errorf("the size is %v", size)
	}
	if got := color.NRGBAModel.Convert(picture.At(2*(pageWidth-50), 2*height-gantt.RowHeight)); got != gantt.Colours(false)[gantt.CriticalFill] {
		t.Errorf("the last bar's colour is %v", got)
	}
}

func TestPNGRefusesTooManyRows(t *testing.T) {
	err := PNG(io.Discard, crowd(1, 3000), Options{By: ByTask})
	if err == nil || !strings.Contains(err.Error(), "has 3,001 rows") {
		t.Errorf("got %v", err)
	}
}

// pagesOf reads a PDF back.
func pagesOf(t *testing.T, pdf io.Reader) []string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("reading a PDF back needs pdftotext on the PATH")
	}
	reader := exec.Command("pdftotext", "-layout", "-", "-")
	reader.Stdin = pdf
	text, err := reader.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(regexp.MustCompile(" +").ReplaceAllString(string(text), " "), "\f"), "\f")
}

func wantPages(t *testing.T, pages []string, wanted ...[]string) {
	t.Helper()
	if len(pages) < len(wanted) {
		t.Fatalf("%d pages, want %d", len(pages), len(wanted))
	}
	for i, texts := range wanted {
		for _, want := range append(texts, fmt.Sprint("Page ", i+1)) {
			if !strings.Contains(pages[i], want) {
				t.Errorf("page %d lacks %q:\n%s", i+1, want, pages[i])
			}
		}
	}
}

func TestPDFIsPagedWithNamesOnEachPage(t *testing.T) {
	plan := crowd(25, 70) // with the critical path's row, two pages down and two across
	plan.Project.Resources[24].Name = "Żółć Ωμέγα Щука"
	wantPages(t, pagesOf(t, drawn(t, ".pdf", plan)),
		[]string{"hours 0 to 35 · Part 1 of 2", "Person 23"},
		[]string{"hours 35 to 70 · Part 1 of 2", "Person 23", "70 h"},
		[]string{"hours 0 to 35 · Part 2 of 2", "Żółć Ωμέγα Щука"},
		[]string{"hours 35 to 70 · Part 2 of 2", "Żółć Ωμέγα Щука"},
		[]string{"Duration", "70 hours", "Żółć Ωμέγα Щука"},
		[]string{"Load over time", "100%"},
		[]string{"Load over time", "Task Who Start Finish Hours Slack", "Task 71 Person 2 0 1 1 0", "critical"},
	)
}

func TestAPDFOfTheChartAloneHasNoTables(t *testing.T) {
	var pdf bytes.Buffer
	if err := PDF(&pdf, crowd(2, 3), Options{ChartOnly: true}); err != nil {
		t.Fatal(err)
	}
	if pages := pagesOf(t, &pdf); len(pages) != 1 || !strings.Contains(pages[0], "Person 2") || strings.Contains(pages[0], "Load over time") {
		t.Errorf("the pages are %q", pages)
	}
}

func TestTheChartAloneTellsNoSlack(t *testing.T) {
	plan := Plan{
		Project:  &project.Project{Tasks: []project.Task{{ID: 1, Hours: 9, People: []int{}}, {ID: 2, Hours: 2, People: []int{}}}},
		Schedule: &project.Schedule{Assignments: []project.Assignment{{Task: 1}, {Task: 2}}},
	}
	for _, alone := range []bool{false, true} {
		var svg strings.Builder
		if err := SVG(&svg, plan, Options{By: ByTask, ChartOnly: alone}); err != nil || strings.Contains(svg.String(), "7 h") == alone {
			t.Errorf("with ChartOnly %v, the slack of 7 hours is wrongly shown or hidden (%v)", alone, err)
		}
	}
}

func TestTheChartAloneHasEachTaskOnceAndNoSpanInItsTitle(t *testing.T) {
	var pdf bytes.Buffer
	if err := PDF(&pdf, crowd(2, 3), Options{By: ByTask, ChartOnly: true}); err != nil {
		t.Fatal(err)
	}
	if page := pagesOf(t, &pdf)[0]; strings.Contains(page, "ritical path") || strings.Contains(page, "hours 0 to") || !strings.Contains(page, "Critical: no slack") {
		t.Errorf("the page is %q", page)
	}
}

func TestPDFMarksLinksThatLeaveThePage(t *testing.T) {
	plan := crowd(1, 30)
	plan.Project.Tasks[27].After = []project.Link{{Task: 3}}
	var file bytes.Buffer
	if err := PDF(&file, plan, Options{By: ByTask}); err != nil {
		t.Fatal(err)
	}
	wantPages(t, pagesOf(t, &file), []string{"→ p. 2"}, []string{"p. 1 →"})
}

func TestUnshownNamesTheScripts(t *testing.T) {
	installed := machineFonts
	machineFonts = func() *fontscan.FontMap { return fontscan.NewFontMap(log.New(io.Discard, "", 0)) }
	t.Cleanup(func() { machineFonts = installed })
	for name, want := range map[string]string{
		"Żółć Ștefan Ωμέγα Ґїщё Cafe\u0301": "",
		"設計":        "no font for Chinese and Japanese (Han) characters, as in “設計”",
		"שלום سلام": "no font for Arabic letters, Hebrew letters,",
		"Nguyễn":    "no font for some rarer Latin letters,",
		"Go 🚀":      "no font for some symbols,",
	} {
		if got := Unshown(named(name)); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
	if got := new(lettering).drawable("Nguyễn 設"); got != "Nguyên □" {
		t.Errorf("the stand-ins are %q", got)
	}
}

func needFontFor(t *testing.T, text string) {
	t.Helper()
	if unshown([]string{text}) != "" {
		t.Skip("no font is installed for " + text)
	}
}

func TestArabicIsJoinedAndReadFromTheRight(t *testing.T) {
	needFontFor(t, "ب")
	var l lettering
	set := func(text string) []placedGlyph {
		line, _ := l.shaped(l.drawable(text), false)
		return line.glyphs
	}
	alone, digit, line := set("ب")[0], set("ب 7")[0], set("ببب 7")
	if digit.face != l.shaper.weights[false].own || line[0].glyph != digit.glyph {
		t.Error("the number is not at the left end")
	}
	if slices.ContainsFunc(line, func(g placedGlyph) bool { return g.glyph == alone.glyph }) && len(set("ب")) == 1 {
		t.Error("a letter within a word has the form that stands alone")
	}
}

func TestTheMachinesFontsAreDrawnAndCanBeSearched(t *testing.T) {
	needFontFor(t, "աբ")
	if bytes.Equal(drawn(t, ".png", named("աբ")).Bytes(), drawn(t, ".png", named("բա")).Bytes()) {
		t.Error("two names look alike")
	}
	wantPages(t, pagesOf(t, drawn(t, ".pdf", named("աբ"))), []string{"աբ [600]"})
}

func TestShapedTextIsWhereItBelongsOnThePage(t *testing.T) {
	needFontFor(t, "աբ")
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip("seeing a PDF needs pdftoppm on the PATH")
	}
	plan := named("Design")
	plan.Project.Name = "աբ"
	viewer := exec.Command("pdftoppm", "-png", "-singlefile", "-r", "72", "-x", "30", "-y", "30", "-W", "30", "-H", "20") // the title
	viewer.Stdin = drawn(t, ".pdf", plan)
	seen, err := viewer.Output()
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(seen))
	if err != nil {
		t.Fatal(err)
	}
	for i := range 30 * 20 {
		if red, _, _, _ := picture.At(i%30, i/30).RGBA(); red < 0x8000 {
			return
		}
	}
	t.Error("the title's place is blank")
}

func TestPDFHasNoEmptySheetAndNoHeadingAtTheFoot(t *testing.T) {
	plan := crowd(24, 70)
	plan.Schedule.Assignments, plan.Project.Tasks = plan.Schedule.Assignments[:23*70+1], plan.Project.Tasks[:23*70+1]
	wantPages(t, pagesOf(t, drawn(t, ".pdf", plan)), nil, nil, []string{"hours 0 to 35 · Part 2 of 2"}, []string{"Duration"})

	plan = crowd(1, 50)
	for i := 22; i < 50; i++ {
		plan.Project.Tasks[i].Group = []string{"Inside"}
	}
	var file bytes.Buffer
	if err := PDF(&file, plan, Options{By: ByTask}); err != nil {
		t.Fatal(err)
	}
	pages := pagesOf(t, &file)
	wantPages(t, pages, []string{"Part 1 of 3"}, []string{"Part 2 of 3", "Inside"}, []string{"Inside, continued"})
	if strings.Contains(pages[0], "Inside") {
		t.Error("a page ends with a heading")
	}
}
