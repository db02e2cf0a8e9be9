// Package assets holds the files that are built into Skillplan.
package assets

import _ "embed"

var (
	//go:embed examples/example.def
	example string

	// icon.png is icon.svg at 512 pixels, on a clear background.
	//go:embed icon.png
	icon string
)

// Example returns the file name and the content of a small project in which
// a scarce skill, not the critical path, holds the duration.
func Example() (name string, content []byte) { return "example.def", []byte(example) }

// Icon returns the application's icon as a PNG.
func Icon() []byte { return []byte(icon) }
