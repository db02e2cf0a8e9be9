package cli

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/bench"
	"skillplan/format"
	"skillplan/solver"
)

type benchFlags struct {
	deadline deadline
	study    bench.Study
	params   []string
	known    string
	output   string
	asJSON   bool
}

func benchCommand() *cobra.Command {
	f := benchFlags{study: bench.Study{Runs: 5}}
	cmd := &cobra.Command{
		Use:   "bench FILE_OR_FOLDER... [-o FILE]",
		Short: "Compare methods",
		Long: `Run each method several times on each project, and compare the results.
A folder stands for the project files in it. Ctrl-C keeps the runs that have finished.`,
		Example: "  skillplan bench projects --method ga,tabu --runs 10 -o report.html",
		RunE:    f.run,
	}
	o, flags := &f.study.Options, cmd.Flags()
	flags.SortFlags = false
	outputFlag(cmd, &f.output, "write the report to this .csv or .html `FILE`")
	flags.StringSliceVar(&f.study.Methods, "method", []string{"auto"}, "`NAMES` from 'skillplan methods', with commas between")
	flags.Var(flagValue(&f.study.Runs, positive(parseWhole[int]), "5"), "runs", "run each method `N` times on each project")
	flags.StringArrayVar(&f.params, "param", nil, "`K=V` for every method that has K, or METHOD.K=V for one; may be repeated")
	flags.StringVar(&f.known, "known", "", "report against the known bounds and best values in this .tsv or .csv `FILE`")
	goalFlags(cmd, o, &f.deadline, "'skillplan solve --help'")
	effortFlags(cmd, o, "give the first run the seed `N`, the next N+1, and so on", "have `N` runs going at once (default as many as the cores allow)")
	flags.Var(flagValue(&f.study.Cores, positive(parseWhole[int]), "1"), "cores", "let each run search on `N` cores")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func (f *benchFlags) run(cmd *cobra.Command, args []string) error {
	paths, err := projectFiles(args)
	if err != nil {
		return err
	}
	if err := f.check(cmd, paths); err != nil {
		return err
	}
	var warnings []string
	for _, path := range paths {
		doc, err := open(cmd, []string{path})
		if err != nil {
			return err
		}
		hours, err := f.deadline.in(doc.Project)
		if err != nil {
			return err
		} else if hours > 0 {
			doc.Project.Deadline, doc.Project.DeadlineDay = hours, f.deadline.day
		}
		// The name within a file is often that of the file it was copied from.
		doc.Project.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		f.study.Projects, warnings = append(f.study.Projects, doc.Project), append(warnings, doc.Warnings...)
	}
	if f.known != "" {
		unknown, err := f.addKnown(paths)
		if err != nil {
			return err
		}
		warn(cmd, unknown...)
		warnings = append(warnings, unknown...)
	}

	ctx, stop := untilInterrupted(cmd)
	defer stop()
	progress := progressLine{w: cmd.ErrOrStderr()}
	if isTerminal(progress.w) {
		f.study.Progress = progress.showBar
	}
	report, err := bench.Run(ctx, f.study)
	progress.clear()
	if err != nil {
		return err
	}

	// With no run finished, an earlier report is worth more than an empty one.
	if f.output != "" && len(report.Rows) > 0 {
		write := report.WriteHTML
		if strings.EqualFold(filepath.Ext(f.output), ".csv") {
			write = report.WriteCSV
		}
		if err := format.WriteFile(f.output, write); err != nil {
			return err
		}
	}
	if f.asJSON {
		err = printJSON(cmd.OutOrStdout(), comparisonForScripts(report, warnings))
	} else {
		printComparison(cmd.OutOrStdout(), report)
	}
	if err == nil && (!slices.ContainsFunc(report.Rows, bench.Row.HasFigures) || report.Contradictions() != nil) {
		return errNo
	}
	return err
}

func (f *benchFlags) check(cmd *cobra.Command, inputs []string) (err error) {
	if len(inputs) == 0 {
		return usageError(cmd, "name the projects' files, or their folder")
	}
	o, given := &f.study.Options, cmd.Flags().Changed
	if err := settleWeight(cmd, o); err != nil {
		return err
	}
	if o.Goal == solver.Steady {
		return usageError(cmd, "the goal steady is for replanning one project, not for comparing methods")
	}
	if given("known") {
		switch {
		case f.known == "":
			return usageError(cmd, "name the table after --known")
		case o.Goal == solver.Weighted || o.Goal == solver.Front:
			return usageError(cmd, "--known goes with the goals fastest, duration and cheapest")
		case given("deadline") || given("budget"):
			return usageError(cmd, "known values hold for the projects as they are, so --known takes no --deadline or --budget; the table may have a column deadline")
		}
		inputs = append(slices.Clip(inputs), f.known)
	}
	for i, name := range f.study.Methods {
		f.study.Methods[i] = strings.TrimSpace(name)
		if err := (solver.Options{Method: f.study.Methods[i], Goal: o.Goal}).Check(); err != nil {
			return err
		}
	}
	if f.study.Params, err = paramsByMethod(f.params, f.study.Methods); err != nil {
		return usageError(cmd, "%v", err)
	}
	if !given("output") {
		return nil
	}
	return checkOutput(cmd, f.output, inputs, ".csv", ".html")
}

// paramsByMethod shares out K=V and METHOD.K=V. The latter wins, wherever it stands.
func paramsByMethod(params, chosen []string) (map[string]map[string]string, error) {
	byMethod, own := map[string]map[string]string{}, map[string]bool{}
	for _, method := range chosen {
		byMethod[method] = map[string]string{}
	}
	for _, param := range params {
		key, value, found := strings.Cut(param, "=")
		if !found || key == "" {
			return nil, fmt.Errorf("--param takes NAME=VALUE or METHOD.NAME=VALUE, not %q", param)
		}
		if method, name, forOne := strings.Cut(key, "."); forOne {
			if byMethod[method] == nil {
				return nil, fmt.Errorf("--param %s: %q is not among the chosen methods", param, method)
			}
			byMethod[method][name], own[key] = value, true
			continue
		}
		taken := false
		for _, m := range solver.Methods() {
			if byMethod[m.Name] != nil && slices.ContainsFunc(m.Params, func(p solver.Param) bool { return p.Name == key }) {
				if taken = true; !own[m.Name+"."+key] {
					byMethod[m.Name][key] = value
				}
			}
		}
		if !taken {
			return nil, fmt.Errorf("none of the chosen methods has a parameter %q; 'skillplan methods' lists them", key)
		}
	}
	return byMethod, nil
}
