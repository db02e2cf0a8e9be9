// Package preferences is what the window remembers from one start to the next.
package preferences

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"

	"skillplan/format"
)

const maxRecent = 10

// Values are the preferences. The zero value is those of a first start.
type Values struct {
	Width      float32  `json:"width,omitempty"`
	Height     float32  `json:"height,omitempty"`
	Appearance string   `json:"appearance,omitempty"`
	OpenFolder string   `json:"open_folder,omitempty"`
	SaveFolder string   `json:"save_folder,omitempty"`
	Recent     []string `json:"recent,omitempty"` // the latest first
	// Columns are those of the task table that the user has shown or hidden, by title.
	Columns map[string]bool `json:"columns,omitempty"`
	// Widths are those that the user has given columns, by table and title.
	Widths map[string]map[string]float32 `json:"widths,omitempty"`
	// NoCosts is whether charts and reports are exported without rates and costs.
	NoCosts bool `json:"no_costs,omitempty"`
	// Likely is whether reports have the 80% date. It is nil until the user first asks what date to promise.
	Likely *bool `json:"likely,omitempty"`
	// DateOrder is "day-first" or "month-first", once the user has said how to read 12/2/2027.
	DateOrder string `json:"date_order,omitempty"`
}

// AddRecent puts path at the head of the recent files.
func (v *Values) AddRecent(path string) {
	v.DropRecent(path)
	v.Recent = slices.Insert(v.Recent[:min(len(v.Recent), maxRecent-1)], 0, path)
}

// SetWidth records the width of a table's column, or forgets it if it is 0.
func (v *Values) SetWidth(table, title string, width float32) {
	if v.Widths == nil {
		v.Widths = map[string]map[string]float32{}
	}
	if v.Widths[table] == nil {
		v.Widths[table] = map[string]float32{}
	}
	if v.Widths[table][title] = width; width == 0 {
		delete(v.Widths[table], title)
	}
}

// DropRecent takes path off the recent files.
func (v *Values) DropRecent(path string) {
	v.Recent = slices.DeleteFunc(slices.Clone(v.Recent), func(other string) bool { return other == path })
}

// Store is the preferences and their file. The zero Store has no file.
type Store struct {
	Values
	Changed func() // may be nil
	path    string
	failed  bool // the file lacks the last change
}

// Load reads the preferences in folder. A missing or damaged file gives those of a first start.
func Load(folder string) Store {
	s := Store{path: filepath.Join(folder, "preferences.json")}
	s.read()
	return s
}

func (s *Store) read() {
	var values Values
	if content, err := os.ReadFile(s.path); err == nil && json.Unmarshal(content, &values) == nil {
		s.Values = values
	}
}

// Update applies change on top of what other windows have written. If the file
// can't be written, the change still holds for this window.
func (s *Store) Update(change func(*Values)) {
	if !s.failed {
		s.read()
	}
	change(&s.Values)
	s.failed = s.path == "" || s.write() != nil
	if s.Changed != nil {
		s.Changed()
	}
}

func (s *Store) write() error {
	if err := os.MkdirAll(filepath.Dir(s.path), 0o700); err != nil {
		return err
	}
	return format.WriteFile(s.path, func(w io.Writer) error { return json.NewEncoder(w).Encode(s.Values) })
}
