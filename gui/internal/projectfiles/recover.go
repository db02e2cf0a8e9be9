package projectfiles

import (
	"fmt"

	"skillplan/format"
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/recovery"
	"skillplan/gui/internal/workspace"
)

// Autosave keeps a copy of all unsaved work in folder, from now until Finish.
func (f *Files) Autosave(folder string) {
	f.keeper = recovery.NewKeeper(folder, func(err error) { f.jobs.Thread.Do(func() { f.sayAutosaveFailed(err) }) })
	var kept workspace.State
	var source recovery.Source
	f.work.Watch(func(state workspace.State) {
		if f.finished || state.SameWork(kept) && state.Unsaved() == kept.Unsaved() && state.Path == kept.Path && f.source == source {
			return
		}
		kept, source = state, f.source
		var work recovery.Work
		if state.Unsaved() {
			work = recovery.Work{Document: document(state)}
			if state.Path != "" {
				work.Source = source
			}
		}
		f.keeper.Keep(work)
	})
}

func document(state workspace.State) *format.Document {
	return &format.Document{Project: state.Commented(), Schedules: state.Schedules()}
}

func (f *Files) sayAutosaveFailed(err error) {
	f.dialogs.Say("Autosave failed, so save soon: " + err.Error())
}

// Quit closes the window, once the user has saved or given up their work.
func (f *Files) Quit() {
	if f.dialogs.Asking() {
		f.dialogs.Say("Answer the open message first")
		return
	}
	f.Guard(func() {
		f.keeper.Keep(recovery.Work{})
		f.dialogs.Window.Close()
	})
}

// Finish ends the work on files. Unless it follows Quit, what is unsaved stays to be recovered.
func (f *Files) Finish() error {
	f.finished = true
	f.work.Close()
	return f.keeper.Close()
}

// OfferRecovery asks about each copy that a window left behind, and calls none if there are none.
func (f *Files) OfferRecovery(none func()) {
	f.jobs.Thread.Background(func() func() {
		orphans := f.keeper.Orphans()
		if len(orphans) == 0 {
			return none
		}
		return func() { f.offer(orphans) }
	})
}

func (f *Files) offer(orphans []*recovery.Orphan) {
	if len(orphans) == 0 {
		return
	}
	o, rest := orphans[0], orphans[1:]
	later := dialogs.Choice{Label: "Not now", Then: func() {
		o.Leave()
		f.dialogs.Say("The copy is kept, under Recover unsaved work in the File menu")
		f.offer(rest)
	}}
	discard := dialogs.Choice{Label: "Delete the copy", Then: func() {
		if err := o.Discard(); err != nil {
			f.dialogs.Fail("The copy could not be deleted", err)
		}
		f.offer(rest)
	}}
	if o.Err != nil {
		f.dialogs.Choose("Unsaved work could not be recovered", fmt.Sprintf("%v\n\nThe copy is still at %s.", o.Err, o.Path), later.Then, discard, later)
		return
	}
	message := fmt.Sprintf("Skillplan ended before “%s” was saved. There is a copy from %s.",
		o.Document.Project.Name, o.Written.Format("2 January 2006, 15:04"))
	f.dialogs.Choose("Recover unsaved work?", message, later.Then, discard, later, dialogs.Choice{Label: "Recover", Then: func() {
		// Guard may never proceed, and must not leave the copies claimed then.
		for _, orphan := range orphans {
			orphan.Leave()
		}
		f.Guard(func() { f.recoverFrom(o) })
	}})
}

func (f *Files) recoverFrom(o *recovery.Orphan) {
	before := f.work.State()
	f.jobs.Thread.Background(func() func() {
		state := workspace.Created(o.Document.Project, o.Document.Schedules)
		state.Path = o.Source.Path
		return func() {
			if !f.work.State().SameWork(before) {
				f.Guard(func() { f.recoverFrom(o) })
				return
			}
			f.source = o.Source
			f.work.Replace(state)
			f.jobs.Thread.Background(func() func() {
				if err := f.keeper.Adopt(o); err != nil {
					return func() { f.sayAutosaveFailed(err) }
				}
				return func() { f.dialogs.Say("Recovered " + state.Project.Name) }
			})
		}
	})
}
