package cli

import (
	"os"
	"strings"
	"testing"
)

func TestRenderWritesEachFormatAndWarnsOfMissingLetters(t *testing.T) {
	inScratch(t)
	if err := os.Rename("shop.def", "\U0010FFF0.def"); err != nil { // a letter that no font has
		t.Fatal(err)
	}
	for _, c := range []struct {
		file, start string
		warns       bool
	}{{"a.html", "<!DOCTYPE", false}, {"a.svg", "<?xml", false}, {"a.PNG", "\x89PNG", true}, {"a.pdf", "%PDF", true}} {
		o := run(t.Context(), "render \U0010FFF0.def shop.sol -o "+c.file)
		if o.code != exitDone || strings.Contains(o.stderr, "no font for some symbols") != c.warns {
			t.Fatalf("%s: %+v", c.file, o)
		}
		if !strings.HasPrefix(content(t, c.file), c.start) {
			t.Errorf("%s does not start with %q", c.file, c.start)
		}
	}
}
