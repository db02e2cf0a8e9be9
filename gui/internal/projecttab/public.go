package projecttab

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/holidays"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
)

// publicHolidays is the row that adds a country's holidays to the days.
func (h *days) publicHolidays() fyne.CanvasObject {
	country, region := widget.NewSelect(nil, nil), widget.NewSelect(nil, nil)
	country.PlaceHolder, region.PlaceHolder = "Choose a country", "Choose a region"
	for _, c := range holidays.Countries {
		country.Options = append(country.Options, c.Name)
	}
	add := widget.NewButtonWithIcon("Add its public holidays", theme.ContentAddIcon(), func() {
		h.addPublic(holidays.Countries[country.SelectedIndex()].Regions[max(region.SelectedIndex(), 0)])
	})
	add.Disable()
	region.Hide()
	row := widgets.Frame(nil, nil, nil, add, widgets.Frame(nil, nil, nil, region, country))
	region.OnChanged = func(chosen string) { widgets.SetEnabled(add, chosen != "") }
	country.OnChanged = func(string) {
		regions := holidays.Countries[country.SelectedIndex()].Regions
		region.Options, region.Selected = nil, ""
		for _, r := range regions {
			region.Options = append(region.Options, r.Name)
		}
		if len(regions) == 1 {
			region.Selected = regions[0].Name
		}
		widgets.SetVisible(region, regions[0].Name != "")
		widgets.SetEnabled(add, len(regions) == 1)
		row.Refresh()
	}
	return row
}

func (h *days) addPublic(region holidays.Region) {
	first, last, err := h.editor.host.State().HolidaySpan()
	if err != nil {
		h.remark.report(err)
		return
	}
	h.store(func(d *workspace.Draft) error {
		added := d.AddHolidays(region.Days(first, last))
		if added == 0 {
			return fmt.Errorf("the calendar already has all those holidays, up to the end of %d", last.Year())
		}
		d.Notice("Added %s on working days, up to the end of %d. Check them, as local ones may be missing.", words.Count(added, "holiday", "holidays"), last.Year())
		return nil
	})
}
