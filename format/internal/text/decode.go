// Package text holds what the readers of all text formats share: encodings,
// line ends, and remarks that name a line.
package text

import (
	"bytes"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

const (
	byteOrderMark = "\uFEFF"
	dosEndOfFile  = "\x1a"
)

// Decode returns content as UTF-8 with "\n" line ends, and whether it is text at all.
func Decode(content []byte) (string, bool) {
	if e := encodingOf(content); e == charmap.Windows1252 && mostlyUTF8(content) {
		content = mend(content)
	} else if e != nil {
		var err error
		if content, err = e.NewDecoder().Bytes(content); err != nil {
			return "", false
		}
	}
	s := strings.TrimRight(strings.TrimLeft(string(content), byteOrderMark), dosEndOfFile+"\x00")
	if strings.Contains(s, "\x00") {
		return "", false
	}
	// The first is what Windows makes of a CRLF that is written in text mode.
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
		s = strings.ReplaceAll(s, lineEnd, "\n")
	}
	return s, true
}

// encodingOf is nil for UTF-8.
func encodingOf(content []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(content, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case starts("\xff\xfe"), mostlyZero(content, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case starts("\xfe\xff"), mostlyZero(content, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case starts(byteOrderMark), utf8.Valid(content):
		return nil
	case looksJapanese(content):
		return japanese.ShiftJIS
	}
	return charmap.Windows1252
}

// mostlyUTF8 spots UTF-8 into which a few bytes of another encoding were pasted.
// Western text all but never forms a valid sequence by chance.
func mostlyUTF8(content []byte) bool {
	valid, stray := 0, 0
	for len(content) > 0 {
		r, size := utf8.DecodeRune(content)
		if content = content[size:]; size > 1 {
			valid++
		} else if r == utf8.RuneError {
			stray++
		}
	}
	return valid >= stray
}

// mend reads the stray bytes as Windows-1252.
func mend(content []byte) (mended []byte) {
	for len(content) > 0 {
		r, size := utf8.DecodeRune(content)
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(content[0])
		}
		mended, content = utf8.AppendRune(mended, r), content[size:]
	}
	return mended
}

// Key is the same for two spellings of a name that differ in case, spacing or
// the way that their letters are composed.
func Key(name string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFKC.String(name)), " "))
}

// looksJapanese spots Shift-JIS by its kana, whose first bytes stand for marks that
// are all but unknown in Western text.
func looksJapanese(content []byte) bool {
	if bytes.Count(content, []byte{0x82})+bytes.Count(content, []byte{0x83}) < 3 {
		return false
	}
	decoded, err := japanese.ShiftJIS.NewDecoder().Bytes(content)
	return err == nil && !bytes.ContainsRune(decoded, utf8.RuneError)
}

// mostlyZero spots UTF-16 that has no mark: one byte of most pairs is zero.
func mostlyZero(content []byte, half int) bool {
	pairs, zeros := min(len(content)/2, 256), 0
	for i := range pairs {
		if content[2*i+half] == 0 && content[2*i+1-half] != 0 {
			zeros++
		}
	}
	return 2*zeros > pairs
}

// Line is a line that is not blank.
type Line struct {
	Number int
	Text   string // without the space around it
	Open   bool   // no line end follows it, as in a file that was cut off
}

// Lines yields the lines of decoded text that are not blank.
func Lines(s string) iter.Seq[Line] {
	return func(yield func(Line) bool) {
		number := 0
		for line := range strings.Lines(s) {
			number++
			trimmed := strings.TrimSpace(line)
			if trimmed != "" && !yield(Line{number, trimmed, !strings.HasSuffix(line, "\n")}) {
				return
			}
		}
	}
}

// IsComment reports whether the line is a note that someone typed among the rows.
func (l Line) IsComment() bool {
	return strings.HasPrefix(l.Text, "#") || strings.HasPrefix(l.Text, "//")
}

// StartsWithNumber tells a row of figures from a line of words.
func (l Line) StartsWithNumber() bool {
	digits := strings.TrimLeft(l.Text, "+-")
	return digits != "" && digits[0] >= '0' && digits[0] <= '9'
}
