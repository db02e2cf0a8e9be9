package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"skillplan/format"
)

type convertFlags struct {
	output string
	asJSON bool
}

func convertCommand() *cobra.Command {
	var f convertFlags
	cmd := &cobra.Command{
		Use:   "convert PROJECT [SCHEDULE] -o FILE",
		Short: "Write a project or a schedule in another format",
		Long: `Write the project with its schedules as .skillplan, the project as .def, or its
last schedule as .sol. Warnings say what the new file leaves out.`,
		Example: "  skillplan convert typed.txt -o shop.def",
		Args:    files(2),
		RunE:    f.run,
	}
	outputFlag(cmd, &f.output, "the `FILE` to write: .skillplan, .def or .sol")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func (f *convertFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkOutput(cmd, f.output, args, ownExtension, ".def", ".sol"); err != nil {
		return err
	}
	doc, err := open(cmd, args)
	if err != nil {
		return err
	}
	warnings := losses(f.output, doc)
	if len(doc.Schedules) > 0 && !lastIsValid(doc) {
		warnings = append(warnings, "the schedule is invalid; 'skillplan validate' says why")
	}
	addWarnings(cmd, doc, warnings...)

	var info projectInfo
	if f.asJSON {
		if info, err = describe(cmd.Context(), doc); err != nil {
			return err
		}
	}
	if err := format.Save(f.output, doc); err != nil {
		return err
	}
	if f.asJSON {
		return printJSON(cmd.OutOrStdout(), info)
	}
	cmd.Printf("Wrote %s.\n", f.output)
	return nil
}

// losses words as warnings what the file at path would leave out.
func losses(path string, doc *format.Document) []string {
	var warnings []string
	for _, loss := range format.Losses(path, doc) {
		warnings = append(warnings, fmt.Sprintf("%s leaves out %s", path, loss))
	}
	return warnings
}
