package grid

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// team is a grid of 100 people, whose rates are their numbers.
type team struct {
	cells.Table
	workspace *workspace.Workspace
	grid      *Grid
}

func newTeam(t *testing.T) *team {
	p := &project.Project{}
	for id := 1; id <= 100; id++ {
		p.Resources = append(p.Resources, project.Resource{ID: id, Name: fmt.Sprint("P", id), Rate: float64(id)})
	}
	s, window := &team{workspace: workspace.New(workspace.Opened(p, nil))}, test.NewTempApp(t).NewWindow("")
	s.Table = cells.People(s.workspace.State(), false)
	s.grid = New(s, window.Canvas(), Options{Frozen: 1})
	window.SetContent(s.grid)
	window.Resize(fyne.NewSize(500, 400))
	return s
}

func (s *team) change(edit func(*workspace.Draft) error) error {
	_, err := s.workspace.Change(edit)
	s.Table = cells.People(s.workspace.State(), false)
	s.grid.Reload()
	return err
}

func (s *team) Set(row, column int, block [][]string) error {
	return s.change(func(d *workspace.Draft) error { return s.Write(d, row, column, block) })
}

func (s *team) SetAll(rows cells.Rows, column int, line []string) error {
	return s.change(func(d *workspace.Draft) error { return s.Fill(d, rows, column, line) })
}

func (s *team) Remove(rows cells.Rows) error {
	return s.change(func(d *workspace.Draft) error { return s.Delete(d, rows) })
}

func (s *team) Now() time.Time { return time.Time{} }

func (s *team) copied() string {
	clipboard := test.NewClipboard()
	s.grid.copy(clipboard, false)
	return clipboard.Content()
}

func (s *team) drag(from, to fyne.Position) {
	event := &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: from}, Button: desktop.MouseButtonPrimary}
	s.grid.sheet.MouseDown(event)
	s.grid.sheet.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}})
	s.grid.sheet.MouseUp(event)
	s.grid.sheet.DragEnd()
}

func TestShiftSelectsARangeAndWholeRows(t *testing.T) {
	s, held := newTeam(t), shiftHeld
	t.Cleanup(func() { shiftHeld = held })
	s.grid.Select(2, 1)
	shiftHeld = func() bool { return true }
	for _, key := range []fyne.KeyName{fyne.KeyUp, fyne.KeyLeft} {
		s.grid.sheet.TypedKey(&fyne.KeyEvent{Name: key})
	}
	if got := s.copied(); got != "P2\t2\nP3\t3" {
		t.Errorf("copied %q", got)
	}
	s.grid.sheet.TypedRune(' ')
	s.grid.sheet.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDelete})
	if got := s.copied(); s.Rows() != 98 || got != "4" {
		t.Errorf("%d rows are left, and the cursor is on %q", s.Rows(), got)
	}
}

func TestTheCornerFillsDown(t *testing.T) {
	s := newTeam(t)
	s.grid.Select(1, 1)
	corner := s.grid.sheet.fillHandle()
	s.drag(fyne.NewPos(corner.x+2, corner.y+2), fyne.NewPos(0, corner.y+2*rowHeight))
	if got := s.copied(); got != "2\n2\n2" || s.Text(4, 1) != "5" {
		t.Errorf("the selection reads %q, and the next row %q", got, s.Text(4, 1))
	}
}

func TestTheCursorAndTheScrollBarReachEveryCell(t *testing.T) {
	s := newTeam(t)
	sheet, last := s.grid.sheet, cells.Cell{Row: 100, Column: len(s.Columns()) - 1}
	s.grid.Select(last.Row, last.Column)
	b := sheet.box(last)
	if got := sheet.cellAt(fyne.NewPos(b.x+1, b.y+1)); got != last || b.right() > sheet.pane || b.bottom() > sheet.floor() || sheet.box(cells.Cell{}).x != gutter {
		t.Errorf("the last cell is at %+v, where a click finds %v", b, got)
	}
	x := sheet.Size().Width - 3
	if s.drag(fyne.NewPos(x, sheet.floor()-5), fyne.NewPos(x, -50)); sheet.top != 0 {
		t.Errorf("the scroll bar led to row %d", sheet.top)
	}
}

