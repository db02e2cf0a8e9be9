package version

import (
	"os"
	"strings"
	"testing"
)

func TestThePackagesHaveTheSameVersion(t *testing.T) {
	metadata, err := os.ReadFile("../../FyneApp.toml")
	if err != nil || !strings.Contains(string(metadata), `Version = "`+Number+`"`) {
		t.Errorf("FyneApp.toml does not have the version %s (%v)", Number, err)
	}
}
