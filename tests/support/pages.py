"""Run the examples of a page of the docs, in order, in an empty folder.

A comment before a block says what to do with it:

    <!-- file: NAME -->          save the block as that file
    <!-- output of: COMMAND -->  the command must print the block, among other lines
    <!-- printed -->             the previous block of Python must have printed the block
"""

import os
import re
import subprocess
import sys

BLOCK = re.compile(
    r"(?:<!-- (file|output of|printed):? ?([^\n]*) -->\n+)?```(\w+)\n(.*?)```", re.DOTALL
)
RUN = "warrantykit", "pip wheel"
SHELL = """
def shell(line):
    import re, subprocess, sys
    line = re.sub(r" +# .*", "", line)
    command = f'"{sys.executable}" -m warrantykit '
    line = re.sub("(^|(?<=&& )|(?<=; ))warrantykit ", lambda _: command, line)
    line = re.sub("^pip ", lambda _: f'"{sys.executable}" -m pip ', line)
    return subprocess.check_output(line, shell=True, encoding="utf-8")

def python(code):
    import contextlib, io
    with contextlib.redirect_stdout(io.StringIO()) as stream:
        exec(code, globals())
    return stream.getvalue()
"""


def steps(page):
    """The page as one Python script, so that its blocks share their variables."""
    for marker, detail, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if marker == "file":
            yield f"__import__('pathlib').Path({detail!r}).write_text({text!r}, encoding='utf-8')"
        elif marker == "printed":
            yield f"assert {text!r} in printed, printed"
        elif marker:
            yield f"assert {text!r} in (printed := shell({detail!r})), printed"
        elif language == "python":
            yield f"printed = python({text!r})"
        elif language == "sh":
            lines = text.replace("\\\n", " ").splitlines()
            yield from (f"shell({line!r})" for line in lines if line.startswith(RUN))


def run_examples(page, folder):
    (script := folder / "page.py").write_text(SHELL + "\n".join(steps(page)), encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-c", f"exec(open({str(script)!r}, encoding='utf-8').read())"],
        cwd=folder,
        env=os.environ | {"MPLBACKEND": "agg"},
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
