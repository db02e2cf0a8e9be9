package reportview

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"skillplan/internal/report"
)

func TestALongNoteGoesOnOverSeveralLines(t *testing.T) {
	test.NewTempApp(t)
	l, shown := NewList(), ""
	l.Set([]report.Section{{Title: "Also", Columns: []string{"Note"}, Rows: []report.Row{{Cells: []string{strings.Repeat("Pack the van, ", 20)}}}}})
	for _, line := range l.lines[1:] {
		shown += line.Cells[0]
	}
	if len(l.lines) != 4 || strings.Count(shown, "van,") != 20 {
		t.Errorf("the note takes %d lines, and reads %q", len(l.lines)-1, shown)
	}
}
