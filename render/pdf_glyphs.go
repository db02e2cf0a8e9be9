package render

import (
	"fmt"
	"strings"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"

	"skillplan/internal/drawing/gantt"
)

// A glyph is kept once in a file, as a drawing in a square of these points, around its origin.
const (
	stampEm   = 100
	stampSide = 6 * stampEm
)

type inkedGlyph struct {
	glyph
	ink gantt.Ink
}

// outlines writes shaped text as drawings, since the library can embed no font but TrueType,
// and that only letter by letter. Unseen text lies under it, to be searched and copied.
func (b *booklet) outlines(t gantt.Text, line shapedLine, size float64) {
	em, x, y := points(gantt.TextSize*size), points(t.X), points(t.Y+middleToBaseline*size)
	side := em * stampSide / stampEm
	for _, g := range line.glyphs {
		corner := fpdf.PointType{X: x + g.x*em - side/2, Y: y + g.y*em - side/2}
		b.pdf.UseTemplateScaled(b.stamp(inkedGlyph{g.glyph, t.Ink}), corner, fpdf.SizeType{Wd: side, Ht: side})
	}
	var actual strings.Builder
	for _, unit := range utf16.Encode([]rune(t.Text)) {
		fmt.Fprintf(&actual, "%04X", unit)
	}
	const invisible, filled = 3, 0
	b.pdf.RawWriteStr("/Span <</ActualText <FEFF" + actual.String() + ">>> BDC")
	b.pdf.SetTextRenderingMode(invisible)
	b.pdf.Text(x, y, strings.Repeat(".", max(int(line.width*gantt.TextSize/b.measure(".", t.Bold)), 1)))
	b.pdf.SetTextRenderingMode(filled)
	b.pdf.RawWriteStr("EMC")
}

func (b *booklet) stamp(g inkedGlyph) fpdf.Template {
	if b.stamps[g] == nil {
		b.stamps[g] = fpdf.CreateTpl(fpdf.PointType{}, fpdf.SizeType{Wd: stampSide, Ht: stampSide}, "P", "pt", "", func(t *fpdf.Tpl) {
			t.SetFillColor(b.rgb(g.ink))
			g.trace(pdfPath{&t.Fpdf}, stampSide/2, stampSide/2, stampEm)
			t.DrawPath("F")
		})
	}
	return b.stamps[g]
}

// pdfPath is a tracer.
type pdfPath struct{ *fpdf.Fpdf }

func (p pdfPath) MoveTo(x, y float32) { p.Fpdf.MoveTo(float64(x), float64(y)) }
func (p pdfPath) LineTo(x, y float32) { p.Fpdf.LineTo(float64(x), float64(y)) }

func (p pdfPath) CubeTo(x1, y1, x2, y2, x, y float32) {
	p.CurveBezierCubicTo(float64(x1), float64(y1), float64(x2), float64(y2), float64(x), float64(y))
}
