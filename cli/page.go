package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/report"
	"skillplan/render"
)

var pageExtensions = []string{".html", ".pdf"}

func printPage(w io.Writer, page report.Page) {
	fmt.Fprintf(w, "%s\n%s\n", page.Title, page.Subtitle)
	if page.Comment != "" {
		fmt.Fprintf(w, "\n%s\n", page.Comment)
	}
	if page.Facts != nil {
		fmt.Fprintln(w)
	}
	facts := table(w)
	for _, fact := range page.Facts {
		fmt.Fprintf(facts, "%s\t%s\t%s\n", fact.Name, fact.Value, fact.Note)
	}
	if facts.Flush(); page.Cause != "" {
		fmt.Fprintf(w, "\n%s\n", page.Cause)
	}
	for _, section := range page.Sections {
		fmt.Fprintf(w, "\n%s\n", section.Title)
		rows := table(w)
		if section.Rows == nil {
			fmt.Fprintln(rows, " ", section.Empty)
		} else if len(section.Columns) > 1 {
			fmt.Fprintln(rows, " ", strings.Join(section.Columns, "\t"))
		}
		for _, row := range section.Rows {
			fmt.Fprintln(rows, " ", strings.Join(row.Cells, "\t"))
		}
		rows.Flush()
	}
}

// writePage puts the plan's chart under the page, unless it is the zero Plan.
func writePage(cmd *cobra.Command, doc *format.Document, path string, page report.Page, chart render.Plan) error {
	return format.WriteFile(path, func(w io.Writer) error {
		warning, err := render.Report(w, filepath.Ext(path), page, chart)
		if warning != "" {
			addWarnings(cmd, doc, warning)
		}
		return err
	})
}

// reportFlags are those of the commands that print a report, or write it as a page.
type reportFlags struct {
	output  string
	asJSON  bool
	noCosts bool
}

func noCostsFlag(cmd *cobra.Command, noCosts *bool) {
	cmd.Flags().BoolVar(noCosts, "no-costs", false, "leave rates, costs and the reasons for absences out of the report")
}

func (f *reportFlags) define(cmd *cobra.Command) {
	outputFlag(cmd, &f.output, "write the report to this .html or .pdf `FILE`")
	jsonFlag(cmd, &f.asJSON)
}

func (f *reportFlags) check(cmd *cobra.Command, inputs []string) error {
	if !cmd.Flags().Changed("output") {
		return nil
	}
	return checkOutput(cmd, f.output, inputs, pageExtensions...)
}

// deliver asks for the JSON last, so that it has every warning.
func (f *reportFlags) deliver(cmd *cobra.Command, doc *format.Document, page report.Page, chart render.Plan, forScripts func() any) error {
	if f.noCosts {
		page = page.WithoutCosts()
	}
	if page.Caution != "" {
		addWarnings(cmd, doc, page.Caution)
	}
	if f.output != "" {
		if err := writePage(cmd, doc, f.output, page, chart); err != nil {
			return err
		}
	}
	switch {
	case f.asJSON:
		return printJSON(cmd.OutOrStdout(), forScripts())
	case f.output != "":
		cmd.Printf("Wrote %s.\n", f.output)
	default:
		printPage(cmd.OutOrStdout(), page)
	}
	return nil
}
