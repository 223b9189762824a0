#!/bin/sh
program="$(dirname "$0")/program"
# Once this launcher has been allowed, macOS would still refuse each downloaded library that Node loads.
xattr -dr com.apple.quarantine "$program" 2>/dev/null
exec "$program/fototeca" launch "$@"
