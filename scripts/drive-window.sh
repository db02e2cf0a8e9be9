#!/usr/bin/env bash
# Drives the real window through open, solve, drag, solve again, undo, export, kill and recover,
# and then Escape in a table, a change of theme, a file that changed on disk and the next start, on a display of its own.
# Usage: scripts/drive-window.sh BINARY
# Needs Xvfb, openbox, xdotool and ImageMagick. On a failure it keeps a screenshot and the logs.
set -euo pipefail

binary=$(realpath "${1:?usage: $0 BINARY}")
example=$(realpath "$(dirname "$0")/testdata/example.def")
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

launch() {
  start skillplan "$binary"
  application=$!
  await "the window" titled ' Skillplan$'
  window=$(titled ' Skillplan$' | tail -n 1)
  local HEIGHT WINDOW X Y WIDTH SCREEN
  eval "$(xdotool getwindowgeometry --shell "$window")"
  ((HEIGHT <= 720)) || fail "the window is $HEIGHT pixels tall"
}

unsaved() { called 'opened • '; }
saved() { called 'opened – '; }
save() { press ctrl+s && await "the mark to leave the title" saved; }
pinned() { grep -q '"pin"' "$1"; }
copied() { grep -qs '"pin"' "$HOME"/.config/skillplan/recovery/*.skillplan; }
schedules() { grep -o '"assignments"' "$1" | wc -l; }

# bar prints a point of the window that is well inside a bar of the chart.
bar() {
  import -window "$window" png:- |
    convert - -crop 600x300+250+330 +repage -colorspace HCL -channel G -separate +channel -threshold 15% -morphology Erode Square:4 -depth 8 txt:- |
    awk -F '[,:]' '/#FFFFFF/ && !found { print $1 + 250, $2 + 330; found = 1 } END { exit !found }'
}

note_bar() { bar >"$scratch/bar"; }

drag() {
  local x y step
  # A file dialog that has just closed leaves a hole until the window is painted again.
  await "a bar to drag" note_bar
  read -r x y <"$scratch/bar"
  xdotool mousemove --window "$window" "$x" "$y" sleep 0.3 mousedown 1
  for step in 10 30 60 90; do
    xdotool sleep 0.2 mousemove --window "$window" $((x + step)) "$y"
  done
  xdotool sleep 0.3 mouseup 1
}

# The offer changes no title, and Enter does nothing until it is there.
accept_recovery() { press Return && sleep 0.5 && unsaved; }

# menu NUMBER KEYS... opens a menu, counted from 0, and goes on with the keys.
menu() {
  local i key
  press alt
  for ((i = 0; i < $1; i++)); do press Right; done
  for key in "${@:2}"; do press "$key"; done
}

# middle prints how light the middle of the window is, from 0 to 100000.
middle() {
  import -window "$window" png:- | convert - -gravity center -crop 50%x40%+0+0 -colorspace Gray -format '%[fx:int(100000*mean)]' info:
}
light() { (($(middle) > 75000)); }
dark() { (($(middle) < 30000)); }
table_is() { (($(middle) != other_tab)) && "$1"; }

# A message dims the window round it, so the corner's colour tells whether one is open.
corner() { import -window "$window" -crop 1x1+3+300 -depth 8 txt:- | tail -n 1; }
dimmed() { [[ $(corner) != "$undimmed" ]]; }
tasks() { "$binary" info --json "$1" | grep -m 1 '"tasks"'; }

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
launch
class=$(sed -n 's/^StartupWMClass=//p' "$(dirname "$0")/../packaging/skillplan.desktop")
[[ $(xdotool search --onlyvisible --class "^$class\$") == "$window" ]] || fail "the window's class is not $class"

echo "Open"
choose ctrl+o "Open File" "$HOME/opened.def"
await "the project's name in the title" called 'opened '

echo "Solve"
press ctrl+r
await "the mark of a new schedule in the title" unsaved

echo "View"
shows_bars && fail "the Solver tab was taken for a Gantt chart"
press ctrl+3
await "the Gantt chart" shows_bars

echo "Save"
plan=$HOME/saved.skillplan
choose ctrl+s "Save File" "$plan"
await "the mark to leave the title" saved
(($(schedules "$plan") == 1)) && ! pinned "$plan" || fail "the first save should have one schedule and no pin"
cp "$plan" "$HOME/solved.skillplan"

echo "Drag"
drag
await "the drag to change the project" unsaved
save
pinned "$plan" || fail "the dragged task is not pinned"
cp "$plan" "$HOME/dragged.skillplan"

echo "Solve again"
press ctrl+r
await "another schedule" unsaved
save
(($(schedules "$plan") > $(schedules "$HOME/dragged.skillplan"))) && pinned "$plan" || fail "solving again should add a schedule and keep the pin"
choose ctrl+shift+e "Save File" "$HOME/pinned.sol"
await "pinned.sol" test -s "$HOME/pinned.sol"
"$binary" validate "$plan" "$HOME/pinned.sol" >/dev/null || fail "the new schedule breaks a rule or the pin"

echo "Undo"
for earlier in dragged solved; do
  press ctrl+z
  await "the undo" unsaved
  save
  cmp "$plan" "$HOME/$earlier.skillplan" || fail "undo did not lead back to the $earlier project"
done

echo "Export"
choose ctrl+shift+d "Save File" "$HOME/project.def"
await "project.def" test -s "$HOME/project.def"
choose ctrl+shift+e "Save File" "$HOME/schedule.sol"
await "schedule.sol" test -s "$HOME/schedule.sol"
choose ctrl+e "Save File" "$HOME/page.html"
await "page.html" test -s "$HOME/page.html"

echo "Check"
"$binary" validate "$HOME/saved.skillplan" "$HOME/schedule.sol" >/dev/null || fail "the exported schedule does not fit the saved project"
"$binary" validate "$HOME/project.def" "$HOME/schedule.sol" || fail "the exported schedule does not fit the exported project"
"$binary" validate "$example" "$HOME/schedule.sol" >/dev/null || fail "the exported schedule does not fit the example"
grep -q '<svg' "$HOME/page.html" || fail "the exported page has no chart"

echo "Kill"
press ctrl+y
await "a copy of the redone drag" copied
kill -9 "$application"
wait "$application" 2>/dev/null || true
await "the window to go" gone ' Skillplan$'
pinned "$plan" && fail "the autosave wrote to the user's file"

echo "Recover"
launch
await "the recovered project" accept_recovery
save
cmp "$plan" "$HOME/dragged.skillplan" || fail "the recovered work is not the work at the kill"

echo "Escape"
press ctrl+1
# Enter leads from the filter to the first name.
for key in ctrl+f Return x Escape Escape; do press "$key"; done
xdotool type --delay 80 'Pack the van'
press Return
await "the new name to change the project" unsaved
save
grep -q '"Pack the van"' "$plan" || fail "the name typed after Escape is not in the file"
[[ $(tasks "$plan") == "$(tasks "$HOME/dragged.skillplan")" ]] || fail "typing after Escape deleted a task"

echo "Theme"
# To the other theme and back. Each is chosen on another tab, and the table must follow.
for _ in there back; do
  wanted=dark keys=(Up Up)
  if dark; then wanted=light keys=(Up Up Up); fi
  press ctrl+4
  menu 3 "${keys[@]}" Return
  await "the $wanted theme" "$wanted"
  other_tab=$(middle)
  press ctrl+1
  await "the table in the $wanted theme" table_is "$wanted"
done

echo "Changed file"
undimmed=$(corner)
sed -i 's/"Pack the van"/"Changed elsewhere"/' "$plan"
press ctrl+z
await "the undo" unsaved
press ctrl+s
await "the question about the changed file" dimmed
choose Return "Save File" "$HOME/copy.skillplan"
await "the mark to leave the title" saved
grep -q '"Changed elsewhere"' "$plan" || fail "the changed file was overwritten"
cmp "$HOME/copy.skillplan" "$HOME/dragged.skillplan" || fail "the copy is not the window's work"

echo "Quit"
press ctrl+q
await "the application to end" ended "$application"
wait "$application" || fail "the application ended with status $?"
copied && fail "saved work is still there to recover"

echo "Reopen"
launch
await "the last project" saved
echo "The window works"
