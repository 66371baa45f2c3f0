# What the release scripts share. They need Debian or Ubuntu on x86-64, and micromamba for Windows.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
ROOT=$PWD WORK=$PWD/build/release
TOOLS=$WORK/tools/bin
WINDOWS_PYTHON=$WORK/windows-python
export WARRANTYKIT_RELEASE=1
unset WARRANTYKIT_TARGETS WARRANTYKIT_KEEP_GENERATED
mkdir -p "$WORK" dist

needs() {
    command -v "$1" >/dev/null || { echo "$1 is missing: install $2" >&2; exit 1; }
}

make_tools() {
    test -x "$TOOLS/auditwheel" && return
    "${PYTHON:-python3}" -m venv "$WORK/tools"
    "$TOOLS/pip" install --quiet build auditwheel patchelf uv
}

# Each wheel is built from the source archive, so that a file left out of it shows.
unpack_source() {
    make_tools
    rm -rf "${WORK:?}/$1" && mkdir "$WORK/$1"
    "$TOOLS/python" -m build --sdist --outdir "$WORK/$1" . >"$WORK/$1.log" 2>&1
    tar -xzf "$WORK/$1"/*.tar.gz -C "$WORK/$1" --strip-components 1
}

fetch_windows_python() {
    test -f "$WINDOWS_PYTHON/python.exe" && return
    needs micromamba "it from conda-forge"
    micromamba create --quiet --yes --root-prefix "$WORK/mamba" --prefix "$WINDOWS_PYTHON" \
        --platform win-64 --override-channels --channel conda-forge python=3.11
}
