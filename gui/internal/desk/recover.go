package desk

import (
	"fmt"

	"skillplan/format"
	"skillplan/gui/internal/recovery"
	"skillplan/gui/internal/workspace"
)

// Autosave keeps a copy of all unsaved work in folder, from now until Finish.
func (d *Desk) Autosave(folder string) {
	d.keeper = recovery.NewKeeper(folder, func(err error) { d.Do(func() { d.sayAutosaveFailed(err) }) })
	var kept workspace.State
	d.Watch(func(state workspace.State) {
		if d.finished || state.SameWork(kept) && state.Unsaved() == kept.Unsaved() && state.Path == kept.Path {
			return
		}
		kept = state
		var work recovery.Work
		if state.Unsaved() {
			work = recovery.Work{Document: document(state), Source: state.Path}
		}
		d.keeper.Keep(work)
	})
}

func document(state workspace.State) *format.Document {
	return &format.Document{Project: state.Project, Schedules: state.Schedules()}
}

func (d *Desk) sayAutosaveFailed(err error) { d.Say("Autosave failed, so save soon: " + err.Error()) }

// Quit closes the window, once the user has saved or given up their work.
func (d *Desk) Quit() {
	if len(d.accepts) > 0 {
		d.Say("Answer the open message first")
		return
	}
	d.Guard(func() {
		d.keeper.Keep(recovery.Work{})
		d.Window.Close()
	})
}

// Finish ends the desk's work. Unless it follows Quit, what is unsaved stays to be recovered.
func (d *Desk) Finish() error {
	d.finished = true
	d.Close()
	return d.keeper.Close()
}

// OfferRecovery asks about each copy that a window left behind, and calls none if there are none.
func (d *Desk) OfferRecovery(none func()) {
	d.Background(func() func() {
		orphans := d.keeper.Orphans()
		if len(orphans) == 0 {
			return none
		}
		return func() { d.offer(orphans) }
	})
}

func (d *Desk) offer(orphans []*recovery.Orphan) {
	if len(orphans) == 0 {
		return
	}
	o, rest := orphans[0], orphans[1:]
	later := choice{"Not now", func() {
		o.Leave()
		d.Say("The copy is kept, under Recover unsaved work in the File menu")
		d.offer(rest)
	}}
	discard := choice{"Delete the copy", func() {
		if err := o.Discard(); err != nil {
			d.Fail("The copy could not be deleted", err)
		}
		d.offer(rest)
	}}
	if o.Err != nil {
		d.choose("Unsaved work could not be recovered", fmt.Sprintf("%v\n\nThe copy is still at %s.", o.Err, o.Path), later.then, discard, later)
		return
	}
	message := fmt.Sprintf("Skillplan ended before “%s” was saved. There is a copy from %s.",
		o.Document.Project.Name, o.Written.Format("2 January 2006, 15:04"))
	d.choose("Recover unsaved work?", message, later.then, discard, later, choice{"Recover", func() {
		// Guard may never proceed, and must not leave the copies claimed then.
		for _, orphan := range orphans {
			orphan.Leave()
		}
		d.Guard(func() { d.recoverFrom(o) })
	}})
}

func (d *Desk) recoverFrom(o *recovery.Orphan) {
	before := d.State()
	d.Background(func() func() {
		state := workspace.Created(o.Document.Project, o.Document.Schedules)
		state.Path = o.Source
		return func() {
			if !d.State().SameWork(before) {
				d.Guard(func() { d.recoverFrom(o) })
				return
			}
			d.Replace(state)
			d.Background(func() func() {
				if err := d.keeper.Adopt(o); err != nil {
					return func() { d.sayAutosaveFailed(err) }
				}
				return func() { d.Say("Recovered " + state.Project.Name) }
			})
		}
	})
}
