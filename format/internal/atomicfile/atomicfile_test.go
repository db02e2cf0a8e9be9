package atomicfile

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func TestFirstWriteReachesTheDiskAndThenItsNameDoes(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan")
	var synced []string
	defer func(real func(*os.File) error) { syncFile = real }(syncFile)
	syncFile = func(file *os.File) error {
		info, _ := file.Stat()
		_, err := os.Stat(path)
		synced = append(synced, fmt.Sprintf("folder %v, named %v", info.IsDir(), err == nil))
		return nil
	}
	if err := Write(path, writeNew); err != nil {
		t.Fatal(err)
	}
	if want := []string{"folder false, named false", "folder true, named true"}; !slices.Equal(synced, want) {
		t.Errorf("synced %q, want %q", synced, want)
	}
}
