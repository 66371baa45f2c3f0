#!/usr/bin/env bash
# Cross-builds the Windows wheel into dist/, with mingw-w64.
source "$(dirname "$0")/common.sh"
GCC=x86_64-w64-mingw32-gcc
needs $GCC gcc-mingw-w64-x86-64
fetch_windows_python
unpack_source windows

# Python and MSVC use the Universal C Runtime. A formula that MSVC compiles later shares memory
# with these kernels, so they must use it too. It comes first, for its quicker exp and log.
$GCC -dumpspecs | sed 's/-lmingwex/-lucrt -lmingwex/g; s/-lmsvcrt/-lucrt/g' >"$WORK/ucrt.specs"
export CC="$GCC -specs=$WORK/ucrt.specs"
export CFLAGS="-DNDEBUG -fwrapv -D_UCRT -D__MSVCRT_VERSION__=0xE00 -DMS_WIN64 -I$WINDOWS_PYTHON/include"
export LDSHARED="$CC -shared -s -static-libgcc $WINDOWS_PYTHON/python3.dll"
export SETUPTOOLS_EXT_SUFFIX=.pyd
"$TOOLS/python" -m build --wheel --outdir dist --config-setting=--build-option=--plat-name=win_amd64 \
    "$WORK/windows" >>"$WORK/windows.log" 2>&1 || { tail -n 30 "$WORK/windows.log"; exit 1; }
tail -n 1 "$WORK/windows.log"
