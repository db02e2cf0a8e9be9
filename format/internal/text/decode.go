// Package text holds what the readers of all text formats share: encodings,
// line ends, and remarks that name a line.
package text

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

const (
	byteOrderMark = "\uFEFF"
	dosEndOfFile  = "\x1a"
)

// Decoded is a file's content as text.
type Decoded struct {
	Text    string // in UTF-8, with "\n" line ends
	IsText  bool
	Guessed string // the name of the encoding, if the file does not show which it has
}

// Decode reads content in the encoding that its byte-order mark shows; or else in the
// chosen one, unless that is nil; or else in the one that it declares or seems to have.
// Content that needs no change is not copied.
func Decode(content string, chosen encoding.Encoding) Decoded {
	var guessed string
	e, marked := markedEncoding(content)
	switch {
	case marked:
	case chosen != nil:
		e = chosen
	case utf8.ValidString(content):
		// Editors save as UTF-8 and leave the declaration as it was.
	case declaredEncoding(content) != nil:
		e = declaredEncoding(content)
	case mostlyUTF8(content):
		content = mend(content)
	case strings.IndexByte(strings.TrimRight(content, "\x00"), 0) >= 0:
		return Decoded{}
	default:
		page := guess([]byte(content))
		e, guessed = page.encoding, page.Name
	}
	if e != nil {
		var err error
		if content, err = e.NewDecoder().String(content); err != nil {
			return Decoded{}
		}
	}
	s := strings.TrimRight(strings.TrimLeft(content, byteOrderMark), dosEndOfFile+"\x00")
	if strings.Contains(s, "\x00") {
		return Decoded{}
	}
	// The first is what Windows makes of a CRLF that is written in text mode.
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
		s = strings.ReplaceAll(s, lineEnd, "\n")
	}
	return Decoded{s, true, guessed}
}

// markedEncoding is nil for UTF-8.
func markedEncoding(content string) (e encoding.Encoding, marked bool) {
	starts := func(mark string) bool { return strings.HasPrefix(content, mark) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM), true
	case starts("\xff\xfe"), mostlyZero(content, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), true
	case starts("\xfe\xff"), mostlyZero(content, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), true
	}
	return nil, starts(byteOrderMark)
}

// declaredEncoding is what XML names in its first line. It is nil for Unicode, which
// content that gets this far is not.
func declaredEncoding(content string) encoding.Encoding {
	declaration, _, _ := strings.Cut(strings.TrimSpace(content[:min(len(content), 200)]), "?>")
	_, rest, _ := strings.Cut(declaration, "encoding")
	name := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune("=\"' \t\r\n", r) })
	if !strings.HasPrefix(declaration, "<?xml") || len(name) == 0 || strings.HasPrefix(strings.ToLower(name[0]), "utf") {
		return nil
	}
	e, _ := EncodingNamed(name[0])
	return e
}

// mostlyUTF8 spots UTF-8 into which a few bytes of another encoding were pasted.
// Western text all but never forms a valid sequence by chance, and other text does so
// for well under half of its letters.
func mostlyUTF8(content string) bool {
	valid, stray := 0, 0
	for len(content) > 0 {
		r, size := utf8.DecodeRuneInString(content)
		if content = content[size:]; size > 1 {
			valid++
		} else if r == utf8.RuneError {
			stray++
		}
	}
	return valid >= stray
}

// mend reads the stray bytes as Windows-1252.
func mend(content string) string {
	var mended []byte
	for len(content) > 0 {
		r, size := utf8.DecodeRuneInString(content)
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(content[0])
		}
		mended, content = utf8.AppendRune(mended, r), content[size:]
	}
	return string(mended)
}

// Key is the same for two spellings of a name that differ in case, spacing or
// the way that their letters are composed.
func Key(name string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFKC.String(name)), " "))
}

// mostlyZero spots UTF-16 that has no mark: one byte of most pairs is zero.
func mostlyZero(content string, half int) bool {
	pairs, zeros := min(len(content)/2, 256), 0
	for i := range pairs {
		if content[2*i+half] == 0 && content[2*i+1-half] != 0 {
			zeros++
		}
	}
	return 2*zeros > pairs
}
