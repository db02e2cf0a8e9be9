package fingerprint

import (
	"cmp"
	"encoding/binary"
	"hash/crc32"
	"math"
	"reflect"
	"slices"
	"sync"
	"time"
)

// encoder writes values so that two that differ never give the same bytes.
type encoder struct {
	bytes  []byte
	skills map[string]int // numbered from 1, in the order in which tasks ask for them
}

// field is a struct's field that counts.
type field struct {
	index int
	name  string
	tag   uint32 // stands for the name
}

var knownFields sync.Map // by reflect.Type

// fieldsOf sorts by name, so that the order of a struct's fields does not count.
func fieldsOf(t reflect.Type) []field {
	if fields, known := knownFields.Load(t); known {
		return fields.([]field)
	}
	var fields []field
	for i := range t.NumField() {
		if name := t.Field(i).Name; !harmless[t.Name()+"."+name] {
			fields = append(fields, field{i, name, crc32.ChecksumIEEE([]byte(name))})
		}
	}
	slices.SortFunc(fields, func(a, b field) int { return cmp.Compare(a.name, b.name) })
	knownFields.Store(t, fields)
	return fields
}

func (e *encoder) whole(n int) { e.bytes = binary.AppendVarint(e.bytes, int64(n)) }

func (e *encoder) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Bool:
		if e.whole(0); v.Bool() {
			e.bytes[len(e.bytes)-1]++
		}
	case reflect.Int, reflect.Int64:
		e.whole(int(v.Int()))
	case reflect.Float64:
		e.bytes = binary.BigEndian.AppendUint64(e.bytes, math.Float64bits(v.Float()))
	case reflect.String:
		e.whole(v.Len())
		e.bytes = append(e.bytes, v.String()...)
	case reflect.Pointer:
		if e.value(reflect.ValueOf(v.IsNil())); !v.IsNil() {
			e.value(v.Elem())
		}
	case reflect.Slice, reflect.Array:
		e.whole(v.Len())
		for i := range v.Len() {
			e.value(v.Index(i))
		}
	case reflect.Map:
		e.entries(v)
	case reflect.Struct:
		e.fields(v)
	default:
		panic("fingerprint: the model has a " + v.Type().String())
	}
}

func (e *encoder) fields(v reflect.Value) {
	if v.Type() == reflect.TypeFor[time.Time]() {
		e.whole(int(v.Interface().(time.Time).Unix()))
		return
	}
	for _, f := range fieldsOf(v.Type()) {
		member := v.Field(f.index)
		if f.name != "Skills" && unset(member, f.name) {
			continue
		}
		e.bytes = binary.BigEndian.AppendUint32(append(e.bytes, 1), f.tag)
		switch f.name {
		case "Skill":
			e.need(member.String())
		case "Skills":
			e.held(member.Interface().(map[string]int))
		default:
			e.value(member)
		}
	}
	e.whole(0)
}

// unset takes an empty list for none, as a saved file does. People and Needs are the
// exceptions: empty, they mean nobody.
func unset(v reflect.Value, name string) bool {
	if kind := v.Kind(); kind == reflect.Map || kind == reflect.Slice && name != "People" && name != "Needs" {
		return v.Len() == 0
	}
	return v.IsZero()
}

func (e *encoder) need(skill string) {
	if e.skills[skill] == 0 {
		e.skills[skill] = len(e.skills) + 1
	}
	e.whole(e.skills[skill])
}

// held leaves out the skills that no task asks for.
func (e *encoder) held(levels map[string]int) {
	var asked [][2]int
	for skill, level := range levels {
		if number := e.skills[skill]; number > 0 {
			asked = append(asked, [2]int{number, level})
		}
	}
	slices.SortFunc(asked, func(a, b [2]int) int { return a[0] - b[0] })
	e.whole(len(asked))
	for _, skill := range asked {
		e.whole(skill[0])
		e.whole(skill[1])
	}
}

func (e *encoder) entries(v reflect.Value) {
	var entries [][]byte
	for key, value := range v.Seq2() {
		entry := encoder{skills: e.skills}
		entry.value(key)
		entry.value(value)
		entries = append(entries, entry.bytes)
	}
	slices.SortFunc(entries, slices.Compare)
	e.whole(len(entries))
	e.bytes = append(e.bytes, slices.Concat(entries...)...)
}
