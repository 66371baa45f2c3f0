PYTHON ?= python3
EDITABLE ?= --editable
BIN := .venv/bin
SOURCES := pyproject.toml setup.py $(shell find codegen models_symbolic src/warrantykit/engine/simulator \
	-type f \( -name '*.py' -o -name '*.pyx' -o -name '*.pxi' -o -name '*.h' -o -name '*.j2' \))
BUILD_NEEDS = $(shell sed -n 's/^requires = \[\(.*\)\]/\1/p' pyproject.toml | sed 's/", "/" "/g')
UNEDITED = $(shell git diff --quiet HEAD -- codegen models_symbolic generated 2>/dev/null && echo 1)
DEMO := examples/renewing.toml examples/pro-rata-replacement.toml
FLEET := examples/fleet-sales.csv examples/fleet-claims.csv --warranty "24 months" --as-of 2025-06-30

.PHONY: build demo docs site test test-slow test-installed mutants lint benchmark \
	wheels test-wheel test-windows test-lowest

build: .venv/built

# Runs the generator and compiles, whenever a model or the generator has changed.
.venv/built: $(SOURCES)
	test -d .venv || $(PYTHON) -m venv .venv
	WARRANTYKIT_TARGETS=usable $(BIN)/python -m pip install --quiet $(EDITABLE) '.[dev]'
	$(BIN)/python -m compileall -q src codegen models_symbolic generated $(BIN)/../lib/*/site-packages/warrantykit*
	touch .venv/usable $@

# Quicker: no development tools, and only the widest kernels that this processor can run.
# The build needs libraries that the package needs too, so both share one environment.
# The committed generated/ is always current, so the generator runs only after an edit.
.venv/usable: $(SOURCES)
	test -d .venv || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-compile $(BUILD_NEEDS)
	rm -f .venv/built
	WARRANTYKIT_TARGETS=widest WARRANTYKIT_KEEP_GENERATED=$(UNEDITED) \
		$(BIN)/python -m pip install --quiet --no-compile --no-build-isolation --editable .
	touch $@

demo: .venv/usable
	$(BIN)/warrantykit cost $(DEMO)
	$(BIN)/warrantykit accrue $(FLEET)

docs: build
	$(BIN)/python docs/write_equations.py
	$(BIN)/warrantykit schema > docs/scenario.schema.json
	$(BIN)/warrantykit schema close > docs/close.schema.json
	$(BIN)/python docs/write_notebook.py
	$(BIN)/warrantykit cost $(DEMO) --plot docs/pictures/comparison.png --plot-kind length
	$(BIN)/warrantykit fit examples/returns.csv --as-of 2025-06-30 --cover "24 months" --family weibull \
		--plot docs/pictures/fit.png
	$(BIN)/warrantykit accrue $(FLEET) --plot docs/pictures/payments.png

# Any warning, such as one about a broken link, fails the build.
site: build
	rm -rf build/site
	$(BIN)/sphinx-build --quiet --fail-on-warning --doctree-dir build/site/.doctrees docs build/site
	@echo "Open build/site/index.html"

test: build
	$(BIN)/pytest -n auto --dist worksteal -m 'not slow'

test-slow: build
	$(BIN)/pytest -n auto -m slow

# What a user gets from `pip install .`, with none of the clone on the path.
test-installed: build
	rm -rf build/installed
	$(BIN)/python -m pip install --quiet --no-deps --target build/installed .
	PYTHONPATH=$(abspath build/installed) $(BIN)/pytest tests/installed.py

mutants: build
	$(BIN)/python tests/support/mutants.py

# mypy and import-linter cannot follow the folder mapping, so they read a tree of links in the installed layout.
lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build/typed && mkdir -p build/typed/warrantykit
	ln -s $(abspath $(wildcard src/warrantykit/*) codegen generated models_symbolic) build/typed/warrantykit
	cd build/typed && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../mypy -p warrantykit
	cd build/typed && ../../$(BIN)/lint-imports ../../pyproject.toml --no-cache --no-logo

benchmark: build
	$(BIN)/python -m pip install --quiet -r benchmarks/requirements.txt
	$(BIN)/python -m benchmarks

wheels:
	release/linux.sh
	release/windows.sh

# These three take the wheels that are in dist/.
test-wheel:
	release/try-linux.sh highest tests/wheel.py

# Old libraries use parts of newer ones that are deprecated.
test-lowest:
	release/try-linux.sh lowest-direct -W ignore::DeprecationWarning -n auto -m 'not slow' tests

test-windows:
	release/wine.sh -m pytest -p no:cacheprovider tests/wheel.py
