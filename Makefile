PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
BIN := $(VENV)/bin

.PHONY: demo test lint docs serve bench mutants

demo: $(VENV)/.with-base
	$(BIN)/orthotrace draw --example tutte --format text

test: $(VENV)/.with-dev
	$(BIN)/pytest -n auto --dist loadgroup -q

lint: $(VENV)/.with-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: $(VENV)/.with-docs
	$(BIN)/mkdocs build --strict

serve: docs
	@echo "The playground is at http://127.0.0.1:$(PORT)/playground/"
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory site $(PORT)

bench: $(VENV)/.with-bench
	$(BIN)/python -m benchmarks.speed $(ARGS)

mutants: $(VENV)/.with-dev $(VENV)/.with-mutants
	$(BIN)/mutmut run $(ARGS)
	$(BIN)/mutmut results

# Each stamp file records that one set of extras is installed.
EXTRAS_dev := [dev,docs,png,xlsx]
EXTRAS_docs := [docs]
EXTRAS_mutants := [mutants]
EXTRAS_bench := [fast,peers]

$(VENV)/.with-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.$(EXTRAS_$*)'
	$(if $(filter dev,$*),$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[fast]' \
		|| echo "The fast extra needs a C compiler; its tests will skip.")
	touch $@

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)
