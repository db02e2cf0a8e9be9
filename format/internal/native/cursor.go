package native

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
)

// cursor walks JSON that is known to be well formed. Unlike json.Unmarshal it
// knows the line of every value, and notices unknown and repeated keys.
// After the first error it reads no further, and its results mean nothing.
type cursor struct {
	rest     string
	line     int
	key      string // whose value is being read
	hint     string // for a key that member has just turned down
	err      *text.Remark
	warnings []*text.Remark
}

const mostUnknownKeys = 1_000_000

func checkSyntax(content string) error {
	data := []byte(content)
	if json.Valid(data) {
		return nil
	}
	err := json.Unmarshal(data, new(struct{}))
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return err
	}
	line := 1 + strings.Count(content[:max(0, syntax.Offset-1)], "\n")
	if strings.Contains(err.Error(), "unexpected end") {
		return text.At(line, "the file ends in the middle of its JSON; it seems to be cut off")
	}
	return text.At(line, "this is not valid JSON: %v", err)
}

func (c *cursor) fail(line int, format string, args ...any) {
	if c.err == nil {
		c.err = text.At(line, format, args...)
	}
}

// peek moves to the next value, key or closing bracket, and returns its first byte.
func (c *cursor) peek() byte {
	for ; c.rest != ""; c.rest = c.rest[1:] {
		switch c.rest[0] {
		case '\n':
			c.line++
		case ' ', '\t', '\r', ',', ':':
		default:
			return c.rest[0]
		}
	}
	return 0
}

// token takes a bracket, a quoted string, a number or a word.
func (c *cursor) token() string {
	end := 1
	switch c.peek() {
	case 0:
		return ""
	case '{', '}', '[', ']':
	case '"':
		for ; c.rest[end] != '"'; end++ {
			if c.rest[end] == '\\' {
				end++
			}
		}
		end++
	default:
		for end < len(c.rest) && strings.IndexByte(" \t\r\n,]}", c.rest[end]) < 0 {
			end++
		}
	}
	token := c.rest[:end]
	c.rest = c.rest[end:]
	return token
}

func (c *cursor) skip() {
	for depth := 0; ; {
		switch c.token() {
		case "{", "[":
			depth++
		case "}", "]":
			depth--
		}
		if depth == 0 {
			return
		}
	}
}

// refuse takes the next value, which is not of the wanted type.
func (c *cursor) refuse(wanted string) {
	found := "a list"
	switch c.peek() {
	case '[':
	case '{':
		found = "an object"
	case '"':
		found = "the text " + notation.Quote(c.text())
	default:
		found = c.token()
	}
	c.fail(c.line, "%s has %.80s where it needs %s", notation.Quote(c.key), found, wanted)
}

// object calls member at each value that is not null, and returns the line on
// which the object opens. Member reports whether it knows the key and has read its value.
func (c *cursor) object(member func(key string) bool, required ...string) (line int) {
	if c.peek() != '{' {
		c.refuse("an object in { }")
		return c.line
	}
	line, owner := c.line, c.key
	seen := map[string]bool{}
	for c.token(); c.err == nil && c.peek() != '}'; {
		key := c.text()
		c.key = key
		switch {
		case c.peek() == 'n':
			c.skip()
			continue
		case seen[key]:
			c.fail(c.line, "the key %s appears twice", notation.Quote(key))
		case !member(key):
			if len(c.warnings) == mostUnknownKeys {
				c.fail(c.line, "the file has more than %d unknown keys", mostUnknownKeys)
			}
			c.warnings = append(c.warnings, text.At(c.line, "the key %s is unknown, and is left out%s", notation.Quote(key), c.hint))
			c.hint = ""
			c.skip()
		}
		seen[key] = true
	}
	c.token()
	c.key = owner
	if i := slices.IndexFunc(required, func(key string) bool { return !seen[key] }); i >= 0 {
		c.fail(line, "an entry in %q has no %q", owner, required[i])
	}
	return line
}

// list reads a list, with item reading each entry. An empty list is nil.
func list[T any](c *cursor, item func() T) (items []T) {
	if c.peek() != '[' {
		c.refuse("a list in [ ]")
		return nil
	}
	for c.token(); c.err == nil && c.peek() != ']'; {
		items = append(items, item())
	}
	c.token()
	return items
}

func (c *cursor) text() string {
	if c.peek() != '"' {
		c.refuse("text in quotes")
		return ""
	}
	quoted := c.token()
	if !strings.Contains(quoted, `\`) {
		return quoted[1 : len(quoted)-1]
	}
	var s string
	if err := json.Unmarshal([]byte(quoted), &s); err != nil {
		c.fail(c.line, "%v", err)
	}
	return s
}

func (c *cursor) atNumber() bool {
	first := c.peek()
	return first == '-' || '0' <= first && first <= '9'
}

func (c *cursor) number() float64 {
	if !c.atNumber() {
		c.refuse("a number")
		return 0
	}
	n, err := notation.Decimal(c.token(), strconv.Quote(c.key))
	if err != nil {
		c.fail(c.line, "%v", err)
	}
	return n
}

// whole also takes 8.0 and 1e3, as other programs write them.
func (c *cursor) whole() int {
	if !c.atNumber() {
		c.refuse("a whole number")
		return 0
	}
	token := c.token()
	if n, err := strconv.Atoi(token); err == nil {
		return n
	}
	n, err := strconv.ParseFloat(token, 64)
	if err != nil || math.Abs(n) >= 1<<53 {
		c.fail(c.line, "%s is %.80s, which is far too large", notation.Quote(c.key), token)
	} else if n != math.Trunc(n) {
		c.fail(c.line, "%s is %.80s, which is not a whole number", notation.Quote(c.key), token)
	}
	return int(n)
}

func (c *cursor) truth() bool {
	if first := c.peek(); first != 't' && first != 'f' {
		c.refuse("true or false")
		return false
	}
	return c.token() == "true"
}

// choice returns the place among names of the next value, in any case.
func (c *cursor) choice(names ...string) int {
	word := c.text()
	i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, word) })
	if i < 0 {
		c.fail(c.line, "%q is %s; it must be %s", c.key, notation.Quote(word), strings.Join(names, " or "))
	}
	return i
}
