// Package assets holds the files that are built into Skillplan.
package assets

import _ "embed"

var (
	//go:embed examples/software-release.skillplan
	softwareRelease string
	//go:embed examples/office-fit-out.skillplan
	officeFitOut string
	//go:embed examples/product-launch.skillplan
	productLaunch string
	//go:embed examples/footbridge.skillplan
	footbridge string

	// icon.png is icon.svg at 512 pixels, on a clear background.
	//go:embed icon.png
	icon string
)

// File is an example project.
type File struct {
	Name    string // of the file
	Title   string // for a menu
	Content []byte
}

// Examples returns made-up projects. The last has crews, a crane, a half-timer and a due date.
func Examples() []File {
	return []File{
		{"software-release.skillplan", "Software release", []byte(softwareRelease)},
		{"office-fit-out.skillplan", "Office fit-out", []byte(officeFitOut)},
		{"product-launch.skillplan", "Product launch", []byte(productLaunch)},
		{"footbridge.skillplan", "Footbridge", []byte(footbridge)},
	}
}

// Example returns the file name and the content of the first example, in which
// a scarce skill, not the critical path, holds the duration.
func Example() (name string, content []byte) {
	first := Examples()[0]
	return first.Name, first.Content
}

// Icon returns the application's icon as a PNG.
func Icon() []byte { return []byte(icon) }
