package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
)

const ownExtension = ".skillplan"

// scheduleExtensions are the formats that hold a schedule.
var scheduleExtensions = []string{".sol", ownExtension, ".xml", ".xlsx", ".csv", ".tsv", ".ics"}

// projectExtensions are those that hold a project with its progress and its baseline.
var projectExtensions = []string{ownExtension, ".xlsx", ".xml"}

func isOwnFormat(path string) bool { return strings.EqualFold(filepath.Ext(path), ownExtension) }

func outputFlag(cmd *cobra.Command, path *string, usage string) {
	cmd.Flags().StringVarP(path, "output", "o", "", usage)
}

// checkOutput refuses a file that could not, or should not, be written, before any work is spent on it.
func checkOutput(cmd *cobra.Command, path string, inputs []string, extensions ...string) error {
	if path == "" {
		return usageError(cmd, "name the file to write with -o")
	}
	if people := cmd.Flags().Lookup("people"); people != nil {
		inputs = append(slices.Clip(inputs), people.Value.String())
	}
	if err := checkNotInput(path, inputs); err != nil {
		return err
	}
	if !slices.Contains(extensions, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: the name of the file that %s writes must end in %s", path, cmd.Name(), strings.Join(extensions, " or "))
	}
	return checkWritable(path)
}

func checkNotInput(path string, inputs []string) error {
	output, err := os.Stat(path)
	if err != nil {
		return nil
	}
	for _, name := range inputs {
		if input, err := os.Stat(name); err == nil && os.SameFile(input, output) {
			return fmt.Errorf("%s: writing it would overwrite the input %s; choose another name", path, name)
		}
	}
	return nil
}

// checkWritable starts to write the file and backs out, which leaves it as it was.
func checkWritable(path string) error {
	started := false
	err := format.WriteFile(path, func(io.Writer) error {
		started = true
		return errors.New("only a trial")
	})
	if started {
		return nil
	}
	return err
}
