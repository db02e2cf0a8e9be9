package holidays

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/gb"
)

// The library lists only England and Wales. These are the other nations' yearly bank holidays.
var (
	northernIreland = slices.Concat(gb.Holidays, []*cal.Holiday{
		fixed(time.March, 17, gb.NewYear), // St Patrick's Day
		fixed(time.July, 12, gb.NewYear),  // the Battle of the Boyne
	})
	scotland = slices.Concat(
		slices.DeleteFunc(slices.Clone(gb.Holidays), func(h *cal.Holiday) bool { return h == gb.EasterMonday || h == gb.SummerHoliday }),
		[]*cal.Holiday{
			fixed(time.January, 2, gb.BoxingDay),
			gb.SummerHolidayScotland,
			fixed(time.November, 30, gb.NewYear), // St Andrew's Day
		})
)

// fixed is a holiday on one date, which moves off a weekend as another does.
func fixed(month time.Month, day int, like *cal.Holiday) *cal.Holiday {
	return &cal.Holiday{Month: month, Day: day, Func: cal.CalcDayOfMonth, Observed: like.Observed}
}
