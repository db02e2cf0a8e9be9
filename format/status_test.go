package format

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"skillplan/validator"
)

func openText(t *testing.T, name, content string, o Options) (*Document, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return OpenWith(path, o)
}

func TestWhatIsLeftIsPlannedFromTheChosenDay(t *testing.T) {
	const table = "Name,Duration,Start,% Complete,Predecessors\nDig,2d,2027-03-01,100,\nLay,5d,2027-03-03,0,1\nFill,1d,2027-03-10,0,2\n"
	const xml = `<Project><StartDate>2027-03-01T09:00:00</StartDate><Tasks>
<Task><UID>1</UID><ID>1</ID><Name>Dig</Name><Duration>PT16H0M0S</Duration><Start>2027-03-01T08:00:00</Start><PercentComplete>100</PercentComplete>
<ActualStart>2027-03-01T08:00:00</ActualStart><ActualFinish>2027-03-02T18:00:00</ActualFinish></Task>
<Task><UID>2</UID><ID>2</ID><Name>Lay</Name><Duration>PT40H0M0S</Duration><Start>2027-03-03T08:00:00</Start></Task>
<Task><UID>3</UID><ID>3</ID><Name>Fill</Name><Duration>PT8H0M0S</Duration><Start>2027-03-10T08:00:00</Start>
<PredecessorLink><PredecessorUID>2</PredecessorUID><Type>1</Type></PredecessorLink></Task></Tasks></Project>`
	march := func(day int) time.Time { return time.Date(2027, 3, day, 0, 0, 0, 0, time.UTC) }
	for name, content := range map[string]string{"a.csv": table, "a.xml": xml} {
		for chosen, ends := range map[int]int{1: 10, 3: 10, 8: 15} {
			doc, err := openText(t, name, content, Options{Status: march(chosen), Minutes: true})
			if err != nil {
				t.Fatal(err)
			}
			p, s := doc.Project, &doc.Schedules[0]
			from, end := p.Clock().Start(p.Status.Step), p.Clock().Finish(p.Duration(s))
			if !doc.LastNews.Equal(march(3)) || from.Day() != max(chosen, 3) || end.Day() != ends || !validator.Check(p, s).Valid() || p.Tasks[2].EarliestStart != 0 {
				t.Errorf("%s from %d March: news %v, status %v, end %v, %+v", name, chosen, doc.LastNews, from, end, doc.Warnings)
			}
		}
	}
	for name, content := range map[string]string{
		"own-date.xml":    strings.Replace(xml, "<Tasks>", "<StatusDate>2027-03-03T08:00:00</StatusDate><Tasks>", 1),
		"no-progress.csv": strings.Replace(table, ",100,", ",0,", 1),
		"all-done.csv":    strings.ReplaceAll(table, ",0,", ",100,"),
	} {
		if doc, err := openText(t, name, content, Options{Status: march(22)}); err != nil || !doc.LastNews.IsZero() || doc.Project.Status.Date.Equal(march(22)) {
			t.Errorf("%s took the date: %v, %+v", name, err, doc)
		}
	}
}

func TestAPersonWithNoNameIsRefusedAsSuch(t *testing.T) {
	people := filepath.Join(t.TempDir(), "people.csv")
	if err := os.WriteFile(people, []byte("Name,Rate\n,10\n,20\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := openText(t, "a.csv", "Name,Duration\nDig,2h\n", Options{People: people}); err == nil || !strings.Contains(err.Error(), "line 2: a person has no name") {
		t.Error(err)
	}
}
