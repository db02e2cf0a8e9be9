// Package quietstart mutes the standard logger from the moment it is imported.
//
// Fyne logs complaints about locales such as C.UTF-8 while it is initialised,
// before main runs. Go initialises the ready package with the lowest import
// path first, and Fyne has to wait for text/template, so this one comes sooner
// for as long as it imports no more than it does.
package quietstart

import (
	"io"
	"log"
	"os"
)

func init() { log.SetOutput(io.Discard) }

// End lets the logger speak again.
func End() { log.SetOutput(os.Stderr) }
