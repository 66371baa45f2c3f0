#!/usr/bin/env bash
# Builds the manylinux wheel into dist/.
source "$(dirname "$0")/common.sh"
unpack_source linux
"$TOOLS/python" -m build --wheel --outdir "$WORK/linux/dist" "$WORK/linux" >>"$WORK/linux.log" 2>&1 ||
    { tail -n 30 "$WORK/linux.log"; exit 1; }
PATH=$TOOLS:$PATH auditwheel repair --strip --wheel-dir dist "$WORK"/linux/dist/*.whl
cp "$WORK"/linux/*.tar.gz dist
