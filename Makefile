PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

# The tests start hundreds of processes, and each would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-services test-all lint bench

demo: .venv/has-service
	@PLANCATALOG_HOME="$${PLANCATALOG_HOME:-.demo}" $(BIN)/plancatalog demo --port $(PORT)

test: .venv/has-test
	$(BIN)/pytest --numprocesses 2

test-all: test test-services

# Needs PostgreSQL's and Redis's server programs, nginx, Chromium and pdfLaTeX. It starts servers of its own.
test-services: .venv/has-test
	$(BIN)/python -m tests.harness.on_postgresql $(BIN)/pytest --numprocesses 2 \
		--dist loadgroup -m "database or slow or services or browser"

lint: export PLANCATALOG_HOME := .venv/lint-home
lint: .venv/has-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/plancatalog makemigrations --check --dry-run

bench: .venv/has-test
	$(BIN)/python -m benchmarks

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("plancatalog needs Python 3.11 or later. Name one: make PYTHON=python3.12 ...")'
	$(PYTHON) -m venv .venv

.venv/has-service: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing. The first time, this takes about a minute."
	$(INSTALL) .
	@touch $@

.venv/has-%: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) '.[$*]'
	@touch $@ .venv/has-service
