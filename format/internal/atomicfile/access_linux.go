package atomicfile

import (
	"os"
	"syscall"
)

const accessList = "system.posix_acl_access"

// keepAccessList copies the rights that setfacl gave to further users and groups.
func keepAccessList(file *os.File, path string) error {
	const longest = 1 << 16 // the kernel's limit
	list := make([]byte, longest)
	n, err := syscall.Getxattr(path, accessList, list)
	if err != nil {
		return nil // it has none
	}
	return syscall.Setxattr(file.Name(), accessList, list[:n], 0)
}
