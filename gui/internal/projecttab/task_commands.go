package projecttab

import (
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/words"
)

// clip is the rows that were last copied or cut.
type clip struct {
	rows cells.Clip
	cut  bool
}

// addCommands gives the grid what can be done with tasks, and returns the buttons for it.
func (t *tasks) addCommands() (buttons []fyne.CanvasObject) {
	const control = fyne.KeyModifierShortcutDefault
	// Microsoft Project has these with Shift, which some desktops keep for themselves.
	alt := func(key fyne.KeyName) []fyne.Shortcut {
		return []fyne.Shortcut{grid.Key(fyne.KeyModifierAlt, key), grid.Key(fyne.KeyModifierAlt|fyne.KeyModifierShift, key)}
	}
	moving := func(edit func(*cells.Tasks, *workspace.Draft, cells.Rows) error) func(cells.Rows) error {
		return func(rows cells.Rows) error {
			return t.move(rows, func(d *workspace.Draft) error { return edit(t.Tasks, d, rows) })
		}
	}
	var (
		insert = grid.Command{Label: "Insert row above", Icon: theme.ContentAddIcon(), Keys: []fyne.Shortcut{grid.Key(0, fyne.KeyInsert), grid.Key(control, fyne.KeyI)}, Do: t.insert, OnBlank: true}
		up     = grid.Command{Label: "Move up", Icon: theme.MoveUpIcon(), Keys: alt(fyne.KeyUp), Do: moving((*cells.Tasks).MoveUp)}
		down   = grid.Command{Label: "Move down", Icon: theme.MoveDownIcon(), Keys: alt(fyne.KeyDown), Do: moving((*cells.Tasks).MoveDown)}
		in     = grid.Command{Label: "Indent", Icon: theme.NavigateNextIcon(), Keys: alt(fyne.KeyRight), Do: t.indent}
		out    = grid.Command{Label: "Outdent", Icon: theme.NavigateBackIcon(), Keys: alt(fyne.KeyLeft), Do: moving((*cells.Tasks).Outdent)}
		group  = grid.Command{Label: "Put in a new group", Icon: theme.FolderNewIcon(), Keys: []fyne.Shortcut{grid.Key(control|fyne.KeyModifierShift, fyne.KeyG)}, Do: t.group}
		link   = grid.Command{Label: "Link in order", Icon: theme.MailAttachmentIcon(), Keys: []fyne.Shortcut{grid.Key(control, fyne.KeyL)}, Do: t.link}
		unlink = grid.Command{Label: "Unlink", Icon: theme.ContentClearIcon(), Keys: []fyne.Shortcut{grid.Key(control|fyne.KeyModifierShift, fyne.KeyL)}, Do: moving((*cells.Tasks).Unlink)}
		who    = grid.Command{Label: "Choose who…", Icon: theme.AccountIcon(), Do: t.chooseWho}
	)
	g := t.sheet.grid
	g.Commands = []grid.Command{insert, up, down, {}, in, out, group, {}, link, unlink, who}
	for _, button := range []*widget.Button{
		g.Button("Insert row", insert), g.Button("Delete row", g.Delete()), g.Button("", up), g.Button("", down),
		g.Button(out.Label, out), g.Button(in.Label, in), g.Button("Link", link), g.Button(who.Label, who),
	} {
		button.Importance = widget.LowImportance
		buttons = append(buttons, button)
	}
	return buttons
}

// move makes an edit, and keeps the rows selected wherever it takes them.
func (t *tasks) move(rows cells.Rows, edit edit) error {
	var runs [][2]cells.Mark
	for _, run := range rows.Runs() {
		runs = append(runs, [2]cells.Mark{t.Mark(run.First), t.Mark(run.Last)})
	}
	if err := t.editor.change(edit); errors.Is(err, cells.ErrStays) {
		return nil
	} else if err != nil {
		return err
	}
	t.follow(runs...)
	return nil
}

// follow shows the changed project, and selects runs of rows, each given by its ends.
func (t *tasks) follow(runs ...[2]cells.Mark) {
	for _, ends := range runs {
		t.arrangement.Reveal(t.editor.project(), ends[0])
	}
	t.sheet.refresh()
	var spans []cells.Span
	for _, ends := range runs {
		from, to := t.Find(ends[0]), t.Find(ends[1])
		spans = append(spans, cells.Span{First: min(from, to), Last: max(from, to)})
	}
	t.sheet.grid.Follow(spans[0], spans[1:]...)
}

func (t *tasks) link(cells.Rows) error {
	return t.sheet.change(func(d *workspace.Draft) error { return t.Link(d, t.sheet.grid.AsClicked()) })
}

func (t *tasks) insert(rows cells.Rows) error {
	var ids []int
	err := t.sheet.change(func(d *workspace.Draft) (err error) {
		ids, err = t.Insert(d, rows)
		return err
	})
	if err == nil {
		t.sheet.grid.Select(t.Find(cells.Mark{ID: ids[0]}), cells.NameColumn)
	}
	return err
}

func (t *tasks) indent(rows cells.Rows) error {
	var made bool
	err := t.move(rows, func(d *workspace.Draft) (err error) {
		made, err = t.Indent(d, rows)
		return err
	})
	if made && err == nil {
		t.nameGroup(rows[0])
	}
	return err
}

func (t *tasks) group(rows cells.Rows) error {
	err := t.move(rows, func(d *workspace.Draft) error { return t.Group(d, rows) })
	if err == nil {
		t.nameGroup(rows[0])
	}
	return err
}

// nameGroup opens the heading that has just taken the place of a row.
func (t *tasks) nameGroup(row int) {
	t.sheet.grid.Select(row, cells.NameColumn)
	t.sheet.grid.Rename()
}

func (t *tasks) chooseWho(cells.Rows) error {
	row := min(t.sheet.grid.Cursor().Row, t.Rows()-1)
	if t.Level(row).Heading {
		return errors.New("select a task, as a group has no people of its own")
	}
	chooseCrew(t.sheet, t.Place(row))
	return nil
}

// Drop implements grid.Outline.
func (t *tasks) Drop(rows cells.Rows, row int, lower bool) error {
	return t.move(rows, func(d *workspace.Draft) error { return t.Tasks.Drop(d, rows, row, lower) })
}

// CopyRows implements grid.Outline.
func (t *tasks) CopyRows(rows cells.Rows, cut bool) [][]string {
	t.clip = clip{t.Clip(rows), cut}
	if count := words.Count(len(t.clip.rows), "task", "tasks"); cut {
		t.editor.host.Say("Paste to move " + count + " above another row. Until then, nothing changes.")
	} else {
		t.editor.host.Say("Copied " + count + ".")
	}
	return t.Block(rows)
}

// PasteRows implements grid.Outline.
func (t *tasks) PasteRows(row int) (done bool, err error) {
	var pasted cells.Clip
	err = t.editor.change(func(d *workspace.Draft) (err error) {
		pasted, err = t.Paste(d, t.clip.rows, row, t.clip.cut)
		return err
	})
	switch {
	case errors.Is(err, cells.ErrGone):
		return false, nil
	case errors.Is(err, cells.ErrStays):
		return true, nil
	case err == nil:
		t.clip.cut = false
		t.follow([2]cells.Mark{pasted[0], {ID: pasted[len(pasted)-1].ID}})
	}
	return true, err
}

// ShowBar implements grid.Outline.
func (t *tasks) ShowBar(row int) {
	if !t.Level(row).Heading {
		t.editor.host.ShowTask(t.Mark(row).ID)
	}
}
