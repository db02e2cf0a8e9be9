//go:build !linux

package atomicfile

import "os"

func keepAccessList(*os.File, string) error { return nil }
