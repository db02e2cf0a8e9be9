package filejob

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"skillplan/format"
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/picker"
)

// Output is one file that the user can ask for.
type Output struct {
	What      string // as in "Export the project"
	Name      string // to propose
	Extension string
	Losses    []string
	Chosen    func(path string) // if set, runs on the UI thread before Write
	Write     func(path string) error
	Saved     func(path string) // set for Save, which is not called an export
	// Refused, if set, may deal with an error of Write in place of the usual message, and reports whether it has.
	Refused  func(path string, err error) bool
	Exported func() // may be nil
}

// WriteAs says what the file would leave out, asks where it should go, and writes it.
func (r *Runner) WriteAs(o Output) {
	if r.RefuseIfBusy() {
		return
	}
	request := picker.Request{
		Title: "Export the " + o.What, Save: true, Name: SafeName(o.Name) + o.Extension,
		Kind: o.Extension + " files", Extensions: []string{o.Extension[1:]},
	}
	if o.Saved != nil {
		request.Title = "Save the " + o.What
	}
	choose := func() { r.Pick(request, func(path string) { r.writeNamed(path, o) }) }
	if len(o.Losses) == 0 {
		choose()
		return
	}
	r.Dialogs.Ask("A "+o.Extension+" file leaves out", dialogs.Bullets(o.Losses), "Export anyway", choose)
}

func (r *Runner) writeNamed(path string, o Output) {
	if !strings.EqualFold(filepath.Ext(path), o.Extension) {
		// The file dialog asked about overwriting the name as typed, not this one.
		path += o.Extension
		if _, err := os.Lstat(path); err == nil {
			r.Dialogs.Ask("Replace the file?", path+" already exists.", "Replace", func() { r.Write(path, o) })
			return
		}
	}
	r.Write(path, o)
}

// Write writes the file at path, and says how that went.
func (r *Runner) Write(path string, o Output) {
	if o.Chosen != nil {
		o.Chosen(path)
	}
	r.Run(func() func() {
		err := o.Write(path)
		tooLarge := format.SizeWarnings(path)
		return func() {
			switch {
			case err != nil && o.Refused != nil && o.Refused(path, err):
			case err != nil && o.Saved != nil:
				r.Dialogs.Fail("The "+o.What+" could not be saved", err)
			case err != nil:
				r.Dialogs.Fail("The "+o.What+" could not be exported", err)
			case o.Saved != nil:
				o.Saved(path)
				r.Dialogs.Say("Saved " + path)
			default:
				r.Dialogs.Say("Exported " + path)
				for _, warning := range tooLarge {
					r.Dialogs.Tell("The file is very large", warning+".")
				}
				if o.Exported != nil {
					o.Exported()
				}
			}
		}
	})
}

// deviceName matches the names that Windows keeps for itself, whatever their extension.
var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)`)

// SafeName makes a name safe as a file's name on every system.
func SafeName(name string) string {
	name = strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, name)
	const longest = 200 // bytes, with room for an extension
	name = strings.ToValidUTF8(name[:min(len(name), longest)], "")
	if name = strings.Trim(name, " ."); name == "" {
		return "project"
	} else if deviceName.MatchString(name) {
		return "_" + name
	}
	return name
}
