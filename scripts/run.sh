#!/bin/sh
# Builds Skillplan and opens its window or, with no display, solves the example.
set -eu
cd "$(dirname "$0")/.."

has_display() {
	case "$(uname -s)" in
	Darwin | MINGW* | MSYS* | CYGWIN*) true ;;
	*) [ -n "${DISPLAY:-}" ] ;; # also set on Wayland, where the window uses XWayland
	esac
}

if has_display; then
	make --no-print-directory build
	exec ./skillplan
fi

echo "There is no display, so Skillplan is built without its window."
make --no-print-directory cli
example=assets/examples/software-release.skillplan
mkdir -p build
./skillplan solve "$example" -o build/example.sol
./skillplan render "$example" build/example.sol -o build/example.html
echo
echo "With no display to open a window on, Skillplan solved $example."
echo "The schedule is build/example.sol; open build/example.html in a browser for its Gantt chart."
echo "./skillplan --help lists the commands."
