PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready

EXTENSION_READY := vscode-client/node_modules/.ready
NPM := npm --prefix vscode-client

.PHONY: demo test lint vsix test-vscode bench docs

demo: $(READY)
	$(BIN)/ontolens check examples/smart-home
	$(BIN)/ontolens describe dimmer-lamp examples/smart-home
	@echo; echo "These files are wrong on purpose:"
	$(BIN)/ontolens check examples/faults || test $$? -eq 1

test: lint
	$(BIN)/pytest -q -n auto
	$(NPM) test

# Drives the extension in code-server, which it downloads, through Chromium.
test-vscode: $(EXTENSION_READY)
	$(NPM) run test:editor

vsix: $(EXTENSION_READY)
	$(NPM) run package

lint: $(READY) $(EXTENSION_READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/basedpyright
	$(BIN)/lint-imports --no-logo
	$(NPM) run lint

bench: $(READY)
	$(BIN)/python -m benchmarks $(ONLY)

docs: $(READY)
	$(BIN)/ontolens rule --format markdown > docs/rules.md
	$(BIN)/python schema/generate.py

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -c constraints.txt -e ".[dev]"
	touch $@

$(EXTENSION_READY): $(READY) vscode-client/package.json
	$(NPM) install --no-package-lock --no-audit --no-fund
	touch $@
