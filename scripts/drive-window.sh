#!/usr/bin/env bash
# Drives the real window through open, solve, view, export and save, on a display of its own.
# Usage: scripts/drive-window.sh BINARY
# Needs Xvfb, openbox, xdotool and ImageMagick. On a failure it keeps a screenshot and the logs.
set -euo pipefail

binary=$(realpath "${1:?usage: $0 BINARY}")
example=$(realpath "$(dirname "$0")/../assets/examples/example.def")
scratch=$(mktemp -d)
patience=${PATIENCE:-90} # seconds for each step
started=()

finish() {
  local status=$? i
  if ((status != 0)); then
    [[ -s $scratch/display ]] && timeout 10 import -window root "$scratch/failure.png" || true
    tail -n 30 "$scratch"/*.log >&2 || true
    echo "The screenshot and the logs are in $scratch" >&2
  fi
  for ((i = ${#started[@]} - 1; i >= 0; i--)); do
    kill "${started[i]}" 2>/dev/null || true
    wait "${started[i]}" 2>/dev/null || true
  done
  ((status != 0)) || rm -rf "$scratch"
}
trap finish EXIT

fail() { echo "FAILED: $1" >&2; exit 1; }

# await WHAT COMMAND... repeats the command until it succeeds.
await() {
  local what=$1 deadline=$((SECONDS + patience))
  shift
  until "$@" >/dev/null 2>&1; do
    ((SECONDS < deadline)) || fail "waited $patience s for $what"
    sleep 0.1
  done
}

start() {
  local name=$1
  shift
  "$@" >"$scratch/$name.log" 2>&1 &
  started+=($!)
}

titled() { xdotool search --onlyvisible --name "$1"; }
called() { [[ $(xdotool getwindowname "$window") == "$1"* ]]; }
gone() { ! titled "$1"; }
focused() { xdotool windowactivate "$1" && [[ $(xdotool getactivewindow) == "$1" ]]; }
ended() { ! kill -0 "$1"; }

press() {
  await "the window to have the keyboard" focused "$window"
  xdotool key --delay 80 "$1"
}

# A shortcut is ignored while a file is still being written, so it is repeated until its dialog is up.
summon() {
  titled "$2" && return
  focused "$window" && xdotool key --delay 80 "$1"
  timeout 5 xdotool search --sync --onlyvisible --name "$2"
}

# choose SHORTCUT TITLE PATH answers the system's file dialog.
choose() {
  await "the dialog \"$2\"" summon "$1" "$2"
  local dialog
  dialog=$(titled "$2" | tail -n 1)
  await "the dialog to have the keyboard" focused "$dialog"
  [[ $2 != Open* ]] || xdotool key ctrl+l
  xdotool key ctrl+a type --delay 15 "$3"
  await "the dialog to accept $3" accept "$dialog" "$2"
}

# The dialog ignores Enter until it has looked the name up.
accept() {
  gone "$2" && return
  xdotool key Return
  sleep 0.5
  gone "$2"
}

# The share of coloured pixels in the window tells a Gantt chart from a page of text.
shows_bars() {
  local percent
  percent=$(import -window "$window" png:- |
    convert - -colorspace HCL -channel G -separate -threshold 15% -format '%[fx:int(100*mean)]' info:)
  ((percent >= 5))
}

export HOME=$scratch/home LC_ALL=C.UTF-8 LIBGL_ALWAYS_SOFTWARE=1 GDK_BACKEND=x11
export NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory DBUS_SESSION_BUS_ADDRESS=disabled:
unset DISPLAY WAYLAND_DISPLAY XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME
mkdir "$HOME"
cp "$example" "$HOME/opened.def"

start xvfb Xvfb -displayfd 3 -screen 0 1280x720x24 -nolisten tcp -noreset 3>"$scratch/display"
await "a display" test -s "$scratch/display"
DISPLAY=:$(<"$scratch/display")
export DISPLAY
start openbox openbox
await "the window manager" xdotool get_num_desktops

echo "Start"
start skillplan "$binary"
application=$!
await "the window" titled ' Skillplan$'
window=$(titled ' Skillplan$' | tail -n 1)

echo "Open"
choose ctrl+o "Open File" "$HOME/opened.def"
await "the project's name in the title" called 'opened '

echo "Solve"
press ctrl+r
await "the mark of a new schedule in the title" called 'opened • '

echo "View"
shows_bars && fail "the Solver tab was taken for a Gantt chart"
press ctrl+5
await "the Gantt chart" shows_bars

echo "Export"
choose ctrl+shift+d "Save File" "$HOME/project.def"
await "project.def" test -s "$HOME/project.def"
choose ctrl+shift+e "Save File" "$HOME/schedule.sol"
await "schedule.sol" test -s "$HOME/schedule.sol"
choose ctrl+e "Save File" "$HOME/page.html"
await "page.html" test -s "$HOME/page.html"

echo "Save"
choose ctrl+s "Save File" "$HOME/saved.skillplan"
await "saved.skillplan" test -s "$HOME/saved.skillplan"
await "the mark to leave the title" called 'opened – '

echo "Check"
"$binary" validate "$HOME/saved.skillplan" "$HOME/schedule.sol" >/dev/null || fail "the exported schedule does not fit the saved project"
"$binary" validate "$HOME/project.def" "$HOME/schedule.sol" || fail "the exported schedule does not fit the exported project"
"$binary" validate "$example" "$HOME/schedule.sol" >/dev/null || fail "the exported schedule does not fit the example"
grep -q '<svg' "$HOME/page.html" || fail "the exported page has no chart"

echo "Quit"
press ctrl+q
await "the application to end" ended "$application"
wait "$application" || fail "the application ended with status $?"
echo "The window works"
