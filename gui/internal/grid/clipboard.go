package grid

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"

	"skillplan/gui/internal/workspace/cells"
)

// line is the selected cells of a row.
func (g *Grid) line(row int) (texts []string) {
	for columns := g.selectedColumns(); columns.Count() > 0; columns.First++ {
		texts = append(texts, g.text(cells.Cell{Row: row, Column: columns.First}))
	}
	return texts
}

// copy passes over the headings in a range, as a paste does.
func (g *Grid) copy(clipboard fyne.Clipboard, cut bool) {
	rows := g.filledRows()
	if g.copied = ""; len(rows) == 0 {
		return
	}
	if g.wholeRows && g.Outline != nil {
		g.copied = joinBlock(g.Outline.CopyRows(rows, cut))
		clipboard.SetContent(g.copied)
		return
	}
	var block [][]string
	for _, row := range rows {
		if len(rows) == 1 || !g.level(row).Heading {
			block = append(block, g.line(row))
		}
	}
	clipboard.SetContent(joinBlock(block))
}

// cut leaves whole rows until they are pasted: a move keeps all that names them.
func (g *Grid) cut(clipboard fyne.Clipboard) error {
	if g.copy(clipboard, true); g.wholeRows && g.Outline == nil {
		return errors.New("the rows of this table do not move, so they were only copied")
	} else if g.wholeRows {
		return nil
	}
	return g.clear()
}

func (g *Grid) clear() error {
	switch rows, columns := g.filledRows(), g.selectedColumns(); {
	case len(rows) == 0 || g.single() && g.text(g.at) == "":
		return nil
	case g.single():
		return g.write("")
	default:
		return g.source.SetAll(rows, columns.First, make([]string, columns.Count()))
	}
}

// write sets the cell at the cursor.
func (g *Grid) write(text string) error {
	if err := g.writable(); err != nil {
		return err
	}
	return g.source.Set(g.at.Row, g.at.Column, [][]string{{text}})
}

func (g *Grid) writable() error {
	if g.source.ReadOnly(g.at.Column) {
		return errors.New(g.source.Help(g.source.Rows(), g.at.Column))
	} else if g.level(g.at.Row).Heading && g.at.Column != cells.NameColumn {
		return cells.ErrHeading
	}
	return nil
}

// paste repeats one line down the selected rows, and one cell across them too.
func (g *Grid) paste(text string) error {
	rows, columns := g.rows(), g.selectedColumns()
	if g.wholeRows {
		columns.First = g.at.Column
	}
	if text == g.copied && text != "" {
		if done, err := g.Outline.PasteRows(rows[0]); done {
			return err
		}
		rows = cells.Rows{g.source.Rows()} // they are gone, and overwrite no others
	}
	switch block := splitBlock(text); {
	case len(block) == 0:
		return nil
	case len(block) > 1 && len(rows.Runs()) > 1:
		return errors.New("several lines cannot go into rows that are apart; select the cell where they begin")
	case len(block) > 1 || len(g.filledRows()) == 0:
		return g.source.Set(rows[0], columns.First, block)
	case len(block[0]) == 1 && (g.single() || g.wholeRows):
		return g.write(block[0][0])
	case len(block[0]) == 1:
		return g.source.SetAll(g.filledRows(), columns.First, slices.Repeat(block[0], columns.Count()))
	default:
		return g.source.SetAll(g.filledRows(), columns.First, block[0])
	}
}

// fillDown repeats the first selected row in the others or, in one row, the row above.
func (g *Grid) fillDown(rows cells.Rows) error {
	from := rows[0] - 1
	for from >= 0 && g.level(from).Heading {
		from--
	}
	if len(rows) > 1 {
		if rows = slices.DeleteFunc(rows, func(row int) bool { return g.level(row).Heading }); len(rows) > 0 {
			from, rows = rows[0], rows[1:]
		}
	}
	if from < 0 || len(rows) == 0 || g.wholeRows {
		return errors.New("select a cell and those under it that are to be the same")
	}
	return g.source.SetAll(rows, g.selectedColumns().First, g.line(from))
}
