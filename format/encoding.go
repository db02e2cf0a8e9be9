package format

import "skillplan/format/internal/text"

// Encoding is one of the usual values of Options.Encoding.
type Encoding struct {
	Name   string // such as "windows-1250"
	Script string // such as "Central European"
}

// Encodings lists UTF-8, and the code pages that reading tells apart by itself.
func Encodings() []Encoding {
	encodings := []Encoding{{"utf-8", "Unicode"}}
	for _, page := range text.CodePages {
		encodings = append(encodings, Encoding{page.Name, page.Script})
	}
	return encodings
}

// decode takes an unknown encoding for none: checkEncoding refuses it.
func (o Options) decode(content string) input {
	chosen, _ := text.EncodingNamed(o.Encoding)
	decoded := text.Decode(content, chosen)
	return input{content: content, text: decoded.Text, isText: decoded.IsText, guessed: decoded.Guessed}
}

func (o Options) checkEncoding() error {
	_, err := text.EncodingNamed(o.Encoding)
	return err
}

// guessRemarks has one remark if the input's encoding was guessed, and else none.
func (in input) guessRemarks(file string) []*text.Remark {
	for _, e := range Encodings() {
		if e.Name == in.guessed {
			return []*text.Remark{text.At(0, "the encoding of %s was guessed to be %s (%s); if its letters look wrong, choose another", file, e.Name, e.Script)}
		}
	}
	return nil
}
