#!/bin/sh
# Packs a built ./skillplan as dist/skillplan_VERSION_ARCH.deb.
set -eu
cd "$(dirname "$0")/.."
sh scripts/install-packages.sh dpkg-dev
version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
architecture=$(dpkg --print-architecture)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
umask 022

sh packaging/install.sh /usr "$stage/root"
strip "$stage/root/usr/bin/skillplan"
{
	printf '%s\n' "Skillplan" "Copyright: The Skillplan project" ""
	cat "$stage/root/usr/share/doc/skillplan/NOTICES.txt"
} >"$stage/root/usr/share/doc/skillplan/copyright"
mkdir -p "$stage/debian" "$stage/root/DEBIAN" dist
: >"$stage/debian/control" # dpkg-shlibdeps runs only beside one
depends=$(cd "$stage" && dpkg-shlibdeps -O root/usr/bin/skillplan 2>/dev/null | sed 's/^shlibs:Depends=//')
cat >"$stage/root/DEBIAN/control" <<END
Package: skillplan
Version: $version
Architecture: $architecture
Maintainer: The Skillplan project
Installed-Size: $(du -sk "$stage/root/usr" | cut -f1)
Depends: ${depends:?the libraries could not be listed}
Section: misc
Priority: optional
Description: decide who does which task, and when
 Skillplan finds the shortest or the cheapest schedule for tasks that need
 skills, proves it, and says why it cannot be better.
END
dpkg-deb --root-owner-group --build "$stage/root" "dist/skillplan_${version}_$architecture.deb"