func TestABlockSurvivesTheClipboard(t *testing.T) {
	for _, block := range [][][]string{{{"a"}}, {{""}}, {{"a"}, {""}}, {{""}, {"b", ""}}, {{`"Go" live`, `6" pipe`, `"x"`}}} {
		if got := splitBlock(joinBlock(block)); !reflect.DeepEqual(got, block) {
			t.Errorf("%q became %q", block, got)
		}
	}
}

func TestALongTextIsCutToItsCell(t *testing.T) {
	test.NewTempApp(t)
	for _, text := range []string{"Review the architecture", "WWWWWWWWiiiiiiiiiiii", strings.Repeat("é", 5000)} {
		if got := shorten(text, 90, false); !strings.HasSuffix(got, "…") || textWidth(got, false) > 90 || textWidth(got, false) < 60 {
			t.Errorf("%.30q became %q", text, got)
		}
	}
}

func (s *team) enter(text string) {
	for _, r := range text {
		s.grid.canvas.Focused().TypedRune(r)
	}
	s.grid.canvas.Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
}

func (s *team) click(b box) {
	event := &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(b.x+b.width/2, b.y+b.height/2)}, Button: desktop.MouseButtonPrimary}
	s.grid.sheet.MouseDown(event)
	s.grid.sheet.MouseUp(event)
}

func TestARefusedTextNeverSwallowsTheNextTyping(t *testing.T) {
	s := newTeam(t)
	s.click(s.grid.sheet.box(cells.Cell{Row: 2, Column: 1}))
	s.enter("dear")
	if n := s.grid.notice; n == nil || !strings.Contains(n.lines[0], "dear") || s.grid.sheet.noticeBox().y > s.grid.sheet.y(4) {
		t.Fatalf("the notice is %+v, want one under the cell", n)
	}
	s.enter("70")
	s.enter("dear")
	s.click(s.grid.sheet.box(cells.Cell{Row: 0, Column: 1}))
	if s.grid.notice == nil {
		t.Error("a click took the notice away with the text")
	}
	s.enter("50")
	if got := []string{s.Text(0, 1), s.Text(2, 1), s.Text(3, 1)}; !reflect.DeepEqual(got, []string{"50", "70", "4"}) {
		t.Errorf("the rates are %v", got)
	}
}

func TestADateThatReadsInTwoWaysOffersBoth(t *testing.T) {
	s := newTeam(t)
	if err := s.change(func(d *workspace.Draft) error { d.Start = time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC); return nil }); err != nil {
		t.Fatal(err)
	}
	s.grid.OnDateOrder = func(name string) {
		order, _ := notation.OrderNamed(name)
		s.workspace.DateOrder = order.InDoubt()
	}
	away := slices.IndexFunc(s.Columns(), func(c cells.Column) bool { return c.Title == "Away" })
	s.grid.Select(0, away)
	s.grid.canvas.Focus(s.grid.sheet)
	s.enter("12/2/2027")
	s.click(s.grid.sheet.readingBox(1))
	s.grid.Select(1, away)
	s.enter("3/4/2027")
	s.enter("31/3/2027")
	for r, want := range []string{"2027-12-02", "2027-03-04", "2027-03-31"} {
		if got := s.workspace.State().Project.Resources[r].Away; len(got) != 1 || got[0].FirstDay.Format(time.DateOnly) != want {
			t.Errorf("person %d is away %v, want %s", r+1, got, want)
		}
	}
}

