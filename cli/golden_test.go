package cli

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// inScratch moves the test into a folder with a copy of testdata.
//
// There, shop.def has 28 hours of work for a person at 50 and one at 20.5. Task 2
// (4 hours) needs the dear one, and task 20 (10 hours) follows tasks 1 (8) and 12 (6).
// The cheap one alone takes 24 hours over the rest: 24 × 20.5 + 4 × 50 = 692.
// Giving task 12 to the dear one makes it 18 hours: 18 × 20.5 + 10 × 50 = 869.
//
// In booked.skillplan, 8 hours at 10 pause for a booking of 4, and 3 hours of waiting
// follow: 15 hours at 2. With the deployment cost, that is 80 + 30 + 30 = 140.
//
// In path.skillplan, a day's digging, two days' laying and a day's sweeping follow each other
// from Monday 1 March. By export.skillplan, all of the laying is still to do on Wednesday.
//
// In tiling.skillplan, two tasks of 16 hours need the tiler at 50. Training the apprentice,
// at 20, halves the time and saves 16 × 30 = 480.
//
// In lift.skillplan, 1.5 hours at 140 and a fixed 50 are followed by 20 minutes at 40,
// which are due as they start. A half-timer at 20 takes an hour beside them: 283.33 in all.
func inScratch(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
}

type outcome struct {
	code           int
	stdout, stderr string
}

func run(ctx context.Context, line string) outcome {
	var stdout, stderr strings.Builder
	code := Run(ctx, strings.Fields(line), &stdout, &stderr, func(string) error { return &NoWindowError{"there is no display"} })
	return outcome{code, stdout.String(), stderr.String()}
}

// unsteady matches timings, and what is the solver's to word or to count.
var unsteady = regexp.MustCompile(`(?m)^(Search +|Why +|  "(?:seconds|evaluations|explanation|stop)": ).+$|^(  "explanation_\w+": )\[[^]]*\],`)

