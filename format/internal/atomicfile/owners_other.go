//go:build !unix

package atomicfile

import (
	"io/fs"
	"os"
)

// keepOwners has nothing to do where a file takes its rights from its folder.
func keepOwners(*os.File, fs.FileInfo) error { return nil }
