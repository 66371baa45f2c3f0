#!/usr/bin/env bash
# Runs Windows's Python under Wine, with the wheel of dist/ installed: release/wine.sh -m warrantykit --help
FROM=$PWD
source "$(dirname "$0")/common.sh"
needs wine "wine and wine64"
export WINEPREFIX=$WORK/wine WINEDEBUG=-all
export WINEDLLOVERRIDES=ucrtbase=n,b # Microsoft's own C library, which comes with that Python
unset WARRANTYKIT_RELEASE
wheel=$(ls dist/*-win_amd64.whl)
packages=$WINDOWS_PYTHON/Lib/site-packages

if [ ! "$WORK/installed" -nt "$wheel" ]; then
    make_tools
    fetch_windows_python
    "$TOOLS/uv" pip install --quiet --python "$TOOLS/python" --python-platform x86_64-pc-windows-msvc \
        --python-version 3.11 --target "$packages" --reinstall-package warrantykit "$wheel" pytest
    # Wine 8 lacks a function that Rust's libraries, such as Polars, take their random numbers from.
    x86_64-w64-mingw32-gcc -shared -x c -o "$WINDOWS_PYTHON/bcryptprimitives.dll" - -ladvapi32 <<'SOURCE'
unsigned char SystemFunction036(void *, unsigned long);
__declspec(dllexport) int ProcessPrng(void *data, unsigned long long size) { return SystemFunction036(data, size); }
SOURCE
    wineboot --init >/dev/null 2>&1
    wine winecfg -v win10
    touch "$WORK/installed"
fi
cd "$FROM"
# Python under Wine cannot start on every kind of stream, but it can on pipes.
: | WINEPATH="Z:$WINDOWS_PYTHON/Library/bin" wine "$WINDOWS_PYTHON/python.exe" "$@" 2>&1 | cat
