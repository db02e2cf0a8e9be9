package importview

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
)

// mender is the strip under the table, in which one cell is typed afresh or left out.
type mender struct {
	content       *fyne.Container
	cell          *format.Cell // nil while it only gives advice
	advice, title *widgets.Text
	editor        *fyne.Container
	field         *widgets.Field
	restore, next *widget.Button
}

func newMender(mend func(format.Cell, string), restore, next func(format.Cell)) *mender {
	m := &mender{advice: widgets.Note("").Wrapped(), title: widgets.Body("").Wrapped(), field: widgets.NewField("Cell", "")}
	withCell := func(act func(format.Cell)) func() {
		return func() {
			if m.cell != nil {
				act(*m.cell)
			}
		}
	}
	use := withCell(func(cell format.Cell) { mend(cell, strings.TrimSpace(m.field.Text)) })
	m.field.OnSubmitted = func(string) { use() }
	m.restore, m.next = widget.NewButton("As in the file", withCell(restore)), widget.NewButton("Next", withCell(next))
	buttons := widgets.Row(6, widget.NewButton("Use this", use), widget.NewButton("Leave it out", withCell(func(cell format.Cell) { mend(cell, "") })), m.restore, m.next)
	m.editor = widgets.Callout(widgets.Column(6, m.title, widgets.Frame(nil, nil, nil, buttons, m.field)))
	m.content = widgets.Column(0, m.advice, m.editor)
	return m
}

func (m *mender) rest(advice string) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(m.field); canvas != nil && canvas.Focused() == m.field {
		canvas.Unfocus()
	}
	m.cell = nil
	m.advice.Set(advice)
	m.arrange()
}

func (m *mender) offer(cell format.Cell, row int, heading, text string, mended bool) {
	m.title.Colored(theme.ColorNameForeground).Set(fmt.Sprintf("Row %d, %s. What you type here goes into the project, and not into the file.", row, oneLine(heading)))
	m.next.Hide()
	m.edit(cell, text, mended)
}

func (m *mender) offerFault(fault format.Fault, row, place, faults int, mended bool) {
	title := fmt.Sprintf("Row %d, %s: %s. Mend it, or the import goes without it.", row, oneLine(fault.Heading), fault.Cause)
	if widgets.SetVisible(m.next, faults > 1); faults > 1 {
		title += fmt.Sprintf(" (%d of %d)", place+1, faults)
	}
	m.title.Colored(theme.ColorNameError).Set(title)
	m.edit(fault.Cell, fault.Text, mended)
}

func (m *mender) edit(cell format.Cell, text string, mended bool) {
	m.cell = &cell
	m.field.SetText(text)
	widgets.SetVisible(m.restore, mended)
	m.arrange()
}

func (m *mender) arrange() {
	widgets.SetVisible(m.advice, m.cell == nil)
	widgets.SetVisible(m.editor, m.cell != nil)
	m.content.Refresh()
}
