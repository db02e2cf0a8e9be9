#!/bin/sh
# Installs a built ./skillplan with its icon, menu entry, file types, completions and manual.
# Usage: packaging/install.sh PREFIX [STAGING_FOLDER]
set -eu
cd "$(dirname "$0")/.."
prefix=$1
root=${2:-}$prefix
share=$root/share

put() { mkdir -p "$(dirname "$2")" && cat "$1" >"$2" && chmod 644 "$2"; }

mkdir -p "$root/bin"
install -m 755 skillplan "$root/bin/skillplan"
put assets/icon.png "$share/icons/hicolor/512x512/apps/skillplan.png"
put assets/icon.svg "$share/icons/hicolor/scalable/apps/skillplan.svg"
put packaging/skillplan.xml "$share/mime/packages/skillplan.xml"
# A menu does not always have the prefix on its PATH.
sed "s|^Exec=skillplan|Exec=\"$prefix/bin/skillplan\"|" packaging/skillplan.desktop | put - "$share/applications/skillplan.desktop"
./skillplan completion bash | put - "$share/bash-completion/completions/skillplan"
./skillplan completion zsh | put - "$share/zsh/vendor-completions/_skillplan"
./skillplan completion fish | put - "$share/fish/vendor_completions.d/skillplan.fish"
for page in README.md docs/*.md docs/images/*; do
	put "$page" "$share/doc/skillplan/$page"
done
sh packaging/notices.sh >"$share/doc/skillplan/NOTICES.txt"

if [ -z "${2:-}" ]; then
	! command -v update-mime-database >/dev/null || update-mime-database "$share/mime" 2>/dev/null || true
	! command -v update-desktop-database >/dev/null || update-desktop-database "$share/applications" || true
	echo "Installed $root/bin/skillplan"
fi
