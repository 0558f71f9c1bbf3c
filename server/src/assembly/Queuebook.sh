#!/bin/sh
# A double click opens Queuebook's page. With arguments this is the same as bin/queuebook.
[ "$#" -gt 0 ] || set -- serve --open
exec "$(dirname -- "$0")/bin/queuebook" "$@"
