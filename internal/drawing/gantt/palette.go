package gantt

import "image/color"

// Ink is a colour's part in the chart. A Palette gives the colour.
type Ink uint8

// Colour is never the only signal: a critical bar also has an outline and
// bold letters, a faulty one a "!", a finished one "[done]", and a dimmed one is hollow.
const (
	NoInk Ink = iota
	Paper
	Stripe
	Panel
	Grid
	Letters
	Faint
	TaskFill
	TaskLetters
	CriticalFill
	CriticalEdge
	CriticalLetters
	CriticalBand
	FaultFill
	FaultEdge
	MarkedBand
	AwayFill
	AwayHatch
	DeadlineInk
	DoneFill
	OffFill
	SpecialFill
	BaselineInk
	StatusInk
	LoadFill
	OverloadFill
	LinkInk
	CriticalLink
	ChosenLink
	FadedLink
	BrokenLink
	inks
)

// Palette is indexed by Ink.
type Palette [inks]color.NRGBA

// Colours returns the palette for a light or a dark background.
func Colours(dark bool) Palette {
	var p Palette
	for ink, pair := range lightAndDark {
		rgb := pair[0]
		if dark {
			rgb = pair[1]
		}
		p[ink] = color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff}
	}
	p[NoInk].A = 0
	return p
}

var lightAndDark = [inks][2]uint32{
	Paper:           {0xffffff, 0x1d222b},
	Stripe:          {0xf7f9fc, 0x212731},
	Panel:           {0xf0f3f8, 0x262d39},
	Grid:            {0xdde2ea, 0x384151},
	Letters:         {0x1b2433, 0xe7ebf2},
	Faint:           {0x5d6879, 0x9aa5b6},
	TaskFill:        {0x356fd4, 0x3a6cc4},
	TaskLetters:     {0xffffff, 0xffffff},
	CriticalFill:    {0xffc15e, 0xeaa944},
	CriticalEdge:    {0x9a5700, 0xffe2b0},
	CriticalLetters: {0x3a2200, 0x2b1900},
	CriticalBand:    {0xfff6e6, 0x332e26},
	FaultFill:       {0xc92f3c, 0xbd3440},
	FaultEdge:       {0x6e0f18, 0xffb3b9},
	MarkedBand:      {0xdce8fd, 0x243452},
	AwayFill:        {0xe9ecf2, 0x2c3441},
	AwayHatch:       {0xaab3c2, 0x5a667a},
	DeadlineInk:     {0xc62828, 0xff8078},
	DoneFill:        {0x4a6b63, 0x48675f},
	OffFill:         {0xe4e8ef, 0x15191f},
	SpecialFill:     {0xefe8fb, 0x2e2944},
	BaselineInk:     {0x7d8797, 0xaab3c2},
	StatusInk:       {0x0b7a55, 0x56d6a4},
	LoadFill:        {0xa9c5f5, 0x2f549a},
	OverloadFill:    {0xf8c4c8, 0x7c2830},
	LinkInk:         {0x8490a3, 0x77839a},
	CriticalLink:    {0xb36500, 0xf0b45a},
	ChosenLink:      {0x1b2433, 0xffffff},
	FadedLink:       {0xc9d0db, 0x434d5f},
	BrokenLink:      {0xc62828, 0xff8078},
}
