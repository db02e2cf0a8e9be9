#!/bin/sh
# Checks the exported Go names against the baseline in api/, or with "record" rewrites it.
set -eu
cd "$(dirname "$0")/.."
apidiff=$(go tool -modfile=tools/go.mod -n apidiff)
# The baseline names source files, and is not to depend on where they were.
export CGO_ENABLED=0 GOFLAGS="$(go env GOFLAGS) -trimpath"

status=0
for package in $(go list -f '{{if ne .Name "main"}}{{.ImportPath}}{{end}}' ./... | grep -v /internal/); do
	baseline=api/${package##*/}.export
	if [ "${1:-}" = record ]; then
		"$apidiff" -w "$baseline" "$package"
	elif [ ! -f "$baseline" ]; then
		echo "$package has no baseline; run: sh scripts/api.sh record" >&2
		status=1
	fi
done
for baseline in api/*.export; do
	package=skillplan/$(basename "$baseline" .export)
	broken=$("$apidiff" -incompatible "$baseline" "$package")
	[ -z "$broken" ] || { printf '%s breaks programs that use it:\n%s\n' "$package" "$broken" >&2; status=1; }
done
exit $status
