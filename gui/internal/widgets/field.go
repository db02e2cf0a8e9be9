package widgets

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/wording/notation"
)

// Field is an entry for a number, with the name that its errors call it by.
type Field struct {
	widget.Entry
	Name  string
	visit *int
}

// NewField returns a field that holds text.
func NewField(name, text string) *Field {
	f := &Field{Name: name}
	f.ExtendBaseWidget(f)
	f.Text = text
	return f
}

// FocusGained implements fyne.Focusable.
func (f *Field) FocusGained() {
	f.visit = new(int)
	f.Entry.FocusGained()
}

// TypedKey leaves Escape to the window, which closes the dialog that the field is in.
func (f *Field) TypedKey(key *fyne.KeyEvent) {
	canvas := fyne.CurrentApp().Driver().CanvasForObject(f)
	if key.Name == fyne.KeyEscape && canvas != nil && canvas.OnTypedKey() != nil {
		canvas.OnTypedKey()(key)
		return
	}
	f.Entry.TypedKey(key)
}

// Visit identifies this stay of the keyboard in the field, among those in all fields.
func (f *Field) Visit() any { return f.visit }

// Blank reports whether nothing has been typed.
func (f *Field) Blank() bool { return strings.TrimSpace(f.Text) == "" }

// Whole reads a whole number.
func (f *Field) Whole() (int64, error) {
	n, err := strconv.ParseInt(notation.Ungrouped(strings.TrimSpace(f.Text)), 10, 64)
	if errors.Is(err, strconv.ErrRange) {
		return 0, fmt.Errorf("%s is far too large", f.Name)
	} else if err != nil {
		return 0, fmt.Errorf("%s must be a whole number", f.Name)
	}
	return n, nil
}

// Decimal reads any finite number, also as the window prints it: "50,000" or "€1,234.50".
func (f *Field) Decimal() (float64, error) { return f.Amount("") }

// Amount is Decimal for money, which may have the project's currency.
func (f *Field) Amount(currency string) (float64, error) {
	x, err := notation.Amount(f.Text, currency, f.Name)
	if err != nil {
		return 0, fmt.Errorf("%s must be a number, such as 12 or 2.5", f.Name)
	}
	return x, nil
}

// Labelled puts a label of the given width before a control.
func Labelled(label string, width float32, control fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, AtLeast(width, 0, Middle(Body(label))), nil, control)
}

// Sentence starts a message with a capital and ends it with a full stop.
func Sentence(message string) string {
	if message == "" {
		return ""
	}
	letters := []rune(strings.TrimSuffix(message, "."))
	return strings.ToUpper(string(letters[:1])) + string(letters[1:]) + "."
}
