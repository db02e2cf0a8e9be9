// Package architecture holds the test that keeps the packages in their layers.
package architecture

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
)

const module = "skillplan"

var core = []string{"project", "assets", "format", "generator", "validator", "render", "solver", "bench"}

// mayImport lists, for each top-level folder, the others that its code may
// import. Any may import internal, which in turn imports only the lowest layer,
// so that it is no way round the table.
var mayImport = map[string][]string{
	"internal":  {"project", "assets"},
	"project":   {},
	"assets":    {},
	"format":    {"project", "assets"},
	"generator": {"project", "assets"},
	"validator": {"project", "assets"},
	"render":    {"project", "assets"},
	"solver":    {"project", "validator"},
	"bench":     {"project", "solver"},
	"gui":       core,
	"cli":       core,
	"main":      {"gui", "cli"},
}

// withSolver word, repeat or test the solver's results, so they count as parts of the solver.
var withSolver = []string{"internal/wording/verdict", "internal/advice", "internal/risk"}

// windowLibraries need a display or a C compiler, so only gui imports them.
var windowLibraries = []string{"fyne.io/", "github.com/sqweek/dialog"}

func folderOf(file string) string {
	if folder, _, nested := strings.Cut(file, "/"); nested {
		return folder
	}
	return "main"
}

func allowed(file, imported string) bool {
	from := folderOf(file)
	path, ours := strings.CutPrefix(imported, module+"/")
	if !ours {
		return from == "gui" || !slices.ContainsFunc(windowLibraries, func(library string) bool {
			return strings.HasPrefix(imported, library)
		})
	}
	to, _, _ := strings.Cut(path, "/")
	if slices.Contains(withSolver, path) {
		to = "solver"
	}
	if slices.ContainsFunc(withSolver, func(folder string) bool { return strings.HasPrefix(file, folder+"/") }) {
		from = "solver"
	}
	if strings.HasSuffix(file, "_test.go") && slices.Contains(core, to) {
		return true // a test may read, generate, solve and validate what it needs
	}
	return to == from || to == "internal" || slices.Contains(mayImport[from], to)
}

// breaches parses the files itself, so that build tags hide none of them.
func breaches(t *testing.T, tree fs.FS) []string {
	t.Helper()
	var found []string
	err := fs.WalkDir(tree, ".", func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && file != "." && (entry.Name() == "testdata" || strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case entry.IsDir() || !strings.HasSuffix(file, ".go"):
			return nil
		}
		if _, listed := mayImport[folderOf(file)]; !listed {
			found = append(found, file+" is in a folder that the import table lacks")
		}
		source, err := fs.ReadFile(tree, file)
		if err != nil {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), file, source, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range parsed.Imports {
			if imported, _ := strconv.Unquote(spec.Path.Value); !allowed(file, imported) {
				found = append(found, file+" may not import "+imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestImportsFollowTheTable(t *testing.T) {
	tree := os.DirFS("../..")
	if _, err := fs.Stat(tree, "go.mod"); err != nil {
		t.Fatal(err)
	}
	for _, breach := range breaches(t, tree) {
		t.Error(breach)
	}
}

func TestBreachesAreFound(t *testing.T) {
	tree := fstest.MapFS{}
	for file, imported := range map[string]string{
		"render/status.go":           "skillplan/internal/wording/verdict",
		"main.go":                    "skillplan/gui",
		"cli/open.go":                "skillplan/gui",
		"cli/solve.go":               "skillplan/solver",
		"extra/extra.go":             "fmt",
		"format/save.go":             "skillplan/internal/wording/words",
		"gui/tabs.go":                "fyne.io/fyne/v2",
		"render/png.go":              "fyne.io/fyne/v2/canvas",
		"solver/internal/x/x.go":     "skillplan/format/def",
		"solver/solve_test.go":       "skillplan/format",
		"validator/testdata/skip.go": "skillplan/solver",
	} {
		tree[file] = &fstest.MapFile{Data: []byte("//go:build never\n\npackage p\n\nimport " + strconv.Quote(imported))}
	}
	want := []string{
		"cli/open.go may not import skillplan/gui",
		"extra/extra.go is in a folder that the import table lacks",
		"render/png.go may not import fyne.io/fyne/v2/canvas",
		"render/status.go may not import skillplan/internal/wording/verdict",
		"solver/internal/x/x.go may not import skillplan/format/def",
	}
	if got := breaches(t, tree); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}
