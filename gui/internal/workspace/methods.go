package workspace

import (
	"cmp"
	"sync"

	"skillplan/solver"
)

var methodTitles = sync.OnceValue(func() map[string]string {
	titles := map[string]string{}
	for _, method := range solver.Methods() {
		titles[method.Name] = method.Title
	}
	return titles
})

// MethodTitle is what the window calls a method. One that this release lacks keeps its name.
func MethodTitle(name string) string { return cmp.Or(methodTitles()[name], name) }
