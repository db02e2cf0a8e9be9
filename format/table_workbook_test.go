package format

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"skillplan/project"
)

// page is a sheet whose cells have "|" between them. Those that start with "=" are
// formulas with no value, and "4@0.0" is a number in a format. "*" before a cell makes it bold, and "#" or "~" fills it.
type page struct {
	name, rows string
	hidden     bool
	merged     []string
	levels     map[int]uint8 // by line
}

func workbookOf(t testing.TB, pages ...page) string {
	t.Helper()
	book := excelize.NewFile()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(book.SetSheetName("Sheet1", pages[0].name))
	for _, p := range pages {
		_, err := book.NewSheet(p.name)
		must(err)
		for line, row := range strings.Split(p.rows, "\n") {
			for column, cell := range strings.Split(row, "|") {
				at, _ := excelize.CoordinatesToCellName(column+1, line+1)
				if look := cell[:len(cell)-len(strings.TrimLeft(cell, "*#~"))]; look != "" {
					style := &excelize.Style{Font: &excelize.Font{Bold: look[0] == '*'}}
					if colour := map[byte]string{'#': "3366CC", '~': "DDDDDD"}[look[len(look)-1]]; colour != "" {
						style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
					}
					id, err := book.NewStyle(style)
					must(err)
					must(book.SetCellStyle(p.name, at, at, id))
					cell = cell[len(look):]
				}
				digits, code, formatted := strings.Cut(cell, "@")
				if _, err := strconv.ParseFloat(digits, 64); err == nil {
					must(book.SetCellDefault(p.name, at, digits))
				} else if strings.HasPrefix(cell, "=") {
					must(book.SetCellFormula(p.name, at, cell[1:]))
				} else if cell != "" {
					must(book.SetCellStr(p.name, at, cell))
				}
				if formatted {
					style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
					must(err)
					must(book.SetCellStyle(p.name, at, at, style))
				}
			}
		}
		for _, cells := range p.merged {
			first, last, _ := strings.Cut(cells, ":")
			must(book.MergeCell(p.name, first, last))
		}
		for line, level := range p.levels {
			must(book.SetRowOutlineLevel(p.name, line, level))
		}
		must(book.SetSheetVisible(p.name, !p.hidden))
	}
	var content bytes.Buffer
	must(book.Write(&content))
	return content.String()
}

func TestAWorkbookIsReadAsItIsShown(t *testing.T) {
	one := func(rows string, merged ...string) string {
		return workbookOf(t, page{name: "Plan", rows: rows, merged: merged})
	}
	for _, c := range []tableCase{
		{name: "times", content: one("Name|Hours\nA|0.3125@h:mm\nB|1.25@[h]:mm"), want: "A: 7.5h, nobody\nB: 30h, nobody"},
		{name: "a unit", content: one("Name|Duration\nA|4@0\" h\"\nB|2@0.0 \"weeks\""), want: "A: 4h, nobody\nB: 10d, nobody"},
		{name: "ids", content: one("ID|Name|Hours|After\n1.1000000000000001|A|1\n1.1@0.00|B|1|1.1\n2|C|1|1.1@0.00"), want: "A: 1h, nobody\nB: 1h, nobody, after 1\nC: 1h, nobody, after 2"},
		{name: "a formula", content: one("Name|Hours\nA|3\nB|=B2*2\nC|=SUM(B2:B3)"), want: "A: 3h, nobody\nB: 6h, nobody\nC: 9h, nobody"},
		{name: "times of day", content: one("Name|Start|Finish\nA|46447.375@d/m/yy h:mm|46447.458333333336@d/m/yy h:mm"), want: "A: 2h, nobody"},
		{name: "percent", content: one("Name|Days|Done\nA|4|0.5@0%"), want: "A: 4d, nobody, 2d left"},
		{name: "merged", content: one("Phase|Name|Days|Who\nYard|A|1|Crew\n|B|1", "A2:A3", "D2:D3"), want: "Yard > A: 1d, Crew\nYard > B: 1d, Crew"},
		{name: "two rows of headings", content: one("Task|Planned||Owner\n|Start|End\nDig|46447@d-mmm|46448@d-mmm|Crew\nFill|46449|46449|Crew", "A1:A2", "B1:C1", "D1:D2"),
			want: "Dig: 2d, Crew\nFill: 1d, Crew"},
		{name: "hidden", says: "hidden sheet", want: "Now: 1h, anybody", content: workbookOf(t, page{name: "Plan", rows: "Name|Hours\nNow|1"},
			page{name: "Tasks", rows: "Name|Hours\nOld|2", hidden: true}, page{name: "Rates", rows: "Name|Rate\nCrew|50", hidden: true})},
	} {
		c.check(t)
	}
	if _, err := Read("a.xlsx", []byte(one("Name|Hours\nA|3\nB|=SUM(C:XFD)"))); err == nil || !strings.Contains(err.Error(), "no stored value") {
		t.Errorf("got %v", err)
	}
}

func TestAWorkbookKeepsACellThatIsTooLongForIt(t *testing.T) {
	const many = 6000
	p := &project.Project{Tasks: []project.Task{{ID: 1, Name: strings.Repeat("é ", 40_000) + "end", People: []int{}}}}
	for id := 10_001; id <= 10_000+many; id++ {
		p.Tasks = append(p.Tasks, project.Task{ID: id, Name: fmt.Sprint(id), People: []int{}})
		p.Tasks[0].After = append(p.Tasks[0].After, project.Link{Task: id})
	}
	if again := reopen(t, &Document{Project: p}, ".xlsx").Project.Tasks[0]; len(again.After) != many || again.Name != p.Tasks[0].Name {
		t.Errorf("%d links and a name of %d bytes came back", len(again.After), len(again.Name))
	}
}
