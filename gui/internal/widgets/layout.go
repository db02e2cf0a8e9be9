package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

func inset(x, y float32) fyne.Layout { return layout.NewCustomPaddedLayout(y, y, x, x) }

// Pad leaves x free on each side of content, and y above and below.
func Pad(x, y float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(inset(x, y), content)
}

// Column stacks objects at their smallest height.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// Row lines objects up at their smallest width.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(gap), objects...)
}

// Middle keeps content at its smallest height, centred in the height that it is given.
func Middle(content fyne.CanvasObject) *fyne.Container {
	return Column(0, layout.NewSpacer(), content, layout.NewSpacer())
}

// Frame puts objects round a centre, Gap apart. Any side may be nil or hidden.
func Frame(top, bottom, left, right, centre fyne.CanvasObject) *fyne.Container {
	return strip(true, top, strip(false, left, centre, right), bottom)
}

func strip(vertical bool, first, middle, last fyne.CanvasObject) *fyne.Container {
	objects := slices.DeleteFunc([]fyne.CanvasObject{first, middle, last}, func(o fyne.CanvasObject) bool { return o == nil })
	return container.New(stretch{vertical, middle}, objects...)
}

// stretch lines objects up, and gives one of them all the spare room.
type stretch struct {
	vertical bool
	elastic  fyne.CanvasObject
}

// turn swaps the axes of a vertical layout, so that the rest can think across.
func (l stretch) turn(x, y float32) (float32, float32) {
	if l.vertical {
		return y, x
	}
	return x, y
}

func (l stretch) MinSize(objects []fyne.CanvasObject) fyne.Size {
	var length, depth float32 = -Gap, 0
	for _, object := range objects {
		if object.Visible() {
			along, across := l.turn(object.MinSize().Components())
			length, depth = length+Gap+along, max(depth, across)
		}
	}
	return fyne.NewSize(l.turn(max(length, 0), depth))
}

func (l stretch) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	spare, depth := l.turn(size.Components())
	lengths := make([]float32, len(objects))
	for i, object := range objects {
		if object.Visible() && object != l.elastic {
			lengths[i], _ = l.turn(object.MinSize().Components())
			spare -= lengths[i] + Gap
		}
	}
	var at float32
	for i, object := range objects {
		if object == l.elastic {
			lengths[i] = max(spare, 0)
		} else if !object.Visible() {
			continue
		}
		object.Move(fyne.NewPos(l.turn(at, 0)))
		object.Resize(fyne.NewSize(l.turn(lengths[i], depth)))
		at += lengths[i] + Gap
	}
}

// AtLeast gives content a smallest size; 0 leaves that dimension to the content.
func AtLeast(width, height float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(atLeast{width, height}, content)
}

type atLeast struct{ width, height float32 }

func (atLeast) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (l atLeast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().Max(fyne.NewSize(l.width, l.height))
}

// AtMost keeps content from demanding more than size. Wrapped text that has had no
// width yet asks for a line for each letter, and a window that grew for it never shrinks.
func AtMost(size fyne.Size, content fyne.CanvasObject) *fyne.Container {
	return container.New(atMost{limit: size}, content)
}

type atMost struct {
	atLeast
	limit fyne.Size
}

func (l atMost) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().Min(l.limit)
}

// Columns divides the width among the objects in proportion to their weights.
func Columns(weights []float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(columns(weights), objects...)
}

type columns []float32

func (c columns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var total, x float32
	for _, weight := range c {
		total += weight
	}
	free := size.Width - Gap*float32(len(c)-1)
	for i, object := range objects {
		width := free * c[i] / total
		object.Move(fyne.NewPos(x, 0))
		object.Resize(fyne.NewSize(width, size.Height))
		x += width + Gap
	}
}

func (c columns) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := fyne.NewSize(Gap*float32(len(c)-1), 0)
	for _, object := range objects {
		least := object.MinSize()
		size = fyne.NewSize(size.Width+least.Width, max(size.Height, least.Height))
	}
	return size
}

// SetVisible shows or hides an object.
func SetVisible(object fyne.CanvasObject, visible bool) {
	switch {
	case visible && !object.Visible():
		object.Show()
		object.Refresh()
	case !visible && object.Visible():
		object.Hide()
	}
}

// SetEnabled enables or disables a control.
func SetEnabled(control fyne.Disableable, enabled bool) {
	if enabled {
		control.Enable()
	} else {
		control.Disable()
	}
}

// Scrolling lets a form scroll down, and keeps its fields from under the scroll bar.
func Scrolling(form fyne.CanvasObject) *container.Scroll {
	return container.NewVScroll(container.New(layout.NewCustomPaddedLayout(0, 0, 0, 10), form))
}
