package chart

// key is where a series stands in the legend.
type key struct{ series, x, y int }

// placeKeys puts the legend over the plot, to the right, and returns how many
// lines it takes. The first line is shared with the axis's label.
func (d *drawing) placeKeys() (lines int) {
	x, first := d.textWidth(d.YLabel)+d.px(3*gap), 0
	lines = 1
	for i, s := range d.Series {
		if s.Name == "" || len(s.Points) == 0 {
			continue
		}
		width := d.px(keyWidth+gap) + d.textWidth(s.Name)
		if x+width > d.plot.Right {
			// The plot keeps most of the height.
			if d.px(lineHeight*(lines+1)) > d.height/3 {
				break
			}
			d.alignRight(d.keys[first:], x)
			x, first, lines = d.px(gap), len(d.keys), lines+1
		}
		d.keys = append(d.keys, key{i, x, d.px(lineHeight*2/3 + lineHeight*(lines-1))})
		x += width + d.px(2*gap)
	}
	d.alignRight(d.keys[first:], x)
	return lines
}

// alignRight moves a line of keys, after which the next would have stood at next.
func (d *drawing) alignRight(line []key, next int) {
	for i := range line {
		line[i].x += d.plot.Right - next + d.px(2*gap)
	}
}

func (d *drawing) legend() {
	for _, k := range d.keys {
		s := d.Series[k.series]
		d.write(s.Name, k.x+d.px(keyWidth+gap), k.y)
		d.style(k.series).WriteDrawingOptionsToRenderer(d.pen)
		if s.joined() {
			d.pen.MoveTo(k.x, k.y)
			d.pen.LineTo(k.x+d.px(keyWidth), k.y)
			d.pen.Stroke()
		}
		if s.Dots {
			d.dot(k.x+d.px(keyWidth/2), k.y, s.radius())
		}
	}
}
