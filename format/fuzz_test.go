package format

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"skillplan/project"
	"skillplan/validator"
)

func seed(t testing.TB, name string) []byte {
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func written(t testing.TB, doc *Document, extension string) ([]byte, error) {
	w, err := writerFor(extension)
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	err = w.write(&out, "a"+extension, doc, SaveOptions{})
	return out.Bytes(), err
}

// readsBack checks that whatever is read is sound, that it saves and opens
// unchanged, and that each export opens with the same tasks and hours.
func readsBack(t *testing.T, content []byte) { readsBackWith(t, content, Options{}) }

// importsBack also reads as the import page does.
func importsBack(t *testing.T, content []byte) {
	readsBack(t, content)
	readsBackWith(t, content, Options{Minutes: true, SkipFaults: true})
}

func readsBackWith(t *testing.T, content []byte, o Options) {
	doc, err := read("a", string(content), o)
	if err != nil {
		if _, named := errors.AsType[*Error](err); !named {
			t.Fatalf("an error that names no file: %v", err)
		}
		return
	}
	if err := doc.Project.Check(); err != nil {
		t.Fatalf("a faulty project was read: %v", err)
	}
	for i := range doc.Schedules {
		validator.Check(doc.Project, &doc.Schedules[i])
	}
	saved, err := written(t, doc, ".skillplan")
	if err != nil {
		t.Fatal(err)
	}
	again, err := Read("a", saved)
	if err != nil {
		t.Fatalf("%v in\n%s", err, saved)
	}
	if resaved, _ := written(t, again, ".skillplan"); !bytes.Equal(saved, resaved) || again.Project.Facts() != doc.Project.Facts() {
		t.Fatalf("saved as\n%s\nand then as\n%s", saved, resaved)
	}
	for _, extension := range []string{".def", ".xml", ".csv"} {
		exported, err := written(t, &Document{Project: doc.Project}, extension)
		if extension == ".csv" && doc.Project.Facts().SkillTypes+len(doc.Project.Resources) > 0 {
			continue // it would need its table of people
		} else if extension == ".def" && slices.ContainsFunc(doc.Project.Tasks, func(t project.Task) bool { return t.Elapsed }) {
			continue // it has only hours of work
		} else if err != nil {
			continue // refusing is allowed; writing what cannot be read is not
		}
		again, err := read("a", string(exported), Options{Minutes: doc.Project.StepMinutes() < 60})
		if err != nil {
			t.Fatalf("%s: %v in\n%s", extension, err, exported)
		}
		if got, want := again.Project.Facts(), doc.Project.Facts(); got.Tasks != want.Tasks ||
			again.Project.InHours(got.WorkHours) != doc.Project.InHours(want.WorkHours) && (extension != ".def" || doc.Project.StepMinutes() == 60) {
			t.Fatalf("%s: %+v became %+v in\n%s", extension, want, got, exported)
		}
	}
}

func FuzzDef(f *testing.F) {
	f.Add(seed(f, "shop.def"))
	f.Add([]byte("jobs (incl. supersource/sink ): 3\nPRECEDENCE RELATIONS:\njobnr. #modes #successors successors\n1 1 1 2\n2 1 1 3\n3 1 0\n****\n" +
		"REQUESTS/DURATIONS:\njobnr. mode duration R 1\n----\n1 1 0 0\n2 1 4 1\n3 1 0 0\n****\n"))
	f.Fuzz(readsBack)
}

func FuzzSkillplan(f *testing.F) {
	f.Add(seed(f, "version-1.skillplan"))
	f.Add(seed(f, "version-1-dated.skillplan"))
	f.Add(seed(f, "version-2.skillplan"))
	f.Fuzz(readsBack)
}

func FuzzTable(f *testing.F) {
	f.Add([]byte(taskTable))
	f.Add([]byte("WBS;Task;Days;Owner;Start;Finish;After;Earliest start\n1;All;;;;;;\n1.1;Dig;1,5;A, B;13/01/2027;;;8h\n1.2;Fill;;A[50%];2027-01-14;2027-01-15;Dig FF-1d;2027-02-01\n"))
	f.Add([]byte("Issue key,Summary,Status,Assignee,Updated,Resolved,Original estimate,Parent,Inward issue link (Blocks)\nT-1,Dig,Done,A,02/Mar/27 3:00 PM,,3600,,\nT-2,Sow,In Progress,B,,,,T-1,T-3\nT-3,Reap,To Do,,,,60,,\n"))
	f.Add([]byte("Task,,Owner,W1,,W2,W3,W4,W5\nShed,,,x,x,x\n,Dig,A,x\n,Fill,All,,x,x\n"))
	f.Add([]byte("Task,Subtask,Actual,,%,1/3/27,8/3/27,15/3/27,22/3/27,29/3/27\nShed,Dig,2027-03-01,2027-03-02,,x\n,Fill,,,50,,x,x\n"))
	f.Fuzz(importsBack)
}

// FuzzWorkbook changes a sheet and the styles before they are packed, as checksums would stop any change after.
func FuzzWorkbook(f *testing.F) {
	packed := workbookOf(f, page{name: "Plan", merged: []string{"B3:B4"}, levels: map[int]uint8{4: 1},
		rows: "Task|Owner|Hours|W1|W2|W3|W4|W5\n*Shed|||#|#\nDig|A|0.3125@h:mm|#\nFill||=C3*2||#"})
	book, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	if err != nil {
		f.Fatal(err)
	}
	const sheet, styles = "xl/worksheets/sheet1.xml", "xl/styles.xml"
	sheetSeed, errSheet := fs.ReadFile(book, sheet)
	stylesSeed, errStyles := fs.ReadFile(book, styles)
	if err := errors.Join(errSheet, errStyles); err != nil {
		f.Fatal(err)
	}
	f.Add(sheetSeed, stylesSeed)
	f.Fuzz(func(t *testing.T, cells, looks []byte) {
		var content bytes.Buffer
		changed, archive := map[string][]byte{sheet: cells, styles: looks}, zip.NewWriter(&content)
		for _, part := range book.File {
			var err error
			if inside, isChanged := changed[part.Name]; !isChanged {
				err = archive.Copy(part)
			} else if w, failed := archive.CreateHeader(&zip.FileHeader{Name: part.Name}); failed == nil {
				_, err = w.Write(inside)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if err := archive.Close(); err != nil {
			t.Fatal(err)
		}
		importsBack(t, content.Bytes())
	})
}

func FuzzXML(f *testing.F) {
	exported, err := written(f, mustRead(f, string(seed(f, "version-1-dated.skillplan"))), ".xml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(exported)
	f.Add([]byte(plan("<Calendars><Calendar><UID>1</UID><Exceptions><Exception><TimePeriod><FromDate>2027-01-01</FromDate><ToDate>2027-03-01</ToDate></TimePeriod><Type>5</Type></Exception></Exceptions></Calendar></Calendars>",
		"<UID>1</UID><Duration>PT8H</Duration><DurationFormat>8</DurationFormat>", "<UID>2</UID><PredecessorLink><PredecessorUID>1</PredecessorUID><LinkLag>50</LinkLag><LagFormat>19</LagFormat></PredecessorLink>")))
	if exported, err = written(f, mustRead(f, string(seed(f, "version-2.skillplan"))), ".xml"); err != nil {
		f.Fatal(err)
	}
	f.Add(exported)
	f.Fuzz(importsBack)
}

func FuzzSol(f *testing.F) {
	p := mustRead(f, string(seed(f, "shop.def"))).Project
	f.Add(seed(f, "shop.sol"))
	f.Add([]byte("Time;Resource assignments\n1;5-1;1-12\n"))
	f.Fuzz(func(t *testing.T, content []byte) {
		s, _, err := readSchedule("a", string(content), p)
		if err != nil || len(s.Assignments) == 0 {
			return
		}
		report := validator.Check(p, s)
		saved, err := written(t, &Document{Schedules: []project.Schedule{*s}}, ".sol")
		if err != nil {
			return
		}
		again, _, err := readSchedule("a", string(saved), p)
		if err != nil || !reflect.DeepEqual(tally(again), tally(s)) || validator.Check(p, again).Valid() != report.Valid() {
			t.Fatalf("%v: %v became %v", err, s, again)
		}
	})
}

func tally(s *project.Schedule) map[project.Assignment]int {
	counts := map[project.Assignment]int{}
	for _, a := range s.Assignments {
		counts[a]++
	}
	return counts
}

func TestTheDatedSampleOfVersion1OpensWhole(t *testing.T) {
	sample := seed(t, "version-1-dated.skillplan")
	doc := mustRead(t, string(sample))
	// Monday has 7.5 hours and Tuesday 4, Monday the 11th is a holiday, and the person is away on the 5th.
	p, report := doc.Project, validator.Check(doc.Project, doc.last())
	if p.Deadline != 15 || p.Tasks[1].EarliestStart != 12 || report.Duration != 15 || report.Cost != 110 || len(doc.Warnings) > 0 {
		t.Errorf("%+v, %+v, %v", p, report, doc.Warnings)
	}
	if saved, _ := written(t, doc, ".skillplan"); !bytes.Equal(saved, sample) {
		t.Errorf("it is saved as\n%s", saved)
	}
}
