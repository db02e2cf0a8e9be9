// Package cli is Skillplan's command line.
package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/internal/version"
)

// The exit codes.
const (
	exitDone     = 0
	exitNo       = 1
	exitBadInput = 2
)

// errNo ends a command that has printed its answer, when that answer is no.
var errNo = errors.New("the answer is no")

// NoWindowError is what opening the window returns when there cannot be one.
type NoWindowError struct{ Reason string }

func (e *NoWindowError) Error() string { return e.Reason }

// Run carries out the command in args, which leave out the program's name, and
// returns the exit code. With no subcommand it calls openWindow with the file
// named, or "". Cancelling ctx stops a search as Ctrl-C does.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer, openWindow func(file string) error) int {
	// Otherwise cobra refuses to start from a double click on Windows.
	cobra.MousetrapHelpText = ""
	results := bufio.NewWriter(stdout)
	root := rootCommand(openWindow)
	root.SetArgs(append([]string{}, args...)) // cobra takes nil for os.Args
	root.SetOut(results)
	root.SetErr(stderr)
	cmd, err := root.ExecuteContextC(ctx)
	if flushErr := results.Flush(); flushErr != nil {
		err = flushErr
	}
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errNo):
		return exitNo
	}
	fmt.Fprintln(stderr, "skillplan:", withHelpfulFlag(cmd, err))
	return exitBadInput
}

func rootCommand(openWindow func(file string) error) *cobra.Command {
	root := &cobra.Command{
		Use:   "skillplan [FILE]",
		Short: "Decide who does which task, and when",
		Long: `Skillplan decides who does which task, and when.
With no command it opens its window, on the project in FILE if one is named.

Exit codes: 0 done, 1 the answer is no, 2 bad input or usage.`,
		Version:                    version.Number,
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		Args:                       fileToOpen,
		RunE: func(cmd *cobra.Command, args []string) error {
			err := openWindow(strings.Join(args, ""))
			if _, ok := errors.AsType[*NoWindowError](err); ok {
				return fmt.Errorf("%w.\nThese commands need none: %s.\nSee 'skillplan --help'", err, commandNames(cmd))
			}
			return err
		},
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error { return usageError(cmd, "%v", err) })
	root.AddCommand(
		importFlags(solveCommand()), importFlags(validateCommand()), generateCommand(), importFlags(renderCommand()), importFlags(infoCommand()),
		importFlags(convertCommand()), importFlags(bookCommand()), methodsCommand(), importFlags(benchCommand()),
		importFlags(baselineCommand()), importFlags(updateCommand()), importFlags(statusCommand()), importFlags(changesCommand()),
		importFlags(adviseCommand()), importFlags(riskCommand()))
	return root
}

// fileToOpen tells a file for the window from a mistyped command.
func fileToOpen(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err == nil {
		if len(args) > 1 {
			return usageError(cmd, "the window opens one file, and %d are named", len(args))
		}
		return nil
	}
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("%q is neither a command nor a file; did you mean %q?", args[0], near[0])
	}
	return fmt.Errorf("%q is neither a command nor a file; the commands are %s", args[0], commandNames(cmd))
}

func commandNames(root *cobra.Command) string {
	var names []string
	for _, cmd := range root.Commands() {
		if cmd.IsAvailableCommand() && cmd.Name() != "completion" {
			names = append(names, cmd.Name())
		}
	}
	return strings.Join(names, ", ")
}

func usageError(cmd *cobra.Command, format string, args ...any) error {
	return fmt.Errorf("%s\nUsage: %s\nSee '%s --help'", fmt.Sprintf(format, args...), cmd.UseLine(), cmd.CommandPath())
}
