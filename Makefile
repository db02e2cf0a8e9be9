STATICCHECK = go tool -modfile=tools/go.mod staticcheck

PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)

.PHONY: run build cli test lint api install package

# Opens the window or, with no display, solves the example.
run:
	@sh scripts/run.sh

# ./skillplan with its window.
build:
	@sh scripts/window-libraries.sh
	@echo "Building Skillplan. The first build takes several minutes; later ones take seconds."
	CGO_ENABLED=1 go build -tags migrated_fynedo -o skillplan .

# ./skillplan without its window, for which Go alone is enough.
cli:
	CGO_ENABLED=0 go build -o skillplan .

test:
	CGO_ENABLED=0 go test -tags ci ./...

# Some files are built only with cgo and some only without, so both ways are checked.
lint:
	@sh scripts/window-libraries.sh
	@files=$$(gofmt -l .) && [ -z "$$files" ] || { echo "gofmt must pass on:" $$files >&2; exit 1; }
	CGO_ENABLED=0 go vet -tags ci ./...
	CGO_ENABLED=1 go vet -tags migrated_fynedo ./...
	printf '%s\n' 'tests: CGO_ENABLED=0 -tags=ci' 'window: CGO_ENABLED=1 -tags=migrated_fynedo' | $(STATICCHECK) -matrix ./...

# Fails when a program written against the recorded Go names would break.
api:
	sh scripts/api.sh

install: build
	sh packaging/install.sh "$(PREFIX)"

# A Debian package and a Windows zip, in dist/.
package: build
	sh packaging/deb.sh
	sh packaging/windows.sh
