package format

import (
	"fmt"
	"strings"
	"testing"

	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// told has a line for each task: its group and name, length, crew, links and progress.
func told(p *project.Project) string {
	names := notation.NamesOf(p)
	var lines []string
	for i := range p.Tasks {
		t := &p.Tasks[i]
		line := fmt.Sprintf("%s: %s, %s", strings.Join(append(t.Group[:len(t.Group):len(t.Group)], t.Name), " > "),
			notation.FormatEstimate(notation.EstimateOf(p, t), notation.Hour, &p.Calendar), names.FormatNeeds(t.AllNeeds()))
		if t.After != nil {
			line += ", after " + notation.FormatPredecessors(t.After, p.StepMinutes(), &p.Calendar)
		}
		if t.Done() {
			line += ", done " + notation.FormatMoment(t.Progress.Finish, p.StepMinutes())
		} else if t.UnderWay() {
			line += ", " + notation.FormatMinutes(t.Remaining()*p.StepMinutes(), false, &p.Calendar) + " left"
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

type tableCase struct {
	name    string
	content string
	want    string // as told
	says    string // a part of a warning
	o       Options
}

func (c tableCase) check(t *testing.T) *Document {
	t.Helper()
	c.o.Minutes = true
	doc, err := read("plan.csv", c.content, c.o)
	if err != nil {
		t.Errorf("%s: %v", c.name, err)
		return &Document{Project: &project.Project{}}
	}
	if report := strings.Join(doc.Warnings, "\n"); told(doc.Project) != c.want || !strings.Contains(report, c.says) {
		t.Errorf("%s: got\n%s\nwant\n%s\nand %q in\n%s", c.name, told(doc.Project), c.want, c.says, report)
	}
	return doc
}

func TestEachToolsExport(t *testing.T) {
	for _, c := range []tableCase{
		{name: "a Jira export", content: `Summary,Issue key,Issue id,Issue Type,Status,Resolution,Assignee,Resolved,Original estimate,Remaining Estimate,Inward issue link (Blocks),Outward issue link (Blocks),Outward issue link (Blocks),Parent,Status Category
Till,T-1,11,Epic,Open,,,,,,,,,,To Do
Cart,T-2,12,Story,Signed off,Done,"Lead, web",02/Mar/27 3:00 PM,57600,0,,T-3,T-4,11,Done
Pay,T-3,13,Story,Peer check,,"Lead, web",,28800,7200,T-2,X-9,,11,In Progress
Tax,T-4,14,Story,Open,,,,,,,,,,To Do
Fax,T-5,15,Story,Closed,Won't Do,,,3600,,,T-4,,,Done`,
			want: "Till > Cart: 2d, Lead, web, done 2027-03-02\nTill > Pay: 1d, Lead, web, after 1, 2h left\nTax: 1d, anybody, after 1"},
		{name: "an Asana export", content: `Task ID,Created At,Completed At,Name,Section/Column,Assignee,Start Date,Due Date,Parent task,Blocked By (Dependencies),Blocking (Dependencies)
1.2E+15,2027-02-01,,"Plan, then cost",Office,Editor,2027-03-01,2027-03-02,,,Print
1.2E+15,2027-02-01,,Print,Doing,Printer,2027-03-03,2027-03-05,,"Plan, then cost",`,
			want: "Office > Plan, then cost: 2d, Editor\nPrint: 3d, Printer, after 1, 3d left"},
		{name: "a Trello export", content: `Card ID,Card Name,Members,Due Date,List Name,Archived,Start Date,Due Complete
a1,Order,"buyer, clerk",2027-03-02T23:00:00.000Z,Supplies,false,2027-03-01T08:00:00.000Z,true
a2,Old,,,Supplies,true,,false
a3,Count,clerk,,To Do,false,,false`,
			want: "Supplies > Order: 2d, buyer + clerk, done 2027-03-02\nCount: 1d, clerk"},
		{name: "a Linear export", content: `ID,Team,Title,Status,Estimate,Project,Assignee,Created,Started,Completed,Canceled,Blocked by
W-1,Web,Log in,Done,3,Site,dev,2027-02-01T10:00:00Z,2027-03-01T10:00:00Z,2027-03-02T10:00:00Z,,
W-2,Web,Log out,Todo,2,Site,dev,2027-02-01T10:00:00Z,,,,W-1
W-3,Web,Chat,Parked,2,Site,dev,2027-02-01T10:00:00Z,,,2027-02-02T10:00:00Z,`,
			want: "Site > Log in: 3h, dev, done 2027-03-02\nSite > Log out: 2h, dev, after 1"},
		{name: "a ClickUp export", content: `Task ID,Task Name,Status,Due Date,Due Date Text,Parent ID,Assignees,List Name,Time Estimated
x1,Launch,to do,,,null,[],Spring,
x2,Film,to do,1804132800000,"3/4/2027, 4:00:00 AM GMT+0",x1,"[Editor,Actor]",Spring,5400000`,
			want: "Spring > Launch > Film: 1.5h, Editor + Actor"},
		{name: "a monday.com export", content: `Board
Planning
Name,Subitems,Owner,Status,Timeline - Start,Timeline - End,Dependent On,Item ID (auto generated)
Scope,,Lead,Done,2027-03-01,2027-03-02,,7000000001
,,,,2027-03-01,2027-03-02,,

Making
Name,Subitems,Owner,Status,Timeline - Start,Timeline - End,Dependent On,Item ID (auto generated)
Build,Cut,,,,,Scope,7000000002
Subitems,Name,Owner,Status,Item ID (auto generated)
,Cut,Joiner,Working on it,7000000003`,
			want: "Planning > Scope: 2d, Lead, done 2027-03-02\nMaking > Build > Cut: 1d, Joiner, after 1, 1d left"},
		{name: "a GanttProject export", content: `ID,Name,Begin date,End date,Duration,Completion,Coordinator,Predecessors,Outline number,Resources,Assignments
0,Dig,2027-03-01,2027-03-04,4,25,Digger,,1,Digger,7:50.00
1,Set,2027-03-08,2027-03-08,1,0,,0-FS>P1D,2,,


ID,Name,Default role,Standard rate,Total cost,Total load
7,Digger,Default:0,320,640,2`,
			want: "Dig: 4d, Digger 50%, 3d left\nSet: 1d, nobody, after 1FS+1d", says: "rates that are given in days"},
		{name: "a Microsoft Project export", content: `Task Name,Duration,Predecessors,Resource Names
Shed,4 days,,
   Base,3 days,,
      Dig,2 days?,,"Digger[50%],Sand[2 t]"
      Cure,1 eday,2,
   Roof,30m,2SS+50%,Roofer[200%]`,
			want: "Shed > Base > Dig: 2d, Digger 50%\nShed > Base > Cure: 1ed, nobody, after 3\nShed > Roof: 30min, 2 × Roofer, after 3SS+1d"},
		{name: "a Microsoft Project export", content: workbookOf(t,
			page{name: "Task_Table", rows: "ID|Active|Name|Duration|Outline Level\n1|Yes|Check|1 day|1\n2|No|Drop|1 day|1\n3|Yes|Check|2 days|1"},
			page{name: "Resource_Table", rows: "ID|Name|Type|Max Units|Standard Rate\n1|Mason|Work|100%|$400.00/day\n2|Sand|Material||$3.00"},
			page{name: "Assignment_Table", rows: "Task Name|Resource Name|Work|Units\nCheck|Mason|8h|100%\nCheck|Sand|2 t|2 t\nCheck|Mason|8h|50%"}),
			want: "Check: 1d, Mason\nCheck: 2d, Mason 50%"},
		{name: "a Smartsheet export", content: workbookOf(t,
			page{name: "Fit-out", rows: "Task Name|Duration|Predecessors|Assigned To\nWalls|3d||\nPlaster|1d||Plasterer\nDry|e2d|2|", levels: map[int]uint8{3: 1, 4: 1}},
			page{name: "Comments"}),
			want: "Walls > Plaster: 1d, Plasterer\nWalls > Dry: 2ed, nobody, after 2"},
	} {
		if doc := c.check(t); doc.Source != c.name || !strings.HasSuffix(doc.Warnings[0], "read as "+c.name) {
			t.Errorf("%s was read as %q", c.name, doc.Source)
		}
	}
}

// Each table has a task A of two days, which is done on Tuesday 2 March 2027; a task B
// of three hours that starts a week after A does; and a cancelled task.
func TestEachLanguage(t *testing.T) {
	tables := map[string]string{
		"English":    "Task;Duration;Start;Predecessors;Owner;Status\nA;two days;Mon 1 March 2027;;P;Done\nB;3 hrs;;1SS+1 wk;P;To do\nC;;;;;Cancelled",
		"German":     "Vorgang;Dauer;Anfang;Vorgänger;Zuständig;Status\nA;2 Tage;Mo 1. Mrz 27;;P;erledigt\nB;3 Std.;;1AA+1 Woche;P;offen\nC;;;;;storniert",
		"French":     "Tâche;Durée;Début;Prédécesseurs;Responsable;État\nA;2 jours;lun. 1er mars 2027;;P;Terminé\nB;3 heures;;1DD+1 sm;P;À faire\nC;;;;;Annulé",
		"Spanish":    "Tarea;Duración;Comienzo;Predecesoras;Encargado;Estado\nA;2 días;lunes, 1 de marzo de 2027;;P;Hecho\nB;3 horas;;1CC+1 semana;P;Pendiente\nC;;;;;Cancelada",
		"Portuguese": "Tarefa;Duração;Início;Predecessoras;Responsável;Situação\nA;2 dias úteis;segunda-feira, 1 de março de 2027;;P;Concluída\nB;3 hrs;;1II+1 sem;P;A fazer\nC;;;;;Cancelado",
		"Italian":    "Attività;Durata;Inizio;Predecessori;Assegnatario;Stato\nA;2 g;lun 01/03/27;;P;Fatto\nB;3 ore;;1II+1 sett;P;Da fare\nC;;;;;Annullato",
		"Polish":     "Zadanie;Czas trwania;Rozpoczęcie;Poprzedniki;Wykonawca;Stan\nA;2 dni;pon, 1 marca 2027 r.;;P;Ukończone\nB;3 godz.;;1RR+1 tydz.;P;Do zrobienia\nC;;;;;Anulowane",
		"Russian":    "Задача;Длительность;Начало;Предшественники;Исполнитель;Статус\nA;2 дня;Пн 1 марта 2027 г.;;P;Готово\nB;3 часа;;1НН+1 нед;P;Новая\nC;;;;;Отменена",
		"Chinese":    "任务;工期;开始时间;前置任务;负责人;状态\nA;2 个工作日;2027年3月1日 星期一;;P;已完成\nB;3 工时;;1SS+1 周;P;未开始\nC;;;;;已取消",
		"Japanese":   "タスク名;期間;開始日;先行タスク;担当者;状態\nA;２日;27/03/01;;P;完了\nB;3時間;;1SS+1週間;P;未着手\nC;;;;;中止",
		"Korean":     "작업명;기간;시작일;선행 작업;담당자;상태\nA;2일;2027년 3월 1일 월요일;;P;완료\nB;3시간;;1SS+1주;P;예정\nC;;;;;취소",
	}
	for _, l := range language.All {
		tableCase{name: l.Name, content: tables[l.Name], want: "A: 2d, P, done 2027-03-02\nB: 3h, P, after 1SS+5d", says: "1 cancelled"}.check(t)
	}
}

func TestTablesThatPeopleMake(t *testing.T) {
	for _, c := range []tableCase{
		{name: "more words", content: "Work item title,Rough duration in weeks,Days late,Main owner\nDig,1,4,Crew\nFill,2,0,Crew", want: "Dig: 5d, Crew\nFill: 10d, Crew", says: "guessed"},
		{name: "values", content: "Code,Thing,Span,Needs\nA,Dig,2 days,\nB,Fill,1 day,A\nC,Rake,4h,\"A, B\"", want: "Dig: 2d, nobody\nFill: 1d, nobody, after 1\nRake: 4h, nobody, after 1, 2"},
		{name: "no estimates", content: "Task\nDig\nFill", want: "Dig: 1d, nobody\nFill: 1d, nobody", says: "2 tasks have no duration"},
		{name: "a default", content: "Task,Hours\nDig,2\nFill,TBD", o: Options{DefaultDuration: "4h"}, want: "Dig: 2h, nobody\nFill: 4h, nobody"},
		{name: "seconds", content: "Task,Duration\nDig,5400", o: Options{Unit: "seconds"}, want: "Dig: 1.5h, nobody"},
		{name: "numbers", content: "ID,Task,Days,After\n1.0,Yard,3,\n1.1,Dig,2,\n1.2,Fill,1,1.1\n2.0,Rest,1,1.0", want: "Yard > Dig: 2d, nobody\nYard > Fill: 1d, nobody, after 1\nRest: 1d, nobody, after 1, 2"},
		{name: "a parent with work", content: "WBS,Task,Days,After\n1,Dig,2,\n1.1,Shore,1,1", want: "Dig: 2d, nobody\nDig > Shore: 1d, nobody, after 1"},
		{name: "titles", content: "Task,Days,Who\nYard,,\nDig,2,A\nFill,1,A\nHouse,,\nPaint,1,B\n,,\nKey: A is the crew,,", want: "Yard > Dig: 2d, A\nYard > Fill: 1d, A\nHouse > Paint: 1d, B"},
		{name: "names", content: "Task,Hours,Who\nW,1,A/B\nX,1,A\nY,1,UI/UX und B\nZ,1,A or B\nAll,1,everyone", want: "W: 1h, A + B\nX: 1h, A\nY: 1h, UI/UX + B\nZ: 1h, A or B\nAll: 1h, A + B + UI/UX"},
		{name: "a range", content: "Task,Days,Optimistic,Pessimistic\nDig,3,2,4-6\nFill,1-3,,", want: "Dig: 3d (2d-6d), nobody\nFill: 1d-3d, nobody"},
		{name: "weeks by number", content: "Task,Start week,End week\nDig,1,2\nFill,3,3", want: "Dig: 10d, nobody\nFill: 5d, nobody"},
		{name: "one cell of dates", content: "Task,When\nDig,1 Mar - 3 Mar 2027\nFill,4 Mar - 8 Mar 2027", want: "Dig: 3d, nobody\nFill: 3d, nobody"},
		{name: "the order that fits", content: "Task,Days,Start,End\nDig,2,03/01/2027,03/02/2027", want: "Dig: 2d, nobody", says: "month first"},
		{name: "weekends", content: "Task,Days,Start,End\nDig,7,2027-03-01,2027-03-07", want: "Dig: 7d, nobody", says: "count weekends"},
		{name: "a Saturday", content: "Task,Start,End\nFair,2027-03-06,2027-03-06", want: "Fair: 1d, nobody", says: "become working days"},
		{name: "plain weeks", content: "Task,Duration,Start,End\nDig,2,2027-03-01,2027-03-12", want: "Dig: 10d, nobody", says: "taken as weeks"},
		{name: "fractions", content: "Task,Days,Start,Progress\nDig,2,2027-03-01,1\nFill,4,2027-03-03,0.25", want: "Dig: 2d, nobody, done 2027-03-02\nFill: 4d, nobody, 3d left"},
		{name: "a wiki", content: "| Task | Days |\n|---|--:|\n| Dig | 2 |", want: "Dig: 2d, nobody"},
		{name: "an odd extra", content: "Task,Days,Due\nDig,1,2027-03-05\nFill,1,2027-03-08\nRake,1,soon", want: "Dig: 1d, nobody\nFill: 1d, nobody\nRake: 1d, nobody", says: `"soon" in line 4`},
	} {
		c.check(t)
	}
}
