package render

import (
	"bytes"
	"io"
	"log"
	"os"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/math/fixed"

	"skillplan/internal/drawing/direction"
)

// machineFonts finds the installed fonts, or none. Tests replace it.
var machineFonts = func() *fontscan.FontMap {
	fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	cache, err := os.UserCacheDir()
	if err != nil || os.MkdirAll(cache, 0o700) != nil {
		// The scan fails unless it can write its index somewhere.
		if cache, err = os.MkdirTemp("", "skillplan-fonts"); err == nil {
			defer os.RemoveAll(cache)
		}
	}
	_ = fonts.UseSystemFonts(cache) // the letters are then reported as missing
	return fonts
}

// shaper sets the texts that the Go fonts alone can't, with the machine's fonts.
type shaper struct {
	weights   map[bool]*weight // by whether it is bold
	segmenter shaping.Segmenter
	harfbuzz  shaping.HarfbuzzShaper
}

// weight chooses a font for each letter.
type weight struct {
	own     *font.Face
	machine *fontscan.FontMap
	query   fontscan.Query
	found   map[rune]*font.Face
}

func newShaper() *shaper {
	s, machine := &shaper{weights: map[bool]*weight{}}, machineFonts()
	s.harfbuzz.SetFontCacheSize(32)
	for bold, ttf := range map[bool][]byte{false: goregular.TTF, true: gobold.TTF} {
		own, err := font.ParseTTF(bytes.NewReader(ttf))
		if err != nil {
			panic(err) // the fonts are part of the program
		}
		query := fontscan.Query{Families: []string{fontscan.SansSerif}, Aspect: font.Aspect{Style: font.StyleNormal, Weight: font.WeightNormal}}
		if bold {
			query.Aspect.Weight = font.WeightBold
		}
		s.weights[bold] = &weight{own, machine, query, map[rune]*font.Face{}}
	}
	return s
}

// find returns a font with an outline for the letter, or nil. A coloured emoji has none.
func (w *weight) find(r rune) *font.Face {
	if _, has := w.own.NominalGlyph(r); has {
		return w.own
	}
	face, asked := w.found[r]
	if !asked {
		w.machine.SetQuery(w.query)
		if face = w.machine.ResolveFace(r); face != nil {
			if id, has := face.NominalGlyph(r); !has || len(glyph{face, id}.outline()) == 0 {
				face = nil
			}
		}
		w.found[r] = face
	}
	return face
}

// ResolveFace implements shaping.Fontmap.
func (w *weight) ResolveFace(r rune) *font.Face {
	if !unicode.Is(unicode.Cf, r) {
		if face := w.find(r); face != nil {
			return face
		}
	}
	return w.own
}

// glyph is one shape of a font.
type glyph struct {
	face *font.Face
	id   font.GID
}

// outline is in the font's units, upwards from the baseline.
func (g glyph) outline() []opentype.Segment {
	switch data := g.face.GlyphData(g.id).(type) {
	case font.GlyphOutline:
		return data.Segments
	case font.GlyphSVG:
		return data.Outline.Segments
	case font.GlyphBitmap:
		if data.Outline != nil {
			return data.Outline.Segments
		}
	}
	return nil
}

// tracer follows a path.
type tracer interface {
	MoveTo(x, y float32)
	LineTo(x, y float32)
	CubeTo(x1, y1, x2, y2, x, y float32)
	ClosePath()
}

// trace draws the glyph with an em of the given size, from a point on its baseline. Y runs down.
func (g glyph) trace(path tracer, x, y, em float64) {
	scale := float32(em) / float32(g.face.Upem())
	var at opentype.SegmentPoint
	segments := g.outline()
	for i, segment := range segments {
		var p [3]opentype.SegmentPoint
		for n, arg := range segment.Args {
			p[n] = opentype.SegmentPoint{X: float32(x) + arg.X*scale, Y: float32(y) - arg.Y*scale}
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			path.MoveTo(p[0].X, p[0].Y)
		case opentype.SegmentOpLineTo:
			path.LineTo(p[0].X, p[0].Y)
		case opentype.SegmentOpQuadTo:
			path.CubeTo((at.X+2*p[0].X)/3, (at.Y+2*p[0].Y)/3, (p[1].X+2*p[0].X)/3, (p[1].Y+2*p[0].Y)/3, p[1].X, p[1].Y)
		case opentype.SegmentOpCubeTo:
			path.CubeTo(p[0].X, p[0].Y, p[1].X, p[1].Y, p[2].X, p[2].Y)
		}
		if at = p[len(segment.ArgsSlice())-1]; i+1 == len(segments) || segments[i+1].Op == opentype.SegmentOpMoveTo {
			path.ClosePath()
		}
	}
}

// shapedLine is glyphs from left to right. Its lengths are in ems.
type shapedLine struct {
	glyphs []placedGlyph
	width  float64
}

type placedGlyph struct {
	glyph
	x, y float64
}

func (s *shaper) shape(text string, bold bool) (line shapedLine) {
	const em = 1000 // large, so that rounding is lost
	ems := func(length fixed.Int26_6) float64 { return float64(length) / (64 * em) }
	letters := []rune(direction.Visual(text))
	whole := shaping.Input{Text: letters, RunEnd: len(letters), Direction: di.DirectionLTR, Size: fixed.I(em)}
	for _, run := range s.segmenter.Split(whole, s.weights[bold]) {
		for _, g := range s.harfbuzz.Shape(run).Glyphs {
			if g.Width != 0 {
				line.glyphs = append(line.glyphs, placedGlyph{glyph{run.Face, g.GlyphID}, line.width + ems(g.XOffset), -ems(g.YOffset)})
			}
			line.width += ems(g.XAdvance)
		}
	}
	return line
}
