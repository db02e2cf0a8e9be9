package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"skillplan/bench"
	"skillplan/format"
	"skillplan/solver"
)

type benchFlags struct {
	study  bench.Study
	params []string
	output string
	asJSON bool
}

func benchCommand() *cobra.Command {
	f := benchFlags{study: bench.Study{Runs: 5, Options: solver.Options{Goal: solver.Fastest, Weight: 0.5, Seed: 1}}}
	cmd := &cobra.Command{
		Use:   "bench FILE_OR_FOLDER... [-o FILE]",
		Short: "Compare methods",
		Long: `Run each method several times on each project, and compare the results.
A folder stands for the .def files in it. Ctrl-C keeps the runs that have finished.`,
		Example: "  skillplan bench projects --method ga,tabu --runs 10 -o report.html",
		RunE:    f.run,
	}
	o, flags := &f.study.Options, cmd.Flags()
	flags.SortFlags = false
	outputFlag(cmd, &f.output, "write the report to this .csv or .html `FILE`")
	flags.StringSliceVar(&f.study.Methods, "method", []string{"auto"}, "`NAMES` from 'skillplan methods', with commas between")
	flags.Var(flagValue(&f.study.Runs, positive(parseWhole[int]), "5"), "runs", "run each method `N` times on each project")
	flags.StringArrayVar(&f.params, "param", nil, "`K=V` for every method that has K, or METHOD.K=V for one; may be repeated")
	flags.Var(flagValue(&o.Goal, parseGoal, string(o.Goal)), "goal", "the `GOAL`, from 'skillplan solve --help'")
	flags.Var(flagValue(&o.Deadline, positive(parseWhole[int]), ""), "deadline", "finish within so many `HOURS`")
	flags.Var(flagValue(&o.Budget, positive(parseNumber), ""), "budget", "cost no more than this `AMOUNT`")
	flags.Var(flagValue(&o.Weight, parseNumber, "0.5"), "weight", "the `SHARE` of duration in the goal weighted, from 0 to 1")
	flags.Var(flagValue(&o.Time, positive(parseTime), ""), "time", "give each run at most this `TIME`: 5s, 200ms or plain seconds")
	flags.Var(flagValue(&o.Evaluations, positive(parseWhole[int64]), ""), "evaluations", "let each run try at most `N` schedules")
	flags.Var(flagValue(&o.Seed, parseWhole[int64], "1"), "seed", "give the first run the seed `N`, the next N+1, and so on")
	flags.Var(flagValue(&o.Workers, parseWhole[int], ""), "workers", "have `N` runs going at once (default one for each core)")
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
		// The name within a file is often that of the file it was copied from.
		doc.Project.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		f.study.Projects, warnings = append(f.study.Projects, doc.Project), append(warnings, doc.Warnings...)
	}

	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends the program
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
	if err == nil && !slices.ContainsFunc(report.Rows, bench.Row.HasFigures) {
		return errNo
	}
	return err
}

func (f *benchFlags) check(cmd *cobra.Command, inputs []string) (err error) {
	if len(inputs) == 0 {
		return usageError(cmd, "name the projects' files, or their folder")
	}
	o, given := &f.study.Options, cmd.Flags().Changed
	if given("weight") && !given("goal") {
		o.Goal = solver.Weighted
	} else if given("weight") && o.Goal != solver.Weighted {
		return usageError(cmd, "--weight goes with --goal weighted, not %s", o.Goal)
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

// projectFiles replaces each folder by its .def files. A file that is named twice counts once.
func projectFiles(args []string) ([]string, error) {
	var paths []string
	seen := map[string]bool{}
	add := func(path string) {
		if clean := filepath.Clean(path); !seen[clean] {
			paths, seen[clean] = append(paths, path), true
		}
	}
	for _, arg := range args {
		if info, err := os.Stat(arg); err != nil || !info.IsDir() {
			add(arg)
			continue
		}
		entries, err := os.ReadDir(arg)
		if err != nil {
			return nil, err
		}
		entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool {
			return e.IsDir() || strings.HasPrefix(e.Name(), ".") || !strings.EqualFold(filepath.Ext(e.Name()), ".def")
		})
		if len(entries) == 0 {
			return nil, fmt.Errorf("%s: this folder holds no .def file", arg)
		}
		for _, entry := range entries {
			add(filepath.Join(arg, entry.Name()))
		}
	}
	return paths, nil
}
