package format

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"skillplan/internal/limits"
	"skillplan/project"
)

func TestFilesPastALimitAreRefused(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: limits.UnpackedBytes + 1}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	const own = `{"format": "skillplan", "version": 1, `
	many := limits.Tasks + 3*limits.People
	for _, c := range [][2]string{
		{own + `"x": ` + strings.Repeat("[", 200), "levels of nesting"},
		{own + `"tasks": [` + strings.Repeat("{},", many), "250,000 tasks"},
		{"<Project>" + strings.Repeat("<a>", 200), "levels of nesting"},
		{"<Project><Resources>" + strings.Repeat("<p:Resource/>", many), "Resource elements"},
		{"<Project><Tasks>" + strings.Repeat("<Task/>", 300_001), "300,000 Task elements"},
		{"Tasks: 1\n=====\nResourceID Salary Skills\n" + strings.Repeat("1 1\n", many), "250,000 tasks"},
		{"Name,Hours\n" + strings.Repeat("a,1\n", 2*many), "rows"},
		{"Name,Hours\na,10000001\n", "must take from 0 to"},
		{bomb.String(), "unpacks to more than 256 MB"},
	} {
		if _, err := Read("file", []byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.40q: got %.200v, want %q", c[0], err, c[1])
		}
	}

	sparse, err := os.Create(filepath.Join(t.TempDir(), "huge.def"))
	if err != nil || sparse.Truncate(limits.FileBytes+1) != nil || sparse.Close() != nil {
		t.Fatal(err)
	}
	if _, err := Open(sparse.Name()); err == nil || !strings.Contains(err.Error(), "over 256 MB") {
		t.Errorf("got %v", err)
	}
	if err := (&project.Project{Resources: make([]project.Resource, limits.People+1)}).Check(); err == nil || !strings.Contains(err.Error(), "10001 people") {
		t.Errorf("got %v", err)
	}
}

func TestTheCollectorIsAsItWasAfterTheLastLargeFile(t *testing.T) {
	const usual, large = 120, 1 << 30
	defer debug.SetGCPercent(debug.SetGCPercent(usual))
	first, second := spareMemory(large), spareMemory(large)
	first()
	during := debug.SetGCPercent(1)
	second()
	if after := debug.SetGCPercent(usual); during >= usual || after != usual {
		t.Errorf("it is %d%% while a file is read, and %d%% after", during, after)
	}
}
