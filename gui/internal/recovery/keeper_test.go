package recovery

import (
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"

	"skillplan/format"
	"skillplan/project"
)

func TestFailedCopyIsTriedAgain(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		folder := filepath.Join(t.TempDir(), "copies")
		if err := os.WriteFile(folder, nil, 0o600); err != nil { // a file is in the folder's way
			t.Fatal(err)
		}
		failures := make(chan error, 100)
		k := NewKeeper(folder, func(err error) { failures <- err })
		defer k.Close()
		k.Keep(Work{Document: &format.Document{Project: &project.Project{Name: "Move"}}})
		<-failures
		if err := os.Remove(folder); err != nil {
			t.Fatal(err)
		}
		time.Sleep(time.Minute) // on the test's own clock
		if copies, _ := filepath.Glob(filepath.Join(folder, "*"+workExtension)); len(copies) != 1 {
			t.Errorf("the copies are %v, want one", copies)
		}
	})
}
