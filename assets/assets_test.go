package assets

import (
	"bytes"
	"image/png"
	"testing"
)

func TestIconIsASquareWithClearCorners(t *testing.T) {
	icon, err := png.Decode(bytes.NewReader(Icon()))
	if err != nil {
		t.Fatal(err)
	}
	if _, _, _, alpha := icon.At(0, 0).RGBA(); alpha != 0 || icon.Bounds().Dx() != icon.Bounds().Dy() {
		t.Errorf("the icon is %v, with alpha %d in its corner", icon.Bounds(), alpha)
	}
}
