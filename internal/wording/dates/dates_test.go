package dates

import (
	"testing"
	"time"

	"skillplan/project"
)

func TestWording(t *testing.T) {
	monday := time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)
	plain, dated := Of(&project.Project{}), Of(&project.Project{Start: monday})
	evenings := project.Project{Start: monday}
	evenings.Calendar.Week[time.Monday] = []project.Shift{{From: 20 * 60, To: 24 * 60}}
	for _, c := range [][2]string{
		{plain.At(12, true), "at hour 12"},
		{plain.Duration(154), "154 hours"},
		{plain.Span(4, 12), "from hour 4 to 12"},
		{dated.Start(12), "Tue 5 Jan 2027 14:00"},
		{dated.Finish(12), "Tue 5 Jan 2027 13:00"},
		{dated.At(40, false), "on Mon 11 Jan 2027 at 09:00"},
		{dated.At(40, true), "on Fri 8 Jan 2027 at 18:00"},
		{dated.At(-1, false), "at hour -1"},
		{dated.Start(1 << 60), "hour 1152921504606846976"},
		{dated.Length(3), "3 hours"},
		{dated.Length(8), "1 working day"},
		{dated.Duration(154), "19.3 working days, ends Fri 29 Jan 2027"},
		{dated.Span(0, 8), "from Mon 4 Jan 2027 09:00 to 18:00"},
		{dated.Span(8, 8), "on Mon 4 Jan 2027 at 18:00"},
		{dated.Deadline(16), "Tue 5 Jan 2027"},
		{dated.Deadline(15), "Tue 5 Jan 2027 17:00"},
		{Of(&evenings).Finish(4), "Mon 4 Jan 2027 24:00"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
