package text

import "testing"

func encoded(t *testing.T, s, name string) []byte {
	t.Helper()
	e, err := EncodingNamed(name)
	if err != nil {
		t.Fatal(err)
	}
	content, err := e.NewEncoder().Bytes([]byte(s))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestAFewWordsShowTheCodePage(t *testing.T) {
	for name, texts := range map[string][]string{
		"windows-1252": {"Größe prüfen", "Réunion à l’étage", "Diseño, 40 €", "Tønder, München, León, Besançon, Logroño", "£40", "Instalação", "30 m²"},
		"windows-1250": {"Położyć płytki", "Příprava území", "Tető építése", "Čišćenje"},
		"windows-1251": {"Покрасить стены", "Ремонт даху і стін"},
		"windows-1253": {"Βάψιμο τοίχων"},
		"windows-1254": {"Çatı işleri, bağlantı"},
		"windows-1255": {"צביעת קירות"},
		"windows-1256": {"طلاء الجدران"},
		"windows-1257": {"Sienų dažymas, įrengimas"},
		"windows-874":  {"ทาสีผนังห้อง"},
		"shift_jis":    {"屋根工事,検査", "テストを書く"},
		"gbk":          {"需求分析,编写文档"},
		"big5":         {"需求分析,編寫文件"},
		"euc-kr":       {"요구사항 분석,문서 작성"},
		"macintosh":    {"Réunion générale à Genève"},
		"ibm850":       {"Größe prüfen, Türen ölen"},
		"ibm866":       {"Покрасить стены"},
	} {
		for _, words := range texts {
			want := "Name,Days\n" + words + ",3\n"
			if got := Decode(string(encoded(t, want, name)), nil); got.Text != want || got.Guessed != name {
				t.Errorf("%s in %s was read as %+v", words, name, got)
			}
		}
	}
}

func TestAMarkBeatsAChoiceWhichBeatsADeclaration(t *testing.T) {
	const declared = "<?xml version='1.0' encoding = 'ISO-8859-2'?><a>ś</a>"
	cyrillic, _ := EncodingNamed("cp1251")
	for want, got := range map[string]Decoded{
		declared:       Decode(string(encoded(t, declared, "latin2")), nil),
		declared + " ": Decode(declared+" ", nil),
		"é":            Decode(byteOrderMark+"é", cyrillic),
		"й":            Decode("\xe9", cyrillic),
	} {
		if got != (Decoded{Text: want, IsText: true}) {
			t.Errorf("got %+v, want %q", got, want)
		}
	}
	if _, err := EncodingNamed("klingon"); err == nil {
		t.Error("an unknown name was taken")
	}
}
