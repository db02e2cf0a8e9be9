// Skillplan decides who does which task, and when.
package main

import (
	"context"
	"os"

	"skillplan/cli"
)

func main() {
	os.Exit(cli.Run(context.Background(), os.Args[1:], os.Stdout, os.Stderr, openWindow))
}
