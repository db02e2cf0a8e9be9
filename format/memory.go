package format

import (
	"runtime/debug"
	"sync"
)

// thrift is the collector's setting, which all who read at one time share.
var thrift struct {
	sync.Mutex
	readers, usual int
}

// spareMemory has the collector run sooner until done is called, if the file is large. A
// reader holds the file, its rows and the project at once, and the heap would grow to twice that.
func spareMemory(fileBytes int) (done func()) {
	const large, percent = 2 << 20, 35
	if fileBytes < large {
		return func() {}
	}
	thrift.Lock()
	defer thrift.Unlock()
	if thrift.readers++; thrift.readers == 1 {
		if thrift.usual = debug.SetGCPercent(percent); thrift.usual < percent {
			debug.SetGCPercent(thrift.usual)
		}
	}
	return func() {
		thrift.Lock()
		defer thrift.Unlock()
		if thrift.readers--; thrift.readers == 0 {
			debug.SetGCPercent(thrift.usual)
		}
	}
}
