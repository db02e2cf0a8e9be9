// Package picker asks the user for a file.
package picker

// Request describes the dialog to show.
type Request struct {
	Title      string
	Save       bool   // the dialog itself asks before it returns an existing file
	Whole      bool   // asks for a folder, not a file
	Folder     string // where to start; may be ""
	Name       string // the name to propose when saving
	Kind       string // what the files are called, as in "Projects"
	Extensions []string
}

// Picker shows file dialogs.
type Picker interface {
	// Pick blocks until the user has answered. The path is "" when they cancel.
	Pick(Request) (path string, err error)
}
