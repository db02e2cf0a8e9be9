package reportview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// CommentBox takes the words that head a saved report.
func CommentBox(text string, changed func(string)) *widget.Entry {
	box := widget.NewMultiLineEntry()
	box.Text, box.Wrapping, box.OnChanged = text, fyne.TextWrapWord, changed
	box.PlaceHolder = "Your comment, for the top of the web page or PDF. It is saved with the project."
	box.SetMinRowsVisible(2)
	return box
}
