package projecttab

import (
	"cmp"
	"maps"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/notation"
)

// rearrange changes what the table shows, and not the project. The cursor stays with its task, if that still shows.
func (t *tasks) rearrange(change func()) {
	var mark cells.Mark
	if row := t.sheet.grid.Cursor().Row; row < t.Rows() {
		mark = t.Mark(row)
	}
	change()
	t.sheet.refresh()
	row := max(t.Find(mark), 0)
	if t.Arranged() != "" {
		row = 0 // what was asked for is at the top
	}
	t.sheet.grid.Follow(cells.Span{First: row, Last: row})
}

func (t *tasks) showAll() {
	t.rearrange(t.arrangement.ShowAll)
	t.search.SetText("")
}

// Fold implements grid.Outline.
func (t *tasks) Fold(row int, folded bool) {
	t.Tasks.Fold(row, folded)
	t.sheet.refresh()
}

// Badge implements grid.Outline.
func (t *tasks) Badge(column int) fyne.Resource {
	_, filtered := t.FilteredBy(column)
	switch sorted, descending := t.SortedBy(column); {
	case filtered:
		return theme.SearchIcon()
	case sorted && descending:
		return theme.MoveDownIcon()
	case sorted:
		return theme.MoveUpIcon()
	}
	return nil
}

// item does nothing once the table has changed behind its menu, as by a shortcut.
func (t *tasks) item(label string, action func()) *fyne.MenuItem {
	table := t.Tasks
	return fyne.NewMenuItem(label, func() {
		if t.Tasks == table {
			action()
		}
	})
}

func (t *tasks) viewItem(label string, checked bool, change func()) *fyne.MenuItem {
	item := t.item(label, func() { t.rearrange(change) })
	item.Checked = checked
	return item
}

func (t *tasks) editItem(label string, edit edit) *fyne.MenuItem {
	return t.item(label, func() {
		t.sheet.grid.Run(grid.Command{OnBlank: true, Do: func(cells.Rows) error { return t.sheet.change(edit) }})
	})
}

// HeadingMenu implements grid.Outline.
func (t *tasks) HeadingMenu(column int) []*fyne.MenuItem {
	sorted, descending := t.SortedBy(column)
	items := []*fyne.MenuItem{
		t.viewItem("Sort ascending", sorted && !descending, func() { t.Sort(column, false) }),
		t.viewItem("Sort descending", sorted && descending, func() { t.Sort(column, true) }),
	}
	if t.arrangement.Sorted() {
		items = append(items, t.editItem("Keep this order", t.keepOrder))
	}
	items = append(items, t.filterItem(column))
	if t.Arranged() != "" {
		items = append(items, t.item("Show all", t.showAll))
	}
	items = append(items, fyne.NewMenuItemSeparator())
	switch title := t.Columns()[column].Title; {
	case column < cells.NameColumn:
		items = append(items, t.editItem("Number the tasks in order", t.NumberInOrder))
	case column == cells.NameColumn:
		items = append(items, t.viewItem("Fold all groups", false, func() { t.FoldAll(true) }), t.viewItem("Unfold all groups", false, func() { t.FoldAll(false) }))
	default:
		items = append(items, t.columnItem("Hide this column", title, false))
	}
	return append(items, &fyne.MenuItem{Label: "Columns", ChildMenu: fyne.NewMenu("", t.columnItems()...)})
}

func (t *tasks) keepOrder(d *workspace.Draft) error {
	err := t.KeepOrder(d)
	if err == nil {
		t.arrangement.ShowAll()
	}
	return err
}

// filterItem lists a column's values, unless they are too many to choose from.
func (t *tasks) filterItem(column int) *fyne.MenuItem {
	const most = 60
	chosen, filtered := t.FilteredBy(column)
	items := []*fyne.MenuItem{t.viewItem("All", !filtered, func() { t.Unfilter(column) })}
	values := t.Values(column)
	if len(values) > most {
		values, items = nil, append(items, &fyne.MenuItem{Label: "For one value, right-click a cell that has it", Disabled: true})
	}
	for _, value := range values {
		items = append(items, t.viewItem(cmp.Or(value, "(empty)"), filtered && value == chosen, func() { t.Filter(column, value) }))
	}
	return &fyne.MenuItem{Label: "Show only", ChildMenu: fyne.NewMenu("", items...)}
}

func (t *tasks) columnItems() (items []*fyne.MenuItem) {
	for _, choice := range t.Choices() {
		item := t.columnItem(choice.Title, choice.Title, !choice.Shown)
		item.Checked = choice.Shown
		items = append(items, item)
	}
	return items
}

func (t *tasks) columnItem(label, title string, shown bool) *fyne.MenuItem {
	return t.item(label, func() {
		t.arrangement.ShowColumn(title, shown)
		t.editor.host.Jobs.Preferences.Update(func(v *preferences.Values) { v.Columns = maps.Clone(t.arrangement.Columns) })
		t.sheet.refresh()
		for column, c := range t.Columns() {
			if c.Title == title {
				t.sheet.grid.Select(t.sheet.grid.Cursor().Row, column)
			}
		}
	})
}

// CellMenu implements grid.Outline.
func (t *tasks) CellMenu(row, column int) (items []*fyne.MenuItem) {
	const most = 3
	for i, value := range t.ValuesAt(row, column) {
		if value != "" && column > cells.NameColumn && i < most {
			item := t.viewItem("Show only "+notation.Quote(value), false, func() { t.Filter(column, value) })
			item.Icon = theme.SearchIcon()
			items = append(items, item)
		}
	}
	return items
}
