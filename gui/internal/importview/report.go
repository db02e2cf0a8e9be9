package importview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
)

// report shows what will be imported, or why nothing can be.
type report struct {
	content               *container.Scroll
	title, source, detail *widgets.Text
	remarks               *fyne.Container
}

func newReport() *report {
	r := &report{title: widgets.Heading(""), source: widgets.Strong("").Wrapped(), detail: widgets.Body("").Wrapped(), remarks: widgets.Column(6)}
	r.content = container.NewVScroll(widgets.Pad(4, 2, widgets.Column(10, widgets.Callout(widgets.Column(4, r.title, r.source, r.detail)), r.remarks)))
	return r
}

func (r *report) show(reading *Reading) {
	r.remarks.RemoveAll()
	r.source.Set("Read as " + reading.source)
	widgets.SetVisible(r.source, reading.source != "")
	if reading.Err != nil {
		r.title.Colored(theme.ColorNameError).Set("This can't be imported yet")
		r.detail.Set(reading.fault())
	} else {
		r.title.Colored(theme.ColorNameForeground).Set("What will be imported")
		r.detail.Set(reading.summary())
		if len(reading.remarks) == 0 {
			r.remarks.Add(widgets.Body("Nothing was rounded, assumed or left out.").Wrapped())
		} else {
			r.remarks.Add(widgets.Strong("Rounded, assumed or left out"))
		}
	}
	for _, remark := range reading.remarks {
		r.remarks.Add(container.NewBorder(nil, nil, widgets.Body("• "), nil, widgets.Body(remark).Wrapped()))
	}
	r.content.Refresh()
}
