//go:build cgo

package main

import (
	"errors"

	"skillplan/cli"
	"skillplan/gui"
	"skillplan/internal/quietstart"
)

func openWindow(file string) error {
	quietstart.End()
	err := gui.Run(file)
	if errors.Is(err, gui.ErrNoDisplay) {
		return &cli.NoWindowError{Reason: err.Error()}
	}
	return err
}
