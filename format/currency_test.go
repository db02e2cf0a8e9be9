package format_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"skillplan/format"
	"skillplan/project"
)

func TestTheCurrencyTravels(t *testing.T) {
	for currency, code := range map[string]string{"": "XXX", "€": "EUR", "CHF": "CHF", "zł": "XXX"} {
		p := &project.Project{Name: "Shed", Currency: currency, Tasks: []project.Task{{ID: 1, Name: "Paint", Hours: 8}}, Resources: []project.Resource{{ID: 1, Name: "Painter", Rate: 20}}}
		for extension, want := range map[string]string{".skillplan": `"version": 1`, ".xml": "<CurrencyCode>" + code + "<", ".xlsx": ""} {
			path := filepath.Join(t.TempDir(), "shed"+extension)
			if err := format.Save(path, &format.Document{Project: p}); err != nil {
				t.Fatal(err)
			}
			if content, _ := os.ReadFile(path); !strings.Contains(string(content), want) {
				t.Errorf("%s in %q lacks %s", extension, currency, want)
			}
			if doc, err := format.Open(path); err != nil || doc.Project.Currency != currency {
				t.Errorf("%s in %q came back as %+v, %v", extension, currency, doc, err)
			}
		}
	}
}

func TestAProjectFilesCodeWinsOverASignThatWouldLoseIt(t *testing.T) {
	for head, want := range map[string]string{
		"<CurrencySymbol>$</CurrencySymbol><CurrencyCode>CAD</CurrencyCode>": "CAD",
		"<CurrencySymbol>£</CurrencySymbol><CurrencyCode>GBP</CurrencyCode>": "£",
		"<CurrencySymbol>$</CurrencySymbol>":                                 "$",
		"<CurrencySymbol>1000 $</CurrencySymbol>":                            "",
	} {
		doc, err := format.Read("shed.xml", []byte(`<Project xmlns="http://schemas.microsoft.com/project"><StartDate>2027-01-04T09:00:00</StartDate>`+head+
			`<Tasks><Task><UID>1</UID><ID>1</ID><Name>Paint</Name><Duration>PT8H0M0S</Duration></Task></Tasks></Project>`))
		if err != nil || doc.Project.Currency != want {
			t.Errorf("%s gave %+v, %v", head, doc, err)
		}
	}
}

func TestACurrencyThatIsNoneIsRefusedAtItsLine(t *testing.T) {
	_, err := format.Read("shed.skillplan", []byte(`{"format": "skillplan", "version": 1,
		"currency": "100", "resources": [{"id": 1}], "tasks": [{"id": 1, "hours": 1}]}`))
	if err == nil || !strings.Contains(err.Error(), `2: the currency is "100"`) {
		t.Error(err)
	}
}
