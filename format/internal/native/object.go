package native

import (
	"bytes"
	"encoding/json"
	"strconv"
	"strings"
)

// object is the members of a JSON object, in order.
type object []string

func (o object) String() string { return "{" + strings.Join(o, ", ") + "}" }

func (o *object) add(key, value string) { *o = append(*o, quote(key)+": "+value) }

func (o *object) whole(key string, n int) { o.add(key, strconv.Itoa(n)) }

func (o *object) unlessZero(key string, n int) {
	if n != 0 {
		o.whole(key, n)
	}
}

func (o *object) amount(key string, n float64) {
	if n != 0 {
		o.add(key, strconv.FormatFloat(n, 'f', -1, 64))
	}
}

func (o *object) text(key, s string) {
	if s != "" {
		o.add(key, quote(s))
	}
}

func (o *object) flag(key string, set bool) {
	if set {
		o.add(key, "true")
	}
}

func (o *object) ids(key string, ids []int) {
	if len(ids) > 0 {
		o.add(key, idList(ids))
	}
}

func idList(ids []int) string { return "[" + join(ids, ", ", strconv.Itoa) + "]" }

func (o *object) nested(key string, members object) {
	if members != nil {
		o.add(key, members.String())
	}
}

// addRows adds a list with an item on each line, unless it is empty.
func addRows[T any](o *object, key string, items []T, indent string, encode func(T) string) {
	if row := "\n  " + indent; len(items) > 0 {
		o.add(key, "["+row+join(items, ","+row, encode)+"\n"+indent+"]")
	}
}

func join[T any](items []T, between string, encode func(T) string) string {
	encoded := make([]string, len(items))
	for i, item := range items {
		encoded[i] = encode(item)
	}
	return strings.Join(encoded, between)
}

func quote(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		return `"` + s + `"`
	}
	var quoted bytes.Buffer
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string into memory cannot fail
	return strings.TrimSuffix(quoted.String(), "\n")
}
