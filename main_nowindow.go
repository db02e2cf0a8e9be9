//go:build !cgo

package main

import "skillplan/cli"

func openWindow(string) error {
	return &cli.NoWindowError{Reason: "this build has no window (it was made with CGO_ENABLED=0)"}
}
