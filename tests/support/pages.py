"""Run the examples of a page of the docs, in order, in an empty folder."""

import os
import re
import subprocess
import sys

BLOCK = re.compile(r"(?:<!-- (file|output of): ([^\n]*) -->\n+)?```(\w+)\n(.*?)```", re.DOTALL)
RUN = "warrantykit", "pip wheel"
SHELL = """
def shell(line):
    import re, subprocess, sys
    line = re.sub(r" +# .*", "", line)
    command = f'"{sys.executable}" -m warrantykit '
    line = re.sub("(^|(?<=&& )|(?<=; ))warrantykit ", lambda _: command, line)
    line = re.sub("^pip ", lambda _: f'"{sys.executable}" -m pip ', line)
    return subprocess.check_output(line, shell=True, encoding="utf-8")
"""


def steps(page):
    """The page as one Python script, so that its blocks share their variables."""
    for marker, detail, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if marker == "file":
            yield f"__import__('pathlib').Path({detail!r}).write_text({text!r}, encoding='utf-8')"
        elif marker:
            yield f"assert {text!r} in (printed := shell({detail!r})), printed"
        elif language == "python":
            yield text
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
