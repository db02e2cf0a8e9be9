package cells

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// StatusDate is the project's status date as it would be typed.
func StatusDate(state workspace.State) string {
	return calendarOf(state.Project).event(state.Project.Status, false)
}

// Spread reads a range such as "80%-150%". With no text, it is the zero value, which is the default.
func Spread(text string) (spread [2]float64, err error) {
	if strings.TrimSpace(text) == "" {
		return spread, nil
	}
	low, high := notation.Ends(text)
	if low == text {
		low, high, _ = strings.Cut(text, "-")
	}
	if strings.TrimSpace(low) == "" || strings.TrimSpace(high) == "" {
		return spread, errors.New("the spread is a range, such as 80%-150%")
	}
	for i, end := range []string{low, high} {
		if spread[i], err = notation.Decimal(strings.Trim(end, " %"), "an end of the spread"); err != nil {
			return spread, err
		}
	}
	if strings.Contains(text, "%") || spread[0] > 1 {
		spread = [2]float64{spread[0] / 100, spread[1] / 100}
	}
	if spread[0] < 0 || spread[0] > 1 || spread[1] < 1 {
		return spread, errors.New("the spread must run from 100% or less to 100% or more, as 80%-150% does")
	}
	return spread, nil
}

// FormatSpread is the inverse of Spread.
func FormatSpread(p *project.Project) string {
	if p.Spread == [2]float64{} {
		return ""
	}
	percent := func(factor float64) string { return formatNumber(math.Round(factor*1e6) / 1e4) }
	return fmt.Sprintf("%s%%-%s%%", percent(p.Spread[0]), percent(p.Spread[1]))
}
