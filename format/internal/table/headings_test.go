package table

import "testing"

func TestACustomFieldIsKnownHoweverItIsTyped(t *testing.T) {
	want := headingsOf([]string{"Story Points"})[0].whole
	cells := []string{"Custom field (Story Points)", "CUSTOM FIELD (STORY POINTS)", "Custom field （Story Points）"}
	for i, got := range headingsOf(cells) {
		if got.whole != want {
			t.Errorf("%s is read as %q", cells[i], got.whole)
		}
	}
}
