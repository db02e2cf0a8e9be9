package table

import (
	"regexp"
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// tool describes one program's export. The zero value is a table that somebody made.
type tool struct {
	source string // for "read as …"
	// marks are headings that it all has. In these and in headings, "|" parts the
	// choices, and one that starts with "~" lists parts of a heading.
	marks    []string
	sheet    string            // that its workbook has, if that is a mark too
	headings map[string]string // by field; they come before the languages', and "" is none
	project  string            // heads the column that names each row's project

	perHour  float64 // how many of its plain durations make an hour; 0 leaves that to the heading
	order    notation.DateOrder
	subitems string // starts a row that heads the rows under the one above

	// A tracker lists issues: its times of day are no plans, its lists may be statuses,
	// and its links may lead out of the export or in a circle.
	tracker bool
	// A planner has scheduled its tasks: they take their durations whoever does them,
	// and one with no names needs nobody.
	planner   bool
	onePerson bool // a cell is one name, whatever is in it
}

// tools are tried in order.
var tools = []tool{
	{
		source: "a Jira export", tracker: true, onePerson: true, perHour: 3600, project: "project name",
		marks: []string{"issue key|work item key|vorgangsschlüssel|clé de ticket|clave de incidencia|chave da item|chave do item|" +
			"chiave ticket|klucz zgłoszenia|ключ задачи|ключ проблемы|问题关键字|事务密钥|課題キー|이슈 키"},
		headings: map[string]string{
			"id":           "issue key|work item key",
			"second-id":    "issue id|work item id|vorgangs-id|id de ticket|id de la incidencia|id da item|id ticket",
			"name":         "summary|zusammenfassung|résumé|resumen|resumo|riepilogo|podsumowanie|тема|概要|要約|요약",
			"work":         "original estimate",
			"status":       "status category|statuskategorie|catégorie d'état|categoría de estado|categoria do status|status|état|estado|stato|статус",
			"parent":       "parent key|parent|parent id|epic link|principal|übergeordnet|pai",
			"group":        "parent summary",
			"predecessors": "~inward blocks|~eingehend blocks|~entrant blocks|~entrada blocks|~outward depends",
			"successors":   "~outward blocks|~ausgehend blocks|~sortant blocks|~saliente blocks|~salida blocks|~saída blocks|~inward depends",
			"percent":      "",
			"duration":     "",
		},
	},
	{
		source: "an Asana export", tracker: true, onePerson: true, project: "projects",
		marks: []string{"task id", "created at", "completed at"},
		headings: map[string]string{
			"group": "section/column|column|section|projects", "parent": "parent task", "work": "estimated time", "status": "status|task progress",
			"predecessors": "blocked by (dependencies)", "successors": "blocking (dependencies)",
		},
	},
	{
		source: "a Trello export", tracker: true, project: "board name",
		marks: []string{"card name", "list name|card id|card url"},
		headings: map[string]string{
			"id": "card id", "name": "card name", "group": "list name", "status": "due complete", "assignee": "members", "archived": "archived",
		},
	},
	{
		source: "a Linear export", tracker: true, onePerson: true, project: "project",
		marks:    []string{"id", "team", "title", "status", "created|creator|cycle number"},
		headings: map[string]string{"points": "estimate", "group": "project", "resolution": "canceled"},
	},
	{
		source: "a ClickUp export", tracker: true, perHour: 3_600_000, order: notation.MonthFirst,
		marks: []string{"task id", "task name", "list name|space name|due date text|task content|task custom id|date created"},
		headings: map[string]string{
			"start": "start date text|start date", "due": "due date text|due date", "created": "date created text|date created",
			"work": "time estimated|time estimate", "spent": "time spent|time logged", "group": "list name|list", "points": "points estimate",
		},
	},
	{
		source: "a monday.com export", subitems: "subitems",
		marks: []string{"name", "item id (auto generated)|subitems|~timeline start"},
		headings: map[string]string{
			"id": "item id (auto generated)|item id", "start": "~timeline start", "finish": "~timeline end", "due": "due date|date",
		},
	},
	{
		source: "a GanttProject export", planner: true,
		marks: []string{"coordinator|verantwortlich|responsable|coordinador|coordenador|coordinatore|koordynator|координатор|协调者|協調者|責任者|코디네이터",
			"assignments|web link|outline number|gliederungsnr.|numéro hiérarchique|número de esquema|numero dello schema|" +
				"numer w konspekcie|структурный номер|大纲编号|大綱編號|アウトライン番号|개요 번호"},
		headings: map[string]string{
			"shares": "assignments", "assignee": "resources|ressourcen|ressources|recursos|risorse|osoby|исполнителей|资源|資源|リソース|자원",
		},
	},
	{
		source: "a Microsoft Project export", planner: true,
		marks: []string{"resource names|task mode|ressourcennamen|vorgangsmodus|noms ressources|mode tâche|nombres de los recursos|modo de tarea|" +
			"nomes dos recursos|modo da tarefa|nomi risorse|modalità attività|nazwy zasobów|tryb zadania|названия ресурсов|режим задачи|" +
			"资源名称|任务模式|資源名稱|リソース名|タスク モード|자원 이름|작업 모드"},
	},
	{source: "a Microsoft Project export", planner: true, sheet: "task table"},
	{
		source: "a Smartsheet export", planner: true, sheet: "comments",
		marks:    []string{"task name|primary|primary column|tasks"},
		headings: map[string]string{"name": "task name|primary|primary column|tasks"},
	},
}

func (t tool) headsSubitems(row sheet.Row) bool {
	return t.subitems != "" && language.Key(row.Cell(0)) == t.subitems
}

func toolOf(headings []heading, sheets []*sheet.Sheet) tool {
	for _, t := range tools {
		lacks := func(mark string) bool { return len(headed(headings, mark)) == 0 }
		named := func(s *sheet.Sheet) bool {
			return strings.TrimRight(language.Key(s.Name), "1") == language.Key(t.sheet)
		}
		if !slices.ContainsFunc(t.marks, lacks) && (t.sheet == "" || slices.ContainsFunc(sheets, named)) {
			return t
		}
	}
	return tool{}
}

// headed returns the columns that have any of a tool's headings, in the order of those.
func headed(headings []heading, list string) (columns []int) {
	for wanted := range language.Each(list) {
		key, parts := language.Key(wanted), []string(nil)
		if wanted[0] == '~' {
			parts = language.Words(wanted)
		}
		for column, h := range headings {
			if parts == nil && h.whole == key || parts != nil && !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(h.whole, part) }) {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

var loneM = regexp.MustCompile(`(\d ?e?)m\b`)

// minutesSpelt is for the programs, in all of which "30m" is minutes and not months.
func minutesSpelt(cell string) string {
	if !strings.Contains(cell, "m") {
		return cell
	}
	return loneM.ReplaceAllString(cell, "${1}min")
}
