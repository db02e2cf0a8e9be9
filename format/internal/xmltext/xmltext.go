// Package xmltext holds what the readers of XML share.
package xmltext

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"skillplan/format/internal/text"
)

func newDecoder(content string) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(content))
	// The text is decoded already, whatever its declaration says.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

// Root returns the first element, or the zero value if the text is not XML.
func Root(content string) xml.StartElement {
	if !strings.HasPrefix(strings.TrimSpace(content), "<") {
		return xml.StartElement{}
	}
	for decoder := newDecoder(content); ; {
		token, err := decoder.RawToken()
		if root, isElement := token.(xml.StartElement); isElement || err != nil {
			return root
		}
	}
}

// Decode reads a plan into a struct. Its errors name their line.
func Decode(content string, plan any) error {
	decoder := newDecoder(content)
	err := decoder.Decode(plan)
	line, _ := decoder.InputPos()
	switch syntax, isSyntax := errors.AsType[*xml.SyntaxError](err); {
	case err == nil:
		return nil
	case !isSyntax:
		return text.At(line, "the XML cannot be read: %v", err)
	case strings.Contains(syntax.Msg, "EOF"):
		return text.At(line, "the file is cut off: it ends in the middle of the plan")
	default:
		return text.At(syntax.Line, "the XML is broken: %s", syntax.Msg)
	}
}

// DecodeRow is for the UnmarshalXML of a row that keeps the line it starts on.
func DecodeRow(line *int, row any, d *xml.Decoder, start xml.StartElement) error {
	*line, _ = d.InputPos()
	return d.DecodeElement(row, &start)
}
