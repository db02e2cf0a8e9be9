#!/bin/sh
# Makes sure of the C compiler and the libraries that the window is built with.
set -eu

case "$(uname -s)" in
Darwin)
	xcode-select -p >/dev/null 2>&1 && exit
	echo "The window needs Apple's command line tools: run xcode-select --install" >&2
	exit 1
	;;
MINGW* | MSYS* | CYGWIN*)
	command -v gcc >/dev/null && exit
	echo "The window needs a C compiler: install MinGW-w64's gcc, and put it on PATH." >&2
	exit 1
	;;
esac

packages=
compiler=$(go env CC)
command -v "${compiler%% *}" >/dev/null || packages="gcc libc6-dev"
command -v pkg-config >/dev/null || packages="$packages pkg-config"

# Each is a library's name in pkg-config, and the Debian package that has it.
for library in gl:libgl1-mesa-dev gtk+-3.0:libgtk-3-dev x11:libx11-dev xcursor:libxcursor-dev \
	xi:libxi-dev xinerama:libxinerama-dev xrandr:libxrandr-dev xxf86vm:libxxf86vm-dev; do
	pkg-config --exists "${library%:*}" 2>/dev/null || packages="$packages ${library#*:}"
done

if ! sh "$(dirname "$0")/install-packages.sh" $packages; then
	echo "The window can't be built without them. \"make cli\" builds the command line, which needs only Go." >&2
	exit 1
fi
