package ganttview

// ShareAxis gives two charts of one project, of the same width, one time axis: the same
// span and column of names, whatever they are given to show, and the same pan and zoom.
func ShareAxis(a, b *View) {
	a.peer, b.peer = b, a
	a.arrange()
}

func (v *View) joinAxes() {
	v.layout.Share(v.peer.layout)
	v.peer.layout.Share(v.layout)
	v.namesWidth = max(v.namesWidth, v.peer.namesWidth)
	v.peer.namesWidth = v.namesWidth
}

// lead brings the peer to this chart's pan and zoom. While a resize has reached only one of
// the two, their views can't agree.
func (v *View) lead() {
	peer := v.peer
	if peer == nil || peer.Size().Width != v.Size().Width || peer.view.Scale == v.view.Scale && peer.view.Left == v.view.Left {
		return
	}
	peer.view.Scale, peer.view.Left, peer.zoomed, peer.hover = v.view.Scale, v.view.Left, v.zoomed, hover{}
	peer.peer = nil // it only follows
	peer.Refresh()
	peer.peer = v
}
