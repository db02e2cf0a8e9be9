package bench

import (
	"bufio"
	_ "embed"
	"html/template"
	"io"
)

//go:embed page.html
var pageSource string

// WriteHTML writes one page that needs no other file: the tables, and for each
// project a chart with every method's curve.
func (r *Report) WriteHTML(w io.Writer) error {
	page, err := template.New("page").Parse(pageSource)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	err = page.Execute(buffered, map[string]any{
		"Goal": r.Goal, "Partial": r.Partial, "Criterion": r.criterion(), "Tables": r.Tables(), "Plots": r.plots(),
		"Contradictions": r.Contradictions(),
	})
	if err != nil {
		return err
	}
	return buffered.Flush()
}
