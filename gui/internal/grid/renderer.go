package grid

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
)

var warningIcon = theme.NewErrorThemedResource(theme.WarningIcon())

// renderer paints the sheet from back to front. What lies on top hides what sticks out from under it.
type renderer struct {
	*sheet
	*painter
	paper, panel, rule, letters, faint, accent, tint color.Color
}

func (s *sheet) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{sheet: s, painter: &painter{}}
	r.Refresh()
	return r
}

func (r *renderer) Destroy()                     {}
func (r *renderer) Layout(fyne.Size)             {}
func (r *renderer) MinSize() fyne.Size           { return fyne.NewSize(200, headingHeight+2*rowHeight) }
func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *renderer) Refresh() {
	r.paper, r.panel, r.rule = theme.Color(theme.ColorNameBackground), theme.Color(theme.ColorNameHeaderBackground), theme.Color(theme.ColorNameSeparator)
	r.letters, r.faint, r.tint = theme.Color(theme.ColorNameForeground), theme.Color(widgets.ColorMuted), theme.Color(theme.ColorNameSelection)
	if r.accent = theme.Color(theme.ColorNamePrimary); !r.focused && !r.grid.editing {
		r.accent = theme.Color(theme.ColorNameDisabled)
	}
	r.begin()
	r.fill(box{0, 0, r.Size().Width, headingHeight}, r.panel)
	r.columns(cells.Span{First: r.frozen, Last: len(r.grid.columns) - 1})
	r.fill(box{0, 0, r.edges[r.frozen], r.Size().Height}, r.paper)
	r.columns(cells.Span{Last: r.frozen - 1})
	if r.shift > 0 {
		r.fill(box{r.edges[r.frozen] - 1, 0, 2, r.floor()}, r.rule)
	}
	r.handles()
	r.bars()
	r.fill(box{0, headingHeight - 1, r.Size().Width, 1}, r.rule)
	r.dropLine()
	r.scrollbars()
	r.editor()
	r.notice()
	canvas.Refresh(r.sheet)
}

func (r *renderer) columns(columns cells.Span) {
	for columns.Count() > 0 && r.box(cells.Cell{Column: columns.Last}).x >= r.pane {
		columns.Last--
	}
	for columns.Count() > 0 && columns.First >= r.frozen && r.box(cells.Cell{Column: columns.First}).right() <= r.edges[r.frozen] {
		columns.First++
	}
	if columns.Count() == 0 {
		return
	}
	g, rows := r.grid, r.inView()
	all := r.area(rows, columns)
	for column := columns.First; column <= columns.Last; column++ {
		if g.source.ReadOnly(column) {
			r.fill(r.area(rows, between(column, column)), r.panel)
		}
	}
	for row := rows.First; row <= rows.Last; row++ {
		if g.level(row).Heading {
			r.fill(box{all.x, r.y(row), all.width, rowHeight}, theme.Color(widgets.ColorPage))
		}
		r.fill(box{all.x, r.y(row+1) - 1, all.width, 1}, r.rule)
	}
	for row := rows.First; row <= rows.Last && !g.single(); row++ {
		if g.has(row) {
			r.fill(r.area(between(row, row), g.selectedColumns().Within(columns)), r.tint)
		}
	}
	for column := columns.First; column <= columns.Last; column++ {
		r.heading(column)
		r.fill(box{r.box(cells.Cell{Column: column}).right() - 1, 0, 1, max(all.bottom(), headingHeight)}, r.rule)
		for row := rows.First; row <= rows.Last; row++ {
			r.cell(cells.Cell{Row: row, Column: column})
		}
	}
	if rows.Has(g.at.Row) && columns.Has(g.at.Column) && !g.editing {
		b := r.box(g.at)
		if g.picksDate() {
			r.fill(box{b.right() - iconSize - inset, b.y, iconSize + inset - 1, rowHeight - 1}, r.paper)
			r.icon(theme.CalendarIcon(), b.right()-iconSize-4, b.y+rowHeight/2)
		}
		r.shape(box{b.x, b.y - 1, b.width, b.height + 1}, color.Transparent, r.accent, 2, 2)
	}
	if rows.Has(g.at.Row) && columns.Has(g.selectedColumns().Last) {
		r.shape(r.fillHandle(), r.accent, r.paper, 1, 0)
	}
}

// area is empty if either span is.
func (r *renderer) area(rows, columns cells.Span) box {
	if rows.Count() == 0 || columns.Count() == 0 {
		return box{}
	}
	first, last := r.box(cells.Cell{Row: rows.First, Column: columns.First}), r.box(cells.Cell{Row: rows.Last, Column: columns.Last})
	return box{first.x, first.y, last.right() - first.x, last.bottom() - first.y}
}

