//go:build cgo && !ci

package picker

// #cgo pkg-config: gtk+-3.0
// #include <gtk/gtk.h>
import "C"

// settle sends GTK's last requests to the display. Nothing runs GTK between
// dialogs, so on a busy machine an answered one could stay on the screen.
func settle() {
	display := C.gdk_display_get_default()
	if display == nil {
		return
	}
	C.gdk_display_sync(display)
	for C.gtk_events_pending() != 0 {
		C.gtk_main_iteration()
	}
	C.gdk_display_flush(display)
}
