PYTHON ?= python3
PORT ?= 8000
VENV ?= .venv
ENV := $(VENV)/.installed
LAB := .venv-lab/.installed
TOOLS := $(VENV)/.tools-installed
export PATH := $(CURDIR)/$(VENV)/bin:$(PATH)
# The models use small arrays, on which threaded BLAS only adds contention.
export OMP_NUM_THREADS := 1
export OPENBLAS_NUM_THREADS := 1
# Compiling every installed file takes most of pip's time, so Python compiles those it imports.
unexport PYTHONDONTWRITEBYTECODE
INSTALL := install --quiet --no-deps --no-compile
LOCK := uv pip compile --python-version 3.11 --generate-hashes --no-header --quiet

.DEFAULT_GOAL := book
.PHONY: book update env tools test test-site test-install test-minimums test-newest lint serve bench pdf
.PHONY: lab test-browser run-notebooks archive data lock clean help

book: $(ENV) ## Run every notebook and write the site to book/_build/html (the default)
	@$(VENV)/bin/python -m scripts.build_book

update: $(ENV) ## Rerun only the edited pages, or everything if the library or data changed
	@$(VENV)/bin/python -m scripts.build_book --reuse

env: $(ENV) ## Create .venv, with the replication command in it

$(ENV): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or newer is needed: make PYTHON=/path/to/python3.11")'
	@echo "Installing the locked packages into $(VENV)"
	@test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	@$(VENV)/bin/pip $(INSTALL) --require-hashes -r requirements.lock
	@# Meanwhile compile what every command imports, for shells that forbid writing bytecode.
	@$(VENV)/bin/python -c 'import pandas, scipy.optimize' & \
		$(VENV)/bin/pip $(INSTALL) --no-build-isolation --editable . && wait
	@touch $@

tools: $(TOOLS) ## Add the development tools to .venv; the targets that need them do this

$(TOOLS): $(ENV) requirements-dev.lock
	@echo "Adding the development tools to $(VENV)"
	@$(VENV)/bin/pip $(INSTALL) --require-hashes -r requirements-dev.lock
	@touch $@

test: $(TOOLS) ## Run the tests (no browser needed)
	@$(VENV)/bin/python -c 'from replication.provenance import describe_software as d; print("Testing with", d()["versions"])'
	$(VENV)/bin/pytest -q -n 2 --dist loadfile

test-newest: ## Run the tests on the newest Python that this machine has, in .venv-newest
	$(MAKE) test VENV=.venv-newest PYTHON="$$($(PYTHON) scripts/newest_python.py)"

test-site: $(TOOLS) update ## Open every page of the site in headless Chromium
	$(VENV)/bin/pytest -q -n 2 -m site tests/site

test-install: $(TOOLS) update ## Install from a wheel and from git elsewhere, and rerun the ledger and notebooks
	$(VENV)/bin/pytest -q -m install tests/install

test-browser: $(TOOLS) update ## Run a notebook of each chapter in Chromium (needs PYODIDE=archive)
	$(VENV)/bin/pytest -q -rfEs -n 2 -m browser tests/browser

run-notebooks: $(TOOLS) update ## Run and time every notebook in Chromium (ONLY=tol2009 picks some)
	$(VENV)/bin/python -m scripts.browser.survey $(ONLY)

test-minimums: ## Rerun the ledger on the oldest libraries that pyproject.toml allows (Python 3.11)
	test -x .venv-minimums/bin/pip || $(PYTHON) -m venv .venv-minimums
	.venv-minimums/bin/pip $(INSTALL) --require-hashes -r requirements-minimums.lock
	.venv-minimums/bin/python -m replication check --output /dev/null

lint: $(TOOLS) ## Run ruff on all code and mypy (strict) on the library
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy

serve: update ## Build the site and serve it on this machine (PORT=8000)
	$(VENV)/bin/python -m http.server --bind 127.0.0.1 --directory book/_build/html $(PORT)

lab: $(LAB) update ## Open the notebooks in JupyterLab, which is installed on first use
	@$(VENV)/bin/python -m ipykernel install --prefix .venv-lab 2>/dev/null
	.venv-lab/bin/jupyter-lab "$$($(VENV)/bin/python -m scripts.copy_notebooks)" $(LAB_FLAGS)

# Apart from .venv, where it would load the browser's kernel, which is no use to it.
$(LAB): requirements-lab.lock
	@echo "Installing JupyterLab into .venv-lab"
	@test -x .venv-lab/bin/pip || $(PYTHON) -m venv .venv-lab
	@.venv-lab/bin/pip $(INSTALL) --require-hashes -r requirements-lab.lock
	@touch $@

bench: $(TOOLS) $(if $(filter browser,$(or $(ONLY),browser)),update) ## Measure speed and memory against their targets (ONLY=joos1999 picks one group)
	$(VENV)/bin/python -m benchmarks $(ONLY)

pdf: $(ENV) ## Typeset the book as book/_build/latex/carbon-cycle-replication.pdf (needs XeLaTeX)
	@$(VENV)/bin/python -m scripts.check_latex
	@$(VENV)/bin/python -m scripts.build_book --reuse --latex
	cd book/_build/latex && latexmk -quiet -pdfxe -halt-on-error -interaction=nonstopmode -norc *.tex
	@echo "Wrote book/_build/latex/carbon-cycle-replication.pdf"

archive: $(ENV) ## Write a deposit bundle of source, site, results and checksums to dist/
	@$(VENV)/bin/python -m scripts.deposit --check
	$(MAKE) book
	$(VENV)/bin/python -m scripts.deposit

data: $(TOOLS) ## Regenerate data/ from the pinned source packages (needs npm and a network)
	$(VENV)/bin/python -m scripts.extract_data
	$(VENV)/bin/python -m scripts.build_a2plus
	$(VENV)/bin/python -m scripts.fund_levels
	$(VENV)/bin/python -m scripts.describe_data

lock: ## Rewrite the four locks from pyproject.toml (needs uv)
	$(LOCK) pyproject.toml --universal --extra book -o requirements.lock
	$(LOCK) pyproject.toml --universal --all-extras -c requirements.lock --no-annotate -o requirements-dev.lock
	$(LOCK) pyproject.toml --resolution lowest-direct --only-binary :all: -o requirements-minimums.lock
	$(LOCK) --group lab --universal --no-annotate -o requirements-lab.lock

clean: ## Remove the built book and bundles
	rm -rf book/_build dist

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "make %-14s %s\n", $$1, $$2}' $(MAKEFILE_LIST)
