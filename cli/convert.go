package cli

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/project"
)

type convertFlags struct {
	output     string
	by, person string
	asJSON     bool
}

func convertCommand() *cobra.Command {
	var f convertFlags
	cmd := &cobra.Command{
		Use:   "convert PROJECT [SCHEDULE] -o FILE",
		Short: "Write a project or a schedule in another format",
		Long: `Write the project with its schedules as .skillplan; the project as .def; its last
schedule as .sol or .ics (iCalendar); or the project with that schedule as .xml
(Microsoft Project), .xlsx, .csv or .tsv. Warnings say what the new file leaves out.`,
		Example: "  skillplan convert typed.txt -o shop.def",
		Args:    files(2),
		RunE:    f.run,
	}
	outputFlag(cmd, &f.output, "the `FILE` to write")
	cmd.Flags().StringVar(&f.by, "by", "task", "the `ROWS` of a .csv or .tsv file: task, or resource for each person's schedule")
	cmd.Flags().StringVar(&f.person, "person", "", "put only the tasks of the person with this `NAME` or id in an .ics file")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func (f *convertFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkOutput(cmd, f.output, args, append([]string{".def"}, scheduleExtensions...)...); err != nil {
		return err
	}
	doc, err := open(cmd, args)
	if err != nil {
		return err
	}
	options, err := f.saveOptions(cmd, doc.Project)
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
	if err := format.SaveWith(f.output, doc, options); err != nil {
		return err
	}
	warn(cmd, format.SizeWarnings(f.output)...)
	if f.asJSON {
		return printJSON(cmd.OutOrStdout(), info)
	}
	cmd.Printf("Wrote %s.\n", f.output)
	return nil
}

func (f *convertFlags) saveOptions(cmd *cobra.Command, p *project.Project) (o format.SaveOptions, err error) {
	switch o.ByPerson = f.by == "resource" || f.by == "person"; {
	case !o.ByPerson && f.by != "task":
		return o, usageError(cmd, "--by takes task or resource, not %q", f.by)
	case f.person == "":
		return o, nil
	case !strings.EqualFold(filepath.Ext(f.output), ".ics"):
		return o, usageError(cmd, "--person goes with an .ics file")
	}
	if o.Person, err = personNamed(p, f.person); err != nil {
		return o, fmt.Errorf("--person: %w", err)
	}
	return o, nil
}

// personNamed also takes an id.
func personNamed(p *project.Project, name string) (id int, err error) {
	for _, person := range p.Resources {
		if strings.EqualFold(person.Title(), name) || strconv.Itoa(person.ID) == name {
			return person.ID, nil
		}
	}
	return 0, fmt.Errorf("the project has nobody called %q", name)
}

// losses words as warnings what the file at path would leave out.
func losses(path string, doc *format.Document) []string {
	var warnings []string
	for _, loss := range format.Losses(path, doc) {
		warnings = append(warnings, fmt.Sprintf("%s leaves out %s", path, loss))
	}
	return warnings
}
