#!/bin/sh
# Installs those of the named Debian packages that are missing. Where it can't, it names them and fails.
set -eu

missing=
for package; do
	case "$(dpkg-query -W -f '${Status}' "$package" 2>/dev/null)" in
	*"ok installed"*) ;;
	*) missing="$missing $package" ;;
	esac
done
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
	echo "Install what your system has for these Debian packages, then try again:$missing" >&2
	exit 1
fi

as_root=
if [ "$(id -u)" -ne 0 ]; then
	if ! command -v sudo >/dev/null; then
		echo "Packages are missing, and there is no sudo. As root, run: apt-get install$missing" >&2
		exit 1
	fi
	as_root=sudo
fi

echo "Installing${as_root:+ with sudo}:$missing"
# One unreachable source fails the update, though the packages may come from another.
$as_root apt-get update -qq || echo "The package lists were not all updated; trying with those at hand." >&2
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
