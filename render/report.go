package render

import (
	"errors"
	"io"
	"slices"
	"strings"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/report"
)

// Report writes one of Skillplan's own reports, such as the project's status, in the format
// of a file name's extension: .html or .pdf. If chart has a schedule, its Gantt chart
// follows, by task and with no slack, and its 80% date joins the figures. Its NoCosts holds either way.
// The warning is as that of [Unshown].
func Report(w io.Writer, extension string, content report.Page, chart Plan) (warning string, err error) {
	content = content.AsSaved(chart.NoCosts)
	var layout *gantt.Layout
	var facts []figure
	for _, fact := range content.Facts {
		facts = append(facts, figure(fact))
	}
	if chart.check() == nil {
		layout, facts = chart.layout(Options{By: ByTask, ChartOnly: true}), slices.Insert(facts, min(1, len(facts)), chart.likely()...)
	}
	switch strings.ToLower(extension) {
	case ".html":
		return "", writePage(w, "report", reportPage{newFrame(content.Title, layout), content, facts})
	case ".pdf":
		texts := reportTexts(content)
		if layout != nil {
			texts = append(texts, chart.usersTexts()...)
		}
		return unshown(texts), reportPDF(w, content, facts, layout)
	}
	return "", errors.New("a report can't be written as a " + extension + " file: use .html or .pdf")
}

type reportPage struct {
	frame
	Content report.Page
	Figures []figure
}

// reportPDF sets the sections that have the same columns in the same widths.
func reportPDF(w io.Writer, content report.Page, facts []figure, layout *gantt.Layout) error {
	b := newBooklet(content.Title)
	b.opening(content.Subtitle, nil)
	for line := range strings.Lines(content.Comment) {
		b.paragraph(line, false)
	}
	if content.Comment != "" {
		b.y += proseLine
	}
	b.figures(facts)
	b.paragraph(content.Cause, false)
	b.paragraph(content.Caution, true)
	alike := map[string]*table{}
	for _, section := range content.Sections {
		t, columns := tableOf(section), strings.Join(section.Columns, "\n")
		if all := alike[columns]; all != nil {
			all.Rows = append(all.Rows, t.Rows...)
		} else {
			alike[columns] = &t
		}
	}
	widths := map[string][]float64{}
	for columns, all := range alike {
		widths[columns] = b.columnWidths(*all)
	}
	for _, section := range content.Sections {
		if b.heading(section.Title, 0); len(section.Rows) == 0 {
			b.paragraph(section.Empty, false)
		}
		b.table(tableOf(section), widths[strings.Join(section.Columns, "\n")])
	}
	if layout != nil {
		b.chart(layout)
	}
	return b.pdf.Output(w)
}

func tableOf(section report.Section) (t table) {
	t.Title = section.Title
	for _, title := range section.Columns {
		t.Columns = append(t.Columns, column{Title: title})
	}
	for _, row := range section.Rows {
		t.Rows, t.Bad = append(t.Rows, row.Cells), append(t.Bad, row.Bad)
	}
	return t
}

func reportTexts(content report.Page) []string {
	texts := []string{content.Title, content.Subtitle, content.Caution, content.Comment, content.Cause}
	for _, section := range content.Sections {
		texts = append(texts, section.Title)
		for _, row := range section.Rows {
			texts = append(texts, row.Cells...)
		}
	}
	return texts
}
