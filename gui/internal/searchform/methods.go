package searchform

import (
	"errors"
	"regexp"
	"slices"

	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/workspace"
)

var refusal = regexp.MustCompile(`method (\S+) cannot handle`)

// WithTitle has a method's refusal call it by its title, as the window does.
func WithTitle(err error) error {
	found := refusal.FindStringSubmatch(err.Error())
	if found == nil {
		return err
	}
	return errors.New(refusal.ReplaceAllLiteralString(err.Error(), "the method “"+workspace.MethodTitle(found[1])+"” cannot handle"))
}

// MethodList is a drop-down list that shows methods' titles, and deals in their names.
type MethodList struct {
	*widget.Select
	names []string
}

// NewMethodList returns an empty list. It calls chosen with "" when there is nothing to choose.
func NewMethodList(chosen func(name string)) *MethodList {
	l := &MethodList{}
	l.Select = widget.NewSelect(nil, func(string) { chosen(l.Chosen()) })
	return l
}

// Chosen is the name of the chosen method, or "".
func (l *MethodList) Chosen() string {
	if i := l.SelectedIndex(); i >= 0 {
		return l.names[i]
	}
	return ""
}

// Offer lists the named methods, and chooses wanted if it is one of them, or else the first.
func (l *MethodList) Offer(names []string, wanted string) {
	titles := make([]string, len(names))
	for i, name := range names {
		titles[i] = workspace.MethodTitle(name)
	}
	l.names = names
	if l.SetOptions(titles); len(names) == 0 {
		l.ClearSelected()
	} else {
		l.SetSelectedIndex(max(0, slices.Index(names, wanted)))
	}
}
