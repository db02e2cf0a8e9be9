#!/bin/sh
# Prints the licences of all that is built into Skillplan for the GOOS in force.
set -eu
cd "$(dirname "$0")/.."

notice() {
	printf '\n================================================================================\n%s\n\n' "$1"
	cat "$2"
}
folder() { go list -m -f '{{.Dir}}' "$1"; }

cat packaging/fonts.txt
notice "The Go standard library" "$(go env GOROOT)/LICENSE"
CGO_ENABLED=1 go list -tags migrated_fynedo -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' . | sort -u |
	while read -r module version directory; do
		found=
		for file in "$directory"/LICEN[CS]E* "$directory"/COPYING* "$directory"/NOTICE* "$directory"/UNLICENSE* "$directory"/licenses/ftl.txt; do
			[ -f "$file" ] || continue
			found=yes
			notice "$module $version: ${file##*/}" "$file"
		done
		[ -n "$found" ] || { echo "No licence was found in $module" >&2; exit 1; }
	done
notice "GLFW" "$(folder github.com/go-gl/glfw/v3.3/glfw)/glfw/LICENSE.md"
for file in "$(folder fyne.io/fyne/v2)"/theme/font/LICENSE*; do
	notice "Fyne's fonts: ${file##*/}" "$file"
done
notice "The Go fonts" "$(folder golang.org/x/image)/font/gofont/ttfs/README"