func (r *renderer) heading(column int) {
	g, b := r.grid, r.box(cells.Cell{Column: column})
	b.y, b.height = 0, headingHeight
	r.fill(b, r.panel)
	if r.hover == (hit{aHeading, cells.Cell{Column: column}}) {
		r.fill(b, r.tint)
	}
	b.x, b.width = b.x+inset, b.width-2*inset
	if g.Outline != nil {
		if badge := g.Outline.Badge(column); badge != nil {
			b.width -= iconSize
			r.icon(badge, b.right()+2, headingHeight/2)
		}
	}
	r.write(b, g.columns[column].Title, r.letters, true)
}

func (r *renderer) cell(cell cells.Cell) {
	g, b, lead := r.grid, r.box(cell), r.lead(cell)
	level := g.level(cell.Row)
	b.x, b.width = b.x+inset+lead, b.width-2*inset-lead
	if level.Heading && cell.Column == cells.NameColumn && b.width > 0 {
		arrow := theme.MenuDropDownIcon()
		if level.Folded {
			arrow = theme.MenuExpandIcon()
		}
		r.icon(arrow, b.x-iconSize-2, b.y+rowHeight/2)
	}
	if g.problem(cell) != "" {
		b.width -= iconSize
		r.icon(warningIcon, b.right()+2, b.y+rowHeight/2)
	}
	b.width = min(b.width, r.pane-b.x) // what the bars or the edge hide must not pass for the whole
	r.write(b, g.text(cell), r.letters, level.Heading)
}

// handles are the gutter, with a grip on the rows that can be dragged.
func (r *renderer) handles() {
	g, rows := r.grid, r.inView()
	r.fill(box{0, 0, gutter, r.y(rows.Last + 1)}, r.panel)
	for row := rows.First; row <= rows.Last; row++ {
		b, selected := box{0, r.y(row), gutter, rowHeight}, g.has(row)
		if r.fill(box{0, b.bottom() - 1, gutter, 1}, r.rule); selected {
			r.fill(b, r.tint)
		}
		if hovered := r.hover.Row == row && (r.hover.part == aCell || r.hover.part == aHandle); g.Outline != nil && row < g.source.Rows() && (hovered || selected) {
			for _, y := range [...]float32{8, 12, 16} {
				r.fill(box{5, b.y + y, 9, 1}, r.faint)
			}
		}
	}
	r.fill(box{gutter - 1, 0, 1, r.y(rows.Last + 1)}, r.rule)
}

// dropLine is as far in as the dragged rows would stand.
func (r *renderer) dropLine() {
	row, lower, carrying := r.drop()
	if !carrying {
		return
	}
	level, y := r.grid.level(row), r.y(row)
	if lower {
		if y += rowHeight; level.Heading && !level.Folded {
			level.Depth++
		}
	}
	x := r.edges[cells.NameColumn] + float32(indent*level.Depth)
	r.shape(box{x, y - 2, r.pane - x, 3}, r.accent, color.Transparent, 0, 1)
}

func (r *renderer) scrollbars() {
	const margin, thickness = 3, track - 5
	size, ink := r.Size(), theme.Color(theme.ColorNameScrollBar)
	r.fill(box{size.Width - track, headingHeight, track, size.Height - headingHeight}, r.paper)
	r.fill(box{size.Width - track, 0, track, headingHeight - 1}, r.panel)
	r.fill(box{0, r.floor(), size.Width, size.Height - r.floor()}, r.paper)
	if bar := r.down(); bar.Needed() {
		start, length := float32(bar.ThumbStart()), float32(bar.ThumbLength())
		r.shape(box{size.Width - track + margin, start, thickness, length}, ink, color.Transparent, 0, thickness/2)
	}
	if bar := r.across(); bar.Needed() {
		start, length := float32(bar.ThumbStart()), float32(bar.ThumbLength())
		r.shape(box{start, r.floor() + margin, length, thickness}, ink, color.Transparent, 0, thickness/2)
	}
}

func (r *renderer) editor() {
	e := r.grid.editor
	if !r.grid.editing {
		return
	}
	if r.place(e, r.editorBox()); len(e.suggestions) == 0 {
		if e.mixed {
			r.preview()
		}
		return
	}
	list := r.listBox()
	r.shape(list, theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameInputBorder), 1, 4)
	for i, suggestion := range e.suggestions {
		b := box{list.x, list.y + float32(i)*rowHeight, list.width, rowHeight}
		if i == e.suggested {
			r.shape(b, theme.Color(theme.ColorNameFocus), color.Transparent, 0, 4)
		}
		r.write(box{b.x + inset, b.y, b.width - 2*inset, b.height}, suggestion.Label, r.letters, false)
	}
}

// preview shows right-to-left text as it will read, above the entry, which sets its words from left to right.
func (r *renderer) preview() {
	text, b := r.grid.editor.Text, r.editorBox()
	b.width = min(max(b.width, textWidth(text, false)+3*inset), r.Size().Width)
	b.x, b.y, b.height = min(b.x, r.Size().Width-b.width), b.y-rowHeight, rowHeight
	r.shape(b, theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameInputBorder), 1, 4)
	r.write(box{b.x + inset, b.y, b.width - 2*inset, b.height}, text, r.letters, false)
}
