#!/usr/bin/env bash
# Runs pytest on the Linux wheel, in an empty environment: try-linux.sh highest|lowest-direct ARGUMENTS...
source "$(dirname "$0")/common.sh"
unset WARRANTYKIT_RELEASE
make_tools
place=$WORK/$1
"$TOOLS/uv" venv --quiet --clear --python "$TOOLS/python" "$place"
install() { "$TOOLS/uv" pip install --quiet --python "$place" "$@"; }

if [ "$1" = highest ]; then
    install dist/*manylinux*.whl pytest
else
    # The bounds are those of pyproject.toml. The tools for testing then take what fits them.
    "$TOOLS/uv" pip compile --quiet --python "$place" --resolution "$1" pyproject.toml >"$WORK/lowest.txt"
    install --constraints "$WORK/lowest.txt" "$(echo dist/*manylinux*.whl)[dask]" \
        hypothesis jsonschema playwright pytest pytest-xdist
fi
"$place/bin/python" -m pytest -p no:cacheprovider "${@:2}"
