// Package limits holds the sizes past which Skillplan refuses a project or a file.
// They are far above real use, and keep a refusal quick and its memory small.
package limits

// Of a project.
const (
	Tasks  = 250_000
	People = 10_000
	Links  = 2_000_000
	Needs  = 100   // of one task
	Crew   = 1_000 // of one task
)

// Of a file.
const (
	FileBytes     = 256 << 20
	UnpackedBytes = 256 << 20 // of a workbook
	Nesting       = 100       // of JSON, of XML, and of an outline
)