func TestOnlyADoubleClickOpensACell(t *testing.T) {
	s := newTeam(t)
	rate := func(row int) box { return s.grid.sheet.box(cells.Cell{Row: row, Column: 1}) }
	s.click(rate(0))
	s.enter("10")
	s.click(rate(1)) // which Enter has selected
	s.enter("20")
	s.click(rate(2))
	s.grid.sheet.clicked.when = time.Now().Add(-doubleClickGap)
	s.click(rate(2))
	s.enter("30")
	s.click(rate(3))
	s.grid.sheet.clicked.when = time.Now().Add(time.Hour) // however slow the test is
	s.click(rate(3))
	s.enter("5")
	if got := []string{s.Text(0, 1), s.Text(1, 1), s.Text(2, 1), s.Text(3, 1)}; !slices.Equal(got, []string{"10", "20", "30", "45"}) {
		t.Errorf("the rates are %v", got)
	}
}

func (s *team) controlClick(row, column int) {
	b := s.grid.sheet.box(cells.Cell{Row: row, Column: column})
	event := &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(b.x+9, b.y+9)}, Button: desktop.MouseButtonPrimary, Modifier: control}
	s.grid.sheet.MouseDown(event)
	s.grid.sheet.MouseUp(event)
}

func TestControlSelectsRowsThatAreApart(t *testing.T) {
	s := newTeam(t)
	s.grid.Select(4, 1)
	for _, row := range []int{0, 6, 2, 6} { // a second click takes the row out
		s.controlClick(row, 1)
	}
	if got := s.copied(); got != "1\n3\n5" || !slices.Equal(s.grid.AsClicked(), []int{4, 0, 2}) {
		t.Errorf("copied %q of the rows %v", got, s.grid.AsClicked())
	}
	s.grid.runKeys(Key(control, fyne.KeyD))
	if got := s.Text(1, 1) + s.Text(2, 1) + s.Text(3, 1) + s.Text(4, 1); got != "2141" {
		t.Errorf("after filling down, the rates are %s", got)
	}
	if s.grid.paste("7\n8") == nil {
		t.Error("two lines were pasted over the gaps")
	}
	s.grid.Run(s.grid.Delete())
	if got := s.Text(0, 0) + s.Text(1, 0) + s.Text(2, 0); got != "P2P4P6" || !s.grid.single() {
		t.Errorf("%s are left, and %v selected", got, s.grid.rows())
	}
}

func TestOnlyADraggedWidthIsRemembered(t *testing.T) {
	s, widths := newTeam(t), map[string]float32{}
	s.grid.OnWidth = func(title string, width float32) { widths[title] = width }
	name := s.grid.sheet.box(cells.Cell{})
	s.drag(fyne.NewPos(name.right(), 9), fyne.NewPos(name.x+222, 9))
	if again := New(s, s.grid.canvas, Options{Widths: widths}); len(widths) != 1 || again.sheet.box(cells.Cell{}).width != 222 {
		t.Errorf("%v were remembered, and the names are %v wide", widths, again.sheet.box(cells.Cell{}).width)
	}
	if s.grid.sheet.fit(0); widths["Name"] != 0 {
		t.Errorf("a fitted column stays %v wide", widths["Name"])
	}
}

func TestColumnsGiveWayUntilAllShow(t *testing.T) {
	s := newTeam(t)
	if s.grid.Resize(fyne.NewSize(600, 400)); s.grid.sheet.overflow() > 0 {
		t.Errorf("the columns end at %v", s.grid.sheet.edges)
	}
}

func TestControlEnterWritesIntoAllTheSelectedRows(t *testing.T) {
	s := newTeam(t)
	s.grid.Select(0, 1)
	s.controlClick(2, 1)
	s.grid.sheet.TypedRune('9')
	s.grid.editor.TypedShortcut(Key(control, fyne.KeyReturn))
	if got := s.Text(0, 1) + s.Text(1, 1) + s.Text(2, 1); got != "929" || s.grid.editing {
		t.Errorf("the rates are %s", got)
	}
}

func TestAMenuKeepsTheKeyboardAfterTheClick(t *testing.T) {
	s := newTeam(t)
	s.click(box{gutter, 0, 60, headingHeight})
	s.grid.canvas.Unfocus() // as the desktop's driver does
	s.grid.sheet.Tapped(nil)
	if s.grid.canvas.Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape}); s.grid.canvas.Overlays().Top() != nil {
		t.Error("Escape left the menu open")
	}
}
