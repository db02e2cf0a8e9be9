package grid

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/workspace/cells"
)

// Command is something to do with the selected rows.
type Command struct {
	Label string
	Icon  fyne.Resource
	Keys  []fyne.Shortcut // the menu shows the first
	Do    func(rows cells.Rows) error
	// OnBlank lets it work on the blank row too.
	OnBlank bool
}

// Key is a shortcut. With no modifier, it is a key that types nothing.
func Key(modifier fyne.KeyModifier, key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: modifier}
}

type commandButton struct {
	*widget.Button
	command Command
}

// Button returns one for a command, which is enabled while there is a row for it.
func (g *Grid) Button(label string, c Command) *widget.Button {
	button := widget.NewButtonWithIcon(label, c.Icon, func() { g.Run(c) })
	g.buttons = append(g.buttons, commandButton{button, c})
	g.explain()
	return button
}

// AddButtons puts buttons under the table.
func (g *Grid) AddButtons(commands ...Command) {
	for _, c := range commands {
		g.footer.Add(g.Button(c.Label, c))
	}
}

func (g *Grid) applies(c Command) bool {
	return c.OnBlank || !g.blank(g.span().First) || len(g.apart) > 0
}

// Run stores what is being typed, and then does a command.
func (g *Grid) Run(c Command) {
	if !g.commit() {
		return
	}
	g.canvas.Focus(g.sheet)
	if c.OnBlank {
		g.settle(c.Do(g.rows()))
	} else if g.applies(c) {
		g.settle(c.Do(g.filledRows()))
	}
}

// Delete is the command that deletes rows.
func (g *Grid) Delete() Command {
	return Command{Label: "Delete row", Icon: theme.DeleteIcon(), Keys: []fyne.Shortcut{Key(control, fyne.KeyDelete)}, Do: func(rows cells.Rows) error {
		err := g.source.Remove(rows)
		if err == nil {
			g.move(rows[0], g.at.Column)
		}
		return err
	}}
}

// commands are all that the menu and the keys offer.
func (g *Grid) commands() []Command {
	clipboard := fyne.CurrentApp().Clipboard()
	commands := []Command{
		{Label: "Cut", Icon: theme.ContentCutIcon(), Keys: []fyne.Shortcut{&fyne.ShortcutCut{}}, Do: func(cells.Rows) error { return g.cut(clipboard) }},
		{Label: "Copy", Icon: theme.ContentCopyIcon(), Keys: []fyne.Shortcut{&fyne.ShortcutCopy{}}, Do: func(cells.Rows) error { g.copy(clipboard, false); return nil }},
		{Label: "Paste", Icon: theme.ContentPasteIcon(), Keys: []fyne.Shortcut{&fyne.ShortcutPaste{}}, OnBlank: true, Do: func(cells.Rows) error { return g.paste(clipboard.Content()) }},
		{Label: "Fill down", Icon: theme.MoveDownIcon(), Keys: []fyne.Shortcut{Key(control, fyne.KeyD)}, Do: g.fillDown},
	}
	if g.picksDate() {
		commands = append(commands, Command{Label: "Pick a date…", Icon: theme.CalendarIcon(), Keys: []fyne.Shortcut{Key(0, fyne.KeyF4)}, Do: g.pickDate})
	}
	if commands = append(commands, Command{}); !g.FixedRows {
		commands = append(commands, g.Delete())
	}
	return append(commands, g.Commands...)
}

// runKeys runs the command that has a shortcut, and reports whether there is one.
func (g *Grid) runKeys(shortcut fyne.Shortcut) bool {
	for _, c := range g.commands() {
		if slices.ContainsFunc(c.Keys, func(keys fyne.Shortcut) bool { return keys.ShortcutName() == shortcut.ShortcutName() }) {
			g.Run(c)
			return true
		}
	}
	return false
}

func (g *Grid) showCellMenu(at fyne.Position) {
	var items []*fyne.MenuItem
	for _, c := range g.commands() {
		item := &fyne.MenuItem{Label: c.Label, Icon: c.Icon, IsSeparator: c.Do == nil, Disabled: !g.applies(c), Action: func() { g.Run(c) }}
		if c.Keys != nil {
			item.Shortcut = c.Keys[0]
		}
		items = append(items, item)
	}
	if g.Outline != nil {
		items = append(items, g.Outline.CellMenu(g.at.Row, g.at.Column)...)
	}
	g.showMenu(items, at)
}

func (g *Grid) showHeadingMenu(column int, at fyne.Position) {
	items := []*fyne.MenuItem{fyne.NewMenuItem("Fit to contents", func() { g.sheet.fit(column) })}
	if g.Outline != nil {
		items = append(g.Outline.HeadingMenu(column), items...)
	}
	g.showMenu(items, at)
}

func (g *Grid) showMenu(items []*fyne.MenuItem, at fyne.Position) {
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), g.canvas, g.onCanvas(at))
}

// onCanvas turns a position in the sheet into one for a pop-up.
func (g *Grid) onCanvas(at fyne.Position) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(g.sheet).Add(at)
}
