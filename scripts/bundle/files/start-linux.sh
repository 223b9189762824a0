#!/bin/sh
# A file manager may start this without a terminal, and then there would be no window to close.
if [ ! -t 1 ] && [ -n "$DISPLAY$WAYLAND_DISPLAY" ] && [ $# = 0 ]; then
  for terminal in x-terminal-emulator konsole xterm; do
    command -v "$terminal" >/dev/null && exec "$terminal" -e "$0"
  done
fi
"$(dirname "$0")/program/fototeca" launch "$@" && exit
[ -t 0 ] && printf "Press Enter to close this window. " && read -r _
exit 1