func TestGolden(t *testing.T) {
	for name, lines := range map[string][]string{
		"window":          {"", "shop.def", "slove shop.def", "missing.def"},
		"help":            {"--version", "--help", "solve --help", "generate --help"},
		"solve":           {"solve shop.def", "solve shop.def -o best.sol --json", "validate shop.def best.sol"},
		"solve-goals":     {"solve shop.def --goal cheapest -o a.sol", "solve shop.def --goal cheapest --deadline 18 -o a.sol", "solve shop.def --budget 700 -o a.sol"},
		"solve-no":        {"solve shop.def --deadline 17 -o a.sol", "validate shop.def a.sol"},
		"solve-front":     {"solve shop.def --goal front --time 0.2 -o curve", "solve shop.def --goal front --time 200ms -o curve --json"},
		"validate":        {"validate shop.def shop.sol --json", "validate shop.def broken.sol", "validate shop.def broken.sol --json", "validate shop.def from-one.sol"},
		"fixed-costs":     {"solve booked.skillplan", "solve booked.skillplan -o a.skillplan --json", "validate a.skillplan", "render a.skillplan -o a.html", "convert a.skillplan -o a.sol", "validate booked.skillplan a.sol --json", "validate a.skillplan late.sol", "convert a.skillplan -o a.def", "solve a.def", "solve booked.skillplan --deadline 14"},
		"book":            {"book booked.skillplan shop.def -o a.skillplan", "convert shop.def shop.sol -o shop.skillplan", "book shop.skillplan shop.skillplan -o a.skillplan", "book shop.def shop.def shop.sol --offset -2 -o a.skillplan --json", "book shop.def -o a.skillplan"},
		"generate-shared": {"generate --shared --from shop.def --bookings 3 --resources 2 -o a.skillplan", "info a.skillplan", "generate --shared -o a.def", "generate --bookings 3 -o a.skillplan", "generate --shared --bookings -1 -o a.skillplan", "generate --tasks 4 --assign -o a.skillplan", "validate a.skillplan"},
		"tables":          {"info tasks.csv", "convert tasks.csv --people people.csv --column name=What --column duration=Length --start 2027-01-04 -o a.skillplan", "solve a.skillplan", "solve a.skillplan --deadline 2027-01-06 -o a.xml --json", "validate a.xml", "solve a.skillplan --deadline 2027-01-05", "solve shop.def --deadline 2027-01-06", "convert a.xml -o a.xlsx", "validate a.xlsx", "convert a.xml --person developer -o a.ics", "convert a.xml --by resource -o a.csv", "generate --tasks 5 --assign -o b.xml", "validate b.xml"},
		"minutes":         {"validate lift.skillplan --tasks", "validate lift.skillplan relaxed --tasks --json", "convert lift.skillplan -o a.sol", "validate lift.skillplan a.sol", "validate lift.skillplan Loose", "validate shop.def halves.skillplan", "book shop.def shop.def shop.sol --offset 0.25 -o a.skillplan", "solve shop.def --deadline 0.5", "solve shop.def --deadline 18.5 --tasks -o a.sol"},
		"info":            {"info shop.def", "info shop.def --json"},
		"convert":         {"convert shop.def shop.sol -o copy.def --json", "convert shop.def broken.sol -o copy.sol", "convert shop.def -o none.sol"},
		"render":          {"render shop.def shop.sol -o shop.html --by task", "render shop.def broken.sol -o shop.html", "render shop.def shop.sol -o shop.svg --by load --critical links", "render shop.def shop.sol -o shop.svg --critical people"},
		"generate":        {"generate -o new.def --tasks 6 --resources 2 --overtime 150", "generate -o new.def --tasks 3 --links 4", "generate -o new.def --duration 8..9"},
		"generate-teams":  {"generate --resources 2 --skills 2-4 -o a.def", "generate --skills 12 --links 6000 -o a.def", "generate --shared --duration 0 -o a.skillplan", "generate --tasks 8 --crews 3 --equipment 2 --assign -o a.skillplan", "validate a.skillplan", "generate --tasks 8 --crews 3 -o a.def", "generate --crews 3 --assign -o a.def", "generate --crew-size 4 -o a.skillplan", "generate --crews 3 --resources 1 -o a.skillplan"},
		"tracking":        {"baseline path.skillplan Agreed -o a.skillplan", "update a.skillplan export.skillplan -o b.skillplan", "status b.skillplan --json", "baseline b.skillplan -o c.skillplan", "status b.skillplan replanned.sol", "status b.skillplan replanned.sol -o b.html", "changes b.skillplan replanned.sol --since baseline", "changes b.skillplan replanned.sol -o b.pdf --json", "changes path.skillplan", "status shop.def --json"},
		"no-costs":        {"baseline path.skillplan Agreed -o a.skillplan", "status a.skillplan --no-costs", "changes a.skillplan --no-costs"},
		"update":          {"update path.skillplan --status-date 2027-03-03 --as-planned --away mason=2027-03-03 -o a.skillplan", "update path.skillplan export.skillplan --delete-missing --dry-run", "update path.skillplan export.skillplan -o a.skillplan --json", "update path.skillplan export.skillplan --status-date 2027-03-02 -o a.skillplan", "update path.skillplan --away Nobody=2027-03-03 -o a.skillplan", "update shop.def --status-date 2027-03-03 -o a.skillplan", "update path.skillplan -o a.skillplan"},
		"solve-teams":     {"info lift.skillplan", "solve lift.skillplan --tasks", "solve lift.skillplan --deadline 1.75", "solve lift.skillplan --deadline 1.84 --json", "solve lift.skillplan --goal front --time 200ms -o curve"},
		"replan":          {"update path.skillplan export.skillplan -o a.skillplan", "solve a.skillplan --like Agreed --name Later -o b.skillplan --json", "solve a.skillplan --goal steady", "solve a.skillplan --goal steady --like replanned.sol -o a.sol", "changes b.skillplan", "solve b.skillplan --name later -o c.skillplan", "solve a.skillplan --like baseline", "solve shop.def --goal steady", "solve a.skillplan --goal front --like Agreed"},
		"update-table":    {"update path.skillplan progress.csv --status-date 2027-03-03 -o a.skillplan", "update a.skillplan progress.csv -o b.skillplan --json", "solve a.skillplan --goal steady -o b.skillplan --json", "update path.skillplan too-late.csv --status-date 2027-03-03 -o a.skillplan"},
		"advise":          {"advise tiling.skillplan", "advise tiling.skillplan --json", "advise tiling.skillplan --goal cheapest --without hire,release", "advise tiling.skillplan --deadline 2027-03-01", "advise tiling.skillplan --apply 2 -o a.skillplan", "validate a.skillplan", "advise tiling.skillplan --like Clash --apply 3 -o a.skillplan", "validate a.skillplan", "advise tiling.skillplan --apply 4 -o b.skillplan", "advise tiling.skillplan --apply 1", "advise tiling.skillplan -o b.skillplan", "advise tiling.skillplan --goal front", "advise tiling.skillplan --without luck"},
		"risk":            {"risk tiling.skillplan", "risk tiling.skillplan Agreed --deadline 40.5 --runs 1000 --seed 2 --json", "risk shop.def --deadline 22", "risk tiling.skillplan -o a.pdf", "status tiling.skillplan --risk", "render tiling.skillplan --risk -o a.html", "render tiling.skillplan --risk -o a.png", "risk tiling.skillplan Clash", "risk low.csv", "risk tiling.skillplan --runs 0", "risk tiling.skillplan --runs 2000000"},
		"bench":           {"bench", "bench shop.def -o a.txt", "bench shop.def --runs 0", "bench shop.def --method auto,auto", "bench shop.def --param size=3", "bench shop.def --param ga.population=3", "bench golden", "bench --help"},
		"bad-input":       {"solve cycle.def", "info shop.sol", "info missing.def", "info golden", "validate shop.def", "info", "info shop.def more"},
		"bad-arguments":   {"solve shop.def --goal soon", "solve shop.def --time -1", "solve shop.def --budget NaN", "solve shop.def --param x", "solve shop.def --goal cheapest --weight 1"},
	} {
		t.Run(name, func(t *testing.T) {
			path, _ := filepath.Abs(filepath.Join("testdata", "golden", name+".txt"))
			inScratch(t)
			got := transcript(t, lines)
			if *update {
				if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want := content(t, path); got != want {
				t.Errorf("got\n%s\nwant\n%s\nIf that is meant, run: go test ./cli -update", got, want)
			}
		})
	}
}

// transcript marks the lines of standard error with "!".
func transcript(t *testing.T, lines []string) string {
	var all strings.Builder
	for _, line := range lines {
		o := run(t.Context(), line)
		fmt.Fprintln(&all, strings.TrimSpace("$ skillplan "+line))
		for complaint := range strings.Lines(o.stderr) {
			all.WriteString("! " + complaint)
		}
		fmt.Fprintf(&all, "%sexit %d\n\n", unsteady.ReplaceAllString(o.stdout, "$1$2…"), o.code)
	}
	return all.String()
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
