package text

import (
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// CodePage is an encoding that a file may have with no mark to show it.
type CodePage struct {
	Name, Script string
	encoding     encoding.Encoding
	rarity       float64    // bits that it must save before it is preferred to the first
	languages    []language // that are written in it
}

// Each language's letters beyond ASCII, the commonest first.
var western = []language{
	latin("éàèêçôîûùâëïœ"), latin("üäöß"), latin("óíáéñúü"), latin("ãçáéíóõêúâàô"), latin("àèùòìé"), latin("äåöé"), latin("åøæé"), latin("ëéïèöó"), latin("óéàíèçúòïü"), latin("ðáíþæóöúéý"),
	latin("éáóüíäöèñçãàåøêßúõôâæëîïòùûì"), // names from all of them
}

var cyrillic = []language{alphabet("оеаинтсрвлкмдпуяыьзгбчйжхшюцщэфъё"), alphabet("оаниівтерскдлумпязьбгчйхжцюєїшщфґ"), alphabet("аиоенртсјвдкумплзгбшчњћцљжхфђџ")}

// CodePages are those that Decode chooses among.
var CodePages = []CodePage{
	{"windows-1252", "Western European", charmap.Windows1252, 0, western},
	{"windows-1250", "Central European", charmap.Windows1250, 1.5, []language{
		latin("łęąóżśćńź"), latin("íáéěřýčžšůúňťďó"), latin("áíčýéžúšľťôňóďäĺŕ"), latin("áéóöőíüúű"), latin("ăţşîâ"), latin("čšžćđ"),
	}},
	{"windows-1251", "Cyrillic", charmap.Windows1251, 2, cyrillic},
	{"windows-1253", "Greek", charmap.Windows1253, 5, []language{alphabet("ατοεινρσκπμηςυλίόάέήγδωχθύφώβξζψϊΐϋ")}},
	{"windows-1254", "Turkish", charmap.Windows1254, 3, []language{latin("ıüşçğöiâ")}},
	{"windows-1255", "Hebrew", charmap.Windows1255, 6, []language{alphabet("יוהלתמראבנשעקדםכחפסןצגטזךףץ")}},
	{"windows-1256", "Arabic", charmap.Windows1256, 6, []language{alphabet("اليمورنتةدبعفسكقحهأجصطخإشزضغىذءثئظآؤیکپچگژ")}},
	{"windows-1257", "Baltic", charmap.Windows1257, 5, []language{latin("ėšųžįąūčę"), latin("āēīšūņļžķģč"), latin("äõüöšž")}},
	{"windows-874", "Thai", charmap.Windows874, 7, []language{alphabet("านรอก่เม้งัีลยวดิตทสบแหปไะคใขชพื์ูจุ็ำโถผซึฟษธศณญภฐฉๆฝฮฎฤฏ๊ฆฑฒฬฯ๋ฌ")}},
	{"shift_jis", "Japanese", japanese.ShiftJIS, 2, []language{ideographs(japaneseCost)}},
	{"gbk", "Simplified Chinese", simplifiedchinese.GBK, 2, []language{ideographs(simplifiedCost)}},
	{"big5", "Traditional Chinese", traditionalchinese.Big5, 4, []language{ideographs(traditionalCost)}},
	{"euc-kr", "Korean", korean.EUCKR, 3, []language{ideographs(koreanCost)}},
	{"macintosh", "Western, old Mac", charmap.Macintosh, 8, western},
	{"ibm850", "Western, DOS", charmap.CodePage850, 8, western},
	{"ibm866", "Cyrillic, DOS", charmap.CodePage866, 8, cyrillic},
	{"koi8-r", "Cyrillic, Unix", charmap.KOI8R, 10, cyrillic[:1]},
}

// EncodingNamed knows the code pages, and the other names that web pages may use.
// It is nil for no name.
func EncodingNamed(name string) (encoding.Encoding, error) {
	key := strings.ToLower(strings.TrimSpace(name))
	switch number := strings.TrimPrefix(key, "cp"); number {
	case "":
		return nil, nil
	case "850", "866":
		key = "ibm" + number
	case "932", "936", "949", "950":
		key = map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5"}[number]
	case "utf-8-sig":
		return unicode.UTF8, nil
	default:
		if strings.Trim(number, "0123456789") == "" {
			key = "windows-" + number
		}
	}
	for _, page := range CodePages {
		if page.Name == key {
			return page.encoding, nil
		}
	}
	if e, err := htmlindex.Get(key); err == nil && e != encoding.Replacement {
		return e, nil
	}
	return nil, fmt.Errorf("%q is no encoding that Skillplan knows; some are utf-8, windows-1250, windows-1251, windows-1252, shift_jis and gbk", name)
}
