// Package testfiles finds the benchmark material that tests read in place.
package testfiles

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Shared returns the path of name in the folder "shared" beside the checkout,
// and skips the test where it is absent.
func Shared(t testing.TB, name string) string {
	t.Helper()
	_, source, _, _ := runtime.Caller(0)
	path := filepath.Join(filepath.Dir(source), "..", "..", "..", "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		t.Skipf("needs the benchmark material ../shared/%s, which is not here", name)
	}
	return path
}
