package render

import (
	"io"
	"slices"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/words"
)

// A sheet is A4 on its side, measured in the chart's pixels.
const (
	pointsPerPixel = 0.66
	sheetWidth     = 841.89 / pointsPerPixel
	sheetHeight    = 595.28 / pointsPerPixel
	sheetMargin    = (sheetWidth - pageWidth) / 2
	sheetBottom    = sheetHeight - sheetMargin - 6
)

// PDF writes the plan as A4 pages: the Gantt chart, a summary, the people's load, and a table
// of the tasks. The chart is paged down and, when it is long, across; each page of it has the
// names and the time axis. See also [Unshown].
func PDF(w io.Writer, plan Plan, options Options) error {
	if err := plan.check(); err != nil {
		return err
	}
	b, l := newBooklet(plan.title()), plan.layout(options)
	if b.chart(l); options.ChartOnly && len(l.Rows) > 0 {
		return b.pdf.Output(w)
	}
	b.summary(plan, l)
	if options.By != ByLoad {
		b.load(plan.layout(Options{By: ByLoad}))
	}
	b.tasks(plan, l)
	return b.pdf.Output(w)
}

// booklet paints on the pages of a PDF file.
type booklet struct {
	lettering
	pdf     *fpdf.Fpdf
	colours gantt.Palette
	stamps  map[inkedGlyph]fpdf.Template
	title   string
	y       float64 // how far down the page is filled
}

func newBooklet(title string) *booklet {
	// The library misplaces a drawing on a page that it turns itself.
	sheet := fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: points(sheetWidth), Ht: points(sheetHeight)}}
	b := &booklet{pdf: fpdf.NewCustom(&sheet), colours: gantt.Colours(false), title: title, stamps: map[inkedGlyph]fpdf.Template{}}
	b.pdf.SetTitle(strings.Map(func(r rune) rune { return min(r, unicode.ReplacementChar) }, excerpt(title, 200)), true) // the library garbles what is beyond 16 bits
	b.pdf.SetCreator("Skillplan", true)
	b.pdf.SetCatalogSort(true)
	b.pdf.SetAutoPageBreak(false, 0)
	b.pdf.AddUTF8FontFromBytes("Go", "", slices.Clone(goregular.TTF))
	b.pdf.AddUTF8FontFromBytes("Go", "B", slices.Clone(gobold.TTF))
	return b
}

// newPage starts a page whose foot has the title and the page's number.
func (b *booklet) newPage() {
	b.pdf.AddPage()
	b.y = sheetMargin
	const y = sheetHeight - sheetMargin + 8
	number := "Page " + words.Number(b.pdf.PageNo())
	b.text(gantt.Text{X: sheetMargin, Y: y, Text: shorten(b.title, pageWidth-120, false, b.measure), Ink: gantt.Faint}, 1)
	b.text(gantt.Text{X: sheetMargin + pageWidth - b.measure(number, false), Y: y, Text: number, Ink: gantt.Faint}, 1)
}

func points(pixels float64) float64 { return pixels * pointsPerPixel }

func (b *booklet) paint(left, top float64, layers ...gantt.Layer) {
	lines := func(lines []gantt.Line) {
		for _, l := range lines {
			b.pdf.SetDrawColor(b.rgb(l.Ink))
			b.pdf.SetLineWidth(points(l.Width()))
			b.pdf.Line(points(left+l.X1), points(top+l.Y1), points(left+l.X2), points(top+l.Y2))
		}
	}
	for _, layer := range layers {
		for _, box := range layer.Boxes {
			box.X, box.Y = left+box.X, top+box.Y
			b.box(box)
			lines(box.Hatch)
		}
		lines(layer.Lines)
		for _, t := range layer.Texts {
			t.X, t.Y = left+t.X, top+t.Y
			b.text(t, 1)
		}
	}
}

func (b *booklet) rgb(ink gantt.Ink) (red, green, blue int) {
	c := b.colours[ink]
	return int(c.R), int(c.G), int(c.B)
}

func (b *booklet) box(box gantt.Box) {
	style := ""
	if box.Fill != gantt.NoInk {
		style = "F"
		b.pdf.SetFillColor(b.rgb(box.Fill))
	}
	if box.Edge != gantt.NoInk {
		style += "D"
		b.pdf.SetDrawColor(b.rgb(box.Edge))
		b.pdf.SetLineWidth(points(box.EdgeWidth))
	}
	if style == "" {
		return // it is only there to be pointed at
	}
	if x, y, width, height := points(box.X), points(box.Y), points(box.Width), points(box.Height); box.Radius > 0 {
		b.pdf.RoundedRect(x, y, width, height, points(box.Radius), "1234", style)
	} else {
		b.pdf.Rect(x, y, width, height, style)
	}
}

// text writes at a multiple of the chart's size of letters.
func (b *booklet) text(t gantt.Text, size float64) {
	style := ""
	if t.Bold {
		style = "B"
	}
	b.pdf.SetFont("Go", style, points(gantt.TextSize*size))
	b.pdf.SetTextColor(b.rgb(t.Ink))
	text := b.drawable(t.Text)
	if line, needed := b.shaped(text, t.Bold); needed {
		b.outlines(t, line, size)
		return
	}
	b.pdf.Text(points(t.X), points(t.Y+middleToBaseline*size), text)
}
