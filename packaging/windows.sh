#!/bin/sh
# Cross-builds dist/skillplan_VERSION_windows_amd64.zip. The first build takes many minutes.
set -eu
cd "$(dirname "$0")/.."
sh scripts/install-packages.sh gcc-mingw-w64-x86-64 g++-mingw-w64-x86-64 imagemagick zip
version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
archive=$PWD/dist/skillplan_${version}_windows_amd64.zip
stage=$(mktemp -d)
folder=$stage/Skillplan
# Go links a resource file that lies beside the main package.
resources=icon_windows_amd64.syso
trap 'rm -rf "$stage" "$resources"' EXIT
mkdir -p "$folder" dist

convert assets/icon.png -define icon:auto-resize=256,48,32,16 "$stage/icon.ico"
echo "GLFW_ICON ICON \"$stage/icon.ico\"" | x86_64-w64-mingw32-windres -O coff -o "$resources"

export GOOS=windows GOARCH=amd64
# Windows gives a program either a window of its own or a console, so there is one of each.
CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc CXX=x86_64-w64-mingw32-g++ \
	go build -tags migrated_fynedo -ldflags '-s -H windowsgui' -o "$folder/Skillplan.exe" .
CGO_ENABLED=0 go build -ldflags -s -o "$folder/skillplan-cli.exe" .
sh packaging/notices.sh >"$folder/NOTICES.txt"
cp -R README.md docs "$folder"
rm -f "$archive"
(cd "$stage" && zip -qr "$archive" Skillplan)
echo "Wrote $archive"
