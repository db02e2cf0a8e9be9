package language

var english = &Language{
	Name: "English",
	Headings: map[string]string{
		"id": "id|task id|issue key|activity id|no|nr|number|key|label|code|#|task no|task number|task #|task code|activity code|s no|" +
			"sr no|sl no|ref|item no|row|issue id|uid",
		"name": "task name|activity name|name|task|task title|title|name title|activity|tasks|activities|summary|subject|action item|" +
			"work item|task description|activity description|description|item|action|deliverable|work package|step|story|user story|" +
			"feature|job|event|milestone|phase|stage",
		"subtask": "subtask|sub activity|sub phase",
		"duration": "duration|hours|days|weeks|estimated hours|estimated days|estimated duration|planned duration|original duration|" +
			"working days|work days|length|months|minutes|most likely|expected time|time|hrs|dur|baseline duration",
		"work": "estimate|work|effort|original estimate|time estimate|estimated time|estimated effort|planned effort|man days|person days|" +
			"man hours|est|baseline work|baseline effort",
		"points": "story points|story point estimate|points",
		"skill":  "skill|skill needed|required skill|role|skills|required skills",
		"level":  "level|skill level",
		"predecessors": "predecessors|predecessor|predecessor ids|dependencies|dependency|depends on|after|blocked by|dependent on|depends|" +
			"immediate predecessors|prerequisites|prerequisite|preceded by|precedence|deps|pred|preds|waiting on",
		"successors": "successors|successor|blocks|blocking",
		"assignee": "assignee|assigned to|resource names|resource|resources|owner|person|who|responsible|assignees|assigned|owners|" +
			"resource name|people|members|team member|lead|pic|in charge|responsibility|project lead|task owner|task lead|" +
			"member|team members|resourcing|staff|staffing|personnel|done by|performed by|executor|worker|accountable|allocated to",
		"group":     "group|phase|stage|section|epic|workstream|work package|wp|category|module|milestone|sprint|section project|section column",
		"parent":    "parent id|parent key|parent|parent task|parent issue|parent task id|epic link",
		"outline":   "wbs|outline number|outline|bsi|wbs #|wbs number|wbs code|wbs id",
		"depth":     "outline level|level|indent|hierarchy level",
		"type":      "type|task type|issue type|work type|activity type|item type",
		"milestone": "milestone|is milestone",
		"summary":   "summary|is summary",
		"start": "start|start date|begin date|planned start|planned start date|scheduled start|begin|starts|starting date|start time|from|" +
			"target start|date|early start",
		"finish": "finish|finish date|end|end date|planned finish|planned end|planned end date|scheduled finish|ends|ending date|end time|to|" +
			"target end|until|early finish|last day|last",
		"dates":        "timeline|dates|date range|period|time frame|schedule|when|start and end|start end|start and finish|start finish|from to",
		"due":          "due|due date|deadline|target date|due on|due by",
		"earliest":     "earliest start|not before|start no earlier than|earliest begin",
		"status":       "status|state|task status|progress|done|completed|complete",
		"resolution":   "resolution",
		"percent":      "% complete|percent complete|% done|completion|progress|complete|completed|% completed|done|% work complete|pct|%",
		"actual-start": "actual start|actual start date|started|started at|started on",
		"actual-finish": "actual finish|actual end|actual finish date|actual end date|completed at|completed on|resolved|completion date|" +
			"date completed|completed date|completed|finished|closed|date done|date closed",
		"remaining":       "remaining|remaining duration|remaining estimate|remaining work|remaining hours|hours left",
		"spent":           "spent|time spent|actual duration|actual hours|actual work|effort spent",
		"low":             "low|optimistic|best case|minimum|min",
		"high":            "high|pessimistic|worst case|maximum|max",
		"fixed-cost":      "fixed cost",
		"baseline-start":  "baseline start",
		"baseline-finish": "baseline finish|baseline end",
		"active":          "active",
		"created":         "created|created at|created date|date created|creation date",
		"person-id":       "id|resource id|no|#",
		"updated":         "updated|last modified|date updated|last activity date",
		"person":          "name|person|resource|resource name|who|team member|member|employee|full name",
		"rate":            "rate|hourly rate|standard rate|std rate|salary|cost per hour|daily rate|day rate",
		"skills":          "skills|skill|roles|role",
		"away":            "away|absences|absence|holidays|vacation|leave|days off|booked",
		"units":           "units|max units|capacity|availability|fte|count",
		"speed":           "speed",
		"week":            "week|working week|working days",
		"kind":            "kind|type",
		"deployment":      "deployment cost|deployment|cost per use|cost use",
		"overtime":        "overtime rate|ovt rate",
		"total-cost":      "total cost",
		"total-load":      "total load",
	},
	Qualifiers: "var|since|actual|actuals|real|baseline|late|latest|remaining|left|spent|logged|created|updated|modified|variance|slack|float|delay|" +
		"overdue|total|cumulative|cost|rate|email|url|link|notes|comment|comments|count|last|cycle|sprint|project|birth|per|type|" +
		"reporter|creator",
	Units: [7]string{
		"h|hr|hrs|hour|hours", "d|dy|day|days", "w|wk|wks|week|weeks",
		"min|mins|minute|minutes", "sec|secs|second|seconds", "mo|mon|mons|mos|mth|mths|month|months",
		"y|yr|yrs|year|years",
	},
	Elapsed: "e*|elapsed *|calendar *",
	Working: "working *|work *|business *|man *|person *|full *|of a *",
	Numbers: []string{
		"half a|half an|half", "one|an|a", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
		"eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen", "twenty",
	},
	Weekdays: [7]string{"sunday", "monday", "tuesday", "wednesday|weds", "thursday", "friday", "saturday"},
	Months:   [12]string{"january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"},
	Noon:     [2]string{"am", "pm"},
	Links:    [4]string{"FS", "SS", "FF", "SF"},
	Terms: map[Term]string{
		Open: "to do|open|new|not started|not yet started|backlog|planned|ready|selected for development|triage|unstarted|" +
			"upcoming|scheduled|future task|future steps|up next",
		Waiting: "pending|reopened|incomplete|delayed|overdue|late|not finished|not finish|unfinished|not done|not complete|not completed",
		Blocked: "on hold|blocked|waiting|deferred|paused|stuck|impeded",
		UnderWay: "in progress|under way|doing|started|ongoing|active|wip|working on it|in review|review|code review|in testing|testing|qa|" +
			"in qa|in development|in process|reviewing|under review|stuck|partially complete",
		Health: "on track|at risk|off track",
		Done:   "done|complete|completed|finished|finish|closed|resolved|fixed|delivered|shipped|released|merged|deployed|achieved",
		Cancelled: "cancelled|canceled|won't do|won't fix|duplicate|rejected|declined|abandoned|dropped|obsolete|withdrawn|descoped|" +
			"cannot reproduce|not needed",
		Yes:         "yes|true|y|x|checked",
		No:          "no|false|n",
		Blank:       "none|n/a|tbd|tba|tbc|null|nil|nan|nat|unassigned|not assigned|unknown|not set|no dependencies|ongoing|continuous",
		Milestone:   "milestone|start milestone|finish milestone",
		Summary:     "summary|group|project|phase|section|wbs summary",
		Total:       "total|totals|sum|grand total|subtotal|total hours|total days|total duration",
		And:         "and",
		Actual:      "actual|actuals",
		WeekNumber:  "cw",
		Everybody:   "all|everyone|everybody|whole team|entire team|all members|all team members|full team|all team|team|the team",
		Equipment:   "equipment|machine",
		Material:    "material|cost",
		TaskSheet:   "tasks|task table",
		PeopleSheet: "people|resources|team|staff|resource table",
	},
}
