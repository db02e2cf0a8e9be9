package csvtext

import (
	"strings"
	"testing"
)

func TestTextStaysText(t *testing.T) {
	var out strings.Builder
	err := Write(&out, [][]string{{Cell("=1"), Cell("+1"), Cell("-a"), Cell("@a"), Cell(""), Cell("a=b,c"), "-1"}})
	if want := "\ufeff'=1,'+1,'-a,'@a,,\"a=b,c\",-1\n"; err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", out.String(), err, want)
	}
}
