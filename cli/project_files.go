package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// projectFiles replaces each folder by its project files. A file that is named twice counts once.
func projectFiles(args []string) ([]string, error) {
	var paths []string
	// Not tables or XML, which a folder of results is full of.
	extensions := []string{"skillplan", "def", "sm"}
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
			extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(e.Name()), "."))
			return e.IsDir() || strings.HasPrefix(e.Name(), ".") || !slices.Contains(extensions, extension)
		})
		if len(entries) == 0 {
			return nil, fmt.Errorf("%s: this folder holds no .%s file", arg, strings.Join(extensions, " or ."))
		}
		for _, entry := range entries {
			add(filepath.Join(arg, entry.Name()))
		}
	}
	return paths, nil
}
