package searchform

import (
	"errors"
	"fmt"
	"time"

	"fyne.io/fyne/v2"

	"skillplan/gui/internal/widgets"
	"skillplan/solver"
)

const maxSeconds = 7 * 24 * 60 * 60

// Limits are how long a search may run, and its seed.
type Limits struct {
	Content                    fyne.CanvasObject
	seconds, evaluations, seed *widgets.Field
}

// NewLimits returns limits that are left to the method.
func NewLimits() *Limits {
	l := &Limits{
		seconds:     widgets.NewField("The time limit", ""),
		evaluations: widgets.NewField("The evaluations limit", ""),
		seed:        widgets.NewField("The seed", "1"),
	}
	l.seconds.PlaceHolder, l.evaluations.PlaceHolder = "automatic", "automatic"
	l.Content = widgets.Column(6, Labelled("Time (seconds)", l.seconds), Labelled("Evaluations", l.evaluations), Labelled("Seed", l.seed))
	return l
}

// Read puts the limits and the seed in o.
func (l *Limits) Read(o *solver.Options) (err error) {
	if !l.seconds.Blank() {
		seconds, err := l.seconds.Decimal()
		if err != nil || seconds < 0.001 || seconds > maxSeconds {
			return fmt.Errorf("the time limit must be from 0.001 to %d seconds, or empty to leave it to the method", maxSeconds)
		}
		o.Time = time.Duration(seconds * float64(time.Second))
	}
	if !l.evaluations.Blank() {
		if o.Evaluations, err = l.evaluations.Whole(); err != nil || o.Evaluations < 1 {
			return errors.New("the evaluations limit must be a whole number above 0, or empty to leave it to the method")
		}
	}
	o.Seed, err = l.seed.Whole()
	return err
}
