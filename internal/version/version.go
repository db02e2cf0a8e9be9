// Package version names the release.
package version

// Number is also in FyneApp.toml, from which the packages take it.
const Number = "0.1.0"
