package holidays

import (
	"github.com/rickar/cal/v2/ar"
	"github.com/rickar/cal/v2/at"
	"github.com/rickar/cal/v2/au"
	"github.com/rickar/cal/v2/be"
	"github.com/rickar/cal/v2/bg"
	"github.com/rickar/cal/v2/br"
	"github.com/rickar/cal/v2/ca"
	"github.com/rickar/cal/v2/ch"
	"github.com/rickar/cal/v2/cy"
	"github.com/rickar/cal/v2/cz"
	"github.com/rickar/cal/v2/de"
	"github.com/rickar/cal/v2/dk"
	"github.com/rickar/cal/v2/ee"
	"github.com/rickar/cal/v2/es"
	"github.com/rickar/cal/v2/fi"
	"github.com/rickar/cal/v2/fr"
	"github.com/rickar/cal/v2/gb"
	"github.com/rickar/cal/v2/gr"
	"github.com/rickar/cal/v2/hr"
	"github.com/rickar/cal/v2/hu"
	"github.com/rickar/cal/v2/ie"
	"github.com/rickar/cal/v2/is"
	"github.com/rickar/cal/v2/it"
	"github.com/rickar/cal/v2/jp"
	"github.com/rickar/cal/v2/ke"
	"github.com/rickar/cal/v2/lt"
	"github.com/rickar/cal/v2/lu"
	"github.com/rickar/cal/v2/lv"
	"github.com/rickar/cal/v2/mt"
	"github.com/rickar/cal/v2/mw"
	"github.com/rickar/cal/v2/mx"
	"github.com/rickar/cal/v2/nc"
	"github.com/rickar/cal/v2/nl"
	"github.com/rickar/cal/v2/no"
	"github.com/rickar/cal/v2/nz"
	"github.com/rickar/cal/v2/pl"
	"github.com/rickar/cal/v2/pt"
	"github.com/rickar/cal/v2/ro"
	"github.com/rickar/cal/v2/rs"
	"github.com/rickar/cal/v2/ru"
	"github.com/rickar/cal/v2/se"
	"github.com/rickar/cal/v2/si"
	"github.com/rickar/cal/v2/sk"
	"github.com/rickar/cal/v2/th"
	"github.com/rickar/cal/v2/ua"
	"github.com/rickar/cal/v2/us"
	"github.com/rickar/cal/v2/za"
)

// Countries are in the order of their names. Australia and Switzerland have no list that holds everywhere.
var Countries = []Country{
	{"Argentina", whole(ar.Holidays)},
	{"Australia", []Region{
		{"Australian Capital Territory", au.HolidaysACT}, {"New South Wales", au.HolidaysNSW}, {"Northern Territory", au.HolidaysNT},
		{"Queensland", au.HolidaysQLD}, {"South Australia", au.HolidaysSA}, {"Tasmania", au.HolidaysTAS},
		{"Victoria", au.HolidaysVIC}, {"Western Australia", au.HolidaysWA},
	}},
	{"Austria", whole(at.Holidays)},
	{"Belgium", whole(be.Holidays)},
	{"Brazil", whole(br.Holidays)},
	{"Bulgaria", whole(bg.Holidays)},
	{"Canada", whole(ca.Holidays)},
	{"Croatia", whole(hr.Holidays)},
	{"Cyprus", whole(cy.Holidays)},
	{"Czechia", whole(cz.Holidays)},
	{"Denmark", whole(dk.Holidays)},
	{"Estonia", whole(ee.Holidays)},
	{"Finland", whole(fi.Holidays)},
	{"France", whole(fr.Holidays)},
	{"Germany", []Region{
		{"Nationwide", de.Holidays}, {"Baden-Württemberg", de.HolidaysBW}, {"Bavaria", de.HolidaysBY},
		{"Berlin", de.HolidaysBE}, {"Brandenburg", de.HolidaysBB}, {"Bremen", de.HolidaysHB},
		{"Hamburg", de.HolidaysHH}, {"Hesse", de.HolidaysHE}, {"Lower Saxony", de.HolidaysNI},
		{"Mecklenburg-Vorpommern", de.HolidaysMV}, {"North Rhine-Westphalia", de.HolidaysNW}, {"Rhineland-Palatinate", de.HolidaysRP},
		{"Saarland", de.HolidaysSL}, {"Saxony", de.HolidaysSN}, {"Saxony-Anhalt", de.HolidaysST},
		{"Schleswig-Holstein", de.HolidaysSH}, {"Thuringia", de.HolidaysTH},
	}},
	{"Greece", whole(gr.Holidays)},
	{"Hungary", whole(hu.Holidays)},
	{"Iceland", whole(is.Holidays)},
	{"Ireland", whole(ie.Holidays)},
	{"Italy", whole(it.Holidays)},
	{"Japan", whole(jp.Holidays)},
	{"Kenya", whole(ke.Holidays)},
	{"Latvia", whole(lv.Holidays)},
	{"Lithuania", whole(lt.Holidays)},
	{"Luxembourg", whole(lu.Holidays)},
	{"Malawi", whole(mw.Holidays)},
	{"Malta", whole(mt.Holidays)},
	{"Mexico", whole(mx.Holidays)},
	{"Netherlands", whole(nl.Holidays)},
	{"New Caledonia", whole(nc.Holidays)},
	{"New Zealand", whole(nz.Holidays)},
	{"Norway", whole(no.Holidays)},
	{"Poland", whole(pl.Holidays)},
	{"Portugal", whole(pt.Holidays)},
	{"Romania", whole(ro.Holidays)},
	{"Russia", whole(ru.Holidays)},
	{"Serbia", whole(rs.Holidays)},
	{"Slovakia", whole(sk.Holidays)},
	{"Slovenia", whole(si.Holidays)},
	{"South Africa", whole(za.Holidays)},
	{"Spain", whole(es.Holidays)},
	{"Sweden", whole(se.Holidays)},
	{"Switzerland", []Region{
		{"Aargau", ch.HolidaysAG}, {"Appenzell Ausserrhoden", ch.HolidaysAR}, {"Appenzell Innerrhoden", ch.HolidaysAI},
		{"Basel-Landschaft", ch.HolidaysBL}, {"Basel-Stadt", ch.HolidaysBS}, {"Bern", ch.HolidaysBE},
		{"Fribourg", ch.HolidaysFR}, {"Geneva", ch.HolidaysGE}, {"Glarus", ch.HolidaysGL},
		{"Graubünden", ch.HolidaysGR}, {"Jura", ch.HolidaysJU}, {"Lucerne", ch.HolidaysLU},
		{"Neuchâtel", ch.HolidaysNE}, {"Nidwalden", ch.HolidaysNW}, {"Obwalden", ch.HolidaysOW},
		{"Schaffhausen", ch.HolidaysSH}, {"Schwyz", ch.HolidaysSZ}, {"Solothurn", ch.HolidaysSO},
		{"St. Gallen", ch.HolidaysSG}, {"Thurgau", ch.HolidaysTG}, {"Ticino", ch.HolidaysTI},
		{"Uri", ch.HolidaysUR}, {"Valais", ch.HolidaysVS}, {"Vaud", ch.HolidaysVD},
		{"Zug", ch.HolidaysZG}, {"Zurich", ch.HolidaysZH},
	}},
	{"Thailand", whole(th.Holidays)},
	{"Ukraine", whole(ua.Holidays)},
	{"United Kingdom", []Region{
		{"England and Wales", gb.Holidays}, {"Northern Ireland", northernIreland}, {"Scotland", scotland},
	}},
	{"United States", whole(us.Holidays)},
}
