package render

import (
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io"
	"math"
	"slices"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/words"
)

const (
	mostPixels  = 40e6   // 160 MB while it is drawn
	longestSide = 32_000 // many viewers open nothing longer
	finestScale = 2      // sharp on a dense screen and on paper
	leastScale  = 0.5    // letters of 6 pixels
)

// PNG writes the Gantt chart as a picture, under a title and a legend. A large chart is
// drawn smaller, and one with too many rows to be read is refused. See also [Unshown].
func PNG(w io.Writer, plan Plan, options Options) error {
	if err := plan.check(); err != nil {
		return err
	}
	r := raster{colours: gantt.Colours(false), faces: map[bool]font.Face{}}
	l := plan.layout(options)
	height := captionHeight + gantt.View{}.HeightOf(len(l.Rows))
	if height*leastScale > longestSide {
		return fmt.Errorf("the chart has %s rows, and a PNG picture holds %s: use PDF, SVG or HTML, which hold any number",
			words.Number(len(l.Rows)), words.Number(int(longestSide/leastScale-captionHeight-gantt.AxisHeight)/gantt.RowHeight))
	}
	view := wholeView(l, min(widestPicture, mostPixels/height), r.measure)
	head, headHeight := caption(plan, l, view.Width, r.measure)
	height = headHeight + view.Height
	r.scale = min(finestScale, longestSide/height, math.Sqrt(mostPixels/(height*view.Width)))
	if r.scale > 1 {
		r.scale = math.Floor(r.scale) // keeps thin lines even
	}
	for bold, f := range goFonts() {
		face, err := opentype.NewFace(f, &opentype.FaceOptions{Size: gantt.TextSize * r.scale, DPI: 72})
		if err != nil {
			return err
		}
		r.faces[bold] = face
	}
	r.image = image.NewRGBA(image.Rect(0, 0, int(view.Width*r.scale), int(height*r.scale)))
	scene := l.Scene(view, gantt.Marks{}, r.measure)
	r.paint(headHeight, scene.Layers()...)
	r.paint(0, head)
	return png.Encode(w, r.image)
}

// raster paints layers on an image.
type raster struct {
	lettering
	image      *image.RGBA
	colours    gantt.Palette
	faces      map[bool]font.Face
	scale, top float64
	shape      vector.Rasterizer
}

type point struct{ x, y float64 }

func (r *raster) paint(top float64, layers ...gantt.Layer) {
	r.top = top
	for _, layer := range layers {
		for _, box := range layer.Boxes {
			r.box(box)
			r.lines(box.Hatch)
		}
		r.lines(layer.Lines)
		for _, t := range layer.Texts {
			r.text(t)
		}
	}
}

func (r *raster) text(t gantt.Text) {
	at, text, ink := r.pixel(point{t.X, t.Y + middleToBaseline}), r.drawable(t.Text), image.NewUniform(r.colours[t.Ink])
	x, y := int(math.Round(at.x)), int(math.Round(at.y))
	line, needed := r.shaped(text, t.Bold)
	if !needed {
		pen := font.Drawer{Dst: r.image, Src: ink, Face: r.faces[t.Bold], Dot: fixed.P(x, y)}
		pen.DrawString(text)
		return
	}
	em := gantt.TextSize * r.scale
	area := image.Rect(x, y, x+int(line.width*em), y).Inset(-2 * int(em)).Intersect(r.image.Rect)
	r.shape.Reset(area.Dx(), area.Dy())
	for _, g := range line.glyphs {
		g.trace(&r.shape, float64(x-area.Min.X)+g.x*em, float64(y-area.Min.Y)+g.y*em, em)
	}
	r.shape.Draw(r.image, area, ink, image.Point{})
}

func (r *raster) pixel(p point) point { return point{p.x * r.scale, (p.y + r.top) * r.scale} }

func (r *raster) box(b gantt.Box) {
	switch {
	case b.Fill == gantt.NoInk && b.Edge == gantt.NoInk:
	case b.Edge != gantt.NoInk:
		// The edge straddles the outline, as in SVG and PDF.
		hole := outline(b, -b.EdgeWidth/2)
		slices.Reverse(hole)
		r.fill(b.Fill, outline(b, 0))
		r.fill(b.Edge, outline(b, b.EdgeWidth/2), hole)
	case b.Radius > 0:
		r.fill(b.Fill, outline(b, 0))
	default:
		from, to := r.pixel(point{b.X, b.Y}), r.pixel(point{b.X + b.Width, b.Y + b.Height})
		area := image.Rect(int(from.x), int(from.y), max(int(to.x), int(from.x)+1), max(int(to.y), int(from.y)+1))
		draw.Draw(r.image, area, image.NewUniform(r.colours[b.Fill]), image.Point{}, draw.Over)
	}
}

// outline goes clockwise round a box that has grown on every side.
func outline(b gantt.Box, growth float64) []point {
	const steps = 6 // to a corner
	radius := max(b.Radius+growth, 0)
	inset := radius - growth
	left, top, right, bottom := b.X+inset, b.Y+inset, b.X+b.Width-inset, b.Y+b.Height-inset
	var points []point
	for corner, centre := range []point{{right, bottom}, {left, bottom}, {left, top}, {right, top}} {
		for step := range steps + 1 {
			sin, cos := math.Sincos(float64(corner*steps+step) / steps * math.Pi / 2)
			points = append(points, point{centre.x + radius*cos, centre.y + radius*sin})
		}
	}
	return points
}

func (r *raster) lines(lines []gantt.Line) {
	for _, l := range lines {
		if length := math.Hypot(l.X2-l.X1, l.Y2-l.Y1); length > 0 {
			dx, dy := (l.Y1-l.Y2)/length*l.Width()/2, (l.X2-l.X1)/length*l.Width()/2
			r.fill(l.Ink, []point{{l.X1 + dx, l.Y1 + dy}, {l.X2 + dx, l.Y2 + dy}, {l.X2 - dx, l.Y2 - dy}, {l.X1 - dx, l.Y1 - dy}})
		}
	}
}

// fill paints polygons with smooth edges. One that runs the other way round makes a hole.
func (r *raster) fill(ink gantt.Ink, polygons ...[]point) {
	var area image.Rectangle
	for _, p := range polygons[0] {
		p = r.pixel(p)
		area = area.Union(image.Rect(int(p.x), int(p.y), int(p.x)+1, int(p.y)+1))
	}
	if area = area.Intersect(r.image.Rect); area.Empty() {
		return
	}
	r.shape.Reset(area.Dx(), area.Dy())
	for _, polygon := range polygons {
		to := r.shape.MoveTo
		for _, p := range polygon {
			p = r.pixel(p)
			to(float32(p.x-float64(area.Min.X)), float32(p.y-float64(area.Min.Y)))
			to = r.shape.LineTo
		}
		r.shape.ClosePath()
	}
	r.shape.Draw(r.image, area, image.NewUniform(r.colours[ink]), image.Point{})
}
