package sheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
)

// IsWorkbook reports whether the content is a zip file, as a workbook is.
func IsWorkbook(content string) bool { return strings.HasPrefix(content, "PK\x03\x04") }

// workbook reads the parts of the file itself: the library's stream of rows has no
// formats, indents or merged cells, and its other calls hold every sheet in memory.
type workbook struct {
	parts       map[string]*zip.File
	strings     []string
	styles      []style
	epoch       time.Time
	recalculate bool // the stored values of formulas may be mere zeros
	cells       budget
	formulas    formulas
}

// ReadWorkbook reads every sheet's cells as a spreadsheet shows them, but with dates as 2027-01-31.
func ReadWorkbook(content string) ([]*Sheet, error) {
	b, err := openWorkbook(content)
	if err != nil {
		return nil, err
	}
	targets, sheets, err := b.listSheets()
	if err != nil {
		return nil, text.At(0, "the workbook is damaged: %v", err)
	} else if len(sheets) == 0 {
		return nil, text.At(0, "this zip file is no .xlsx workbook; save the table as .xlsx or CSV")
	}
	merged := make([][]area, len(sheets))
	for i, sheet := range sheets {
		if merged[i], err = b.readSheet(targets[i], sheet); err != nil {
			remark, ok := errors.AsType[*text.Remark](err)
			if !ok {
				remark = &text.Remark{Cause: err.Error()}
			}
			return nil, text.At(remark.Line, "sheet %s cannot be read: %s", sheet.Name, remark.Cause)
		}
	}
	b.calculate(content)
	for i, sheet := range sheets {
		if err := sheet.spread(merged[i], &b.cells); err != nil {
			return nil, err
		}
		sheet.rejoin()
	}
	return sheets, nil
}

func openWorkbook(content string) (*workbook, error) {
	archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, text.At(0, "the workbook is damaged or cut off: %v", err)
	}
	b := &workbook{parts: map[string]*zip.File{}, epoch: UsualEpoch}
	left := uint64(limits.UnpackedBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return nil, text.At(0, "the workbook unpacks to more than %d MB, which is too large to read", limits.UnpackedBytes>>20)
		}
		left -= part.UncompressedSize64
		b.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	return b, nil
}

// read does nothing for a part that is missing. No part is read twice, however often it is named.
func (b *workbook) read(name string, read func(*xml.Decoder) error) error {
	part := b.parts[strings.ToLower(name)]
	if delete(b.parts, strings.ToLower(name)); part == nil {
		return nil
	}
	file, err := part.Open()
	if err != nil {
		return err
	}
	defer file.Close()
	if err := read(xml.NewDecoder(file)); err != io.EOF {
		return err
	}
	return nil
}

// each visits a part's opening tags, with the name of the list that they are in.
func (b *workbook) each(name string, visit func(list string, tag xml.StartElement)) error {
	const mostTags = 500_000
	return b.read(name, func(d *xml.Decoder) error {
		for depth, tags, list := 0, 0, ""; tags < mostTags; {
			token, err := d.RawToken()
			switch tag := token.(type) {
			case nil:
				return err
			case xml.EndElement:
				depth--
			case xml.StartElement:
				if depth, tags = depth+1, tags+1; depth == 2 {
					list = tag.Name.Local
				}
				visit(list, tag)
			}
		}
		return errors.New(name + " is too large")
	})
}

func attribute(tag xml.StartElement, name string) string {
	for _, a := range tag.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isTrue(value string) bool { return value == "1" || value == "true" }

// listSheets also reads what the sheets share.
func (b *workbook) listSheets() (targets []string, sheets []*Sheet, err error) {
	byID, byKind := map[string]string{}, map[string]string{}
	err = b.each("xl/_rels/workbook.xml.rels", func(_ string, tag xml.StartElement) {
		target, absolute := strings.CutPrefix(attribute(tag, "Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		kind := path.Base(attribute(tag, "Type"))
		if byKind[kind] = target; kind == "worksheet" {
			byID[attribute(tag, "Id")] = target
		}
	})
	err = errors.Join(err, b.each("xl/workbook.xml", func(_ string, tag xml.StartElement) {
		switch target := byID[attribute(tag, "id")]; {
		case isTrue(attribute(tag, "date1904")):
			b.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		case isTrue(attribute(tag, "fullCalcOnLoad")):
			b.recalculate = true
		case tag.Name.Local == "sheet" && target != "":
			name, state := attribute(tag, "name"), strings.ToLower(attribute(tag, "state"))
			targets = append(targets, target)
			sheets = append(sheets, &Sheet{Name: name, Hidden: strings.Contains(state, "hidden"), Epoch: b.epoch})
		}
	}))
	return targets, sheets, errors.Join(err, b.readStyles(byKind["styles"]), b.read(byKind["sharedStrings"], b.readStrings))
}

func (b *workbook) readStrings(d *xml.Decoder) error {
	for len(b.strings) < mostCells {
		token, err := d.RawToken()
		if err != nil {
			return err
		}
		if tag, opens := token.(xml.StartElement); opens && tag.Name.Local == "si" {
			content, err := readContent(d)
			if err != nil {
				return err
			}
			b.strings = append(b.strings, content.value)
		}
	}
	return errors.New("it has too many texts")
}
