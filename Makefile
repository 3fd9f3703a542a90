# Each target first sets up what it needs in .venv. PYTHON must be 3.11 or newer.
PYTHON ?= python3
PORT ?= 8000
VENV := .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: demo test lint bench pictures site lint-site serve clean

# Typesets the examples into output/.
demo: $(VENV)/installed
	$(BIN)/tracer render problems
	$(BIN)/tracer render problems/homework.yaml --mode worksheet --mode key --mode slides
	$(BIN)/tracer render problems/midterm.yaml --mode sheet --mode worksheet --mode key
	$(BIN)/tracer render problems/last-year.tex --mode key
	$(BIN)/tracer render problems/quiz.yaml --roster problems/students.csv
	$(BIN)/tracer render problems/two-phases.yaml -o output/web --format html --practice \
		--mode handout --mode worksheet --mode slides

# The site's tests run once it has been built, and then on a fresh build.
test: lint $(if $(wildcard site),site lint-site)
	$(BIN)/pytest --numprocesses auto $(PYTEST_FLAGS)

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Measures the figures of docs/performance.md, in about 15 minutes. ONLY="handout batch" picks parts.
bench: $(VENV)/installed-dev $(if $(wildcard site),site)
	$(BIN)/python -m compileall -q tracer
	$(BIN)/python benchmarks/run.py $(ONLY)

# Remakes the pictures in docs/ and the PDFs in output/samples/. Needs pdftoppm and Chromium.
pictures: $(VENV)/installed-dev site
	$(BIN)/python docs/pictures/remake.py

# Builds the static site into site/. Needs Node.js and npm.
site: $(VENV)/installed web/node_modules/.package-lock.json
	$(BIN)/python web/build.py

lint-site: web/node_modules/.package-lock.json
	cd web && npm run --silent lint

serve: site
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory site $(PORT)

clean:
	rm -rf $(VENV) site web/node_modules

web/node_modules/.package-lock.json: web/package-lock.json
	cd web && npm ci --loglevel=error

$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.exit("Python 3.11 or newer is needed: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q tracer
	@touch $@

$(VENV)/installed-dev: pyproject.toml | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ $(VENV)/installed
