name: Ontolens
description: Lint OnTule, description logic, Etalog and partitioned network files, and annotate the findings.

inputs:
  paths:
    description: The files or folders to check, one a line.
    default: .
  strict:
    description: Whether warnings fail the step too, `true` or `false`.
    default: "false"
  baseline:
    description: A baseline file, whose findings are hidden.
    default: ""
  select:
    description: Report only these rules, with commas between them.
    default: ""
  ignore:
    description: Do not report these rules, with commas between them.
    default: ""
  format:
    description: Any format of `ontolens check`.
    default: github
  output-file:
    description: Write the report to this file instead of the log.
    default: ""
  python-version:
    description: The Python that runs Ontolens, 3.11 or later. The job's own Python stays as it is.
    default: "3.12"

# Inputs reach the scripts only through `env`, so that no input is ever read as shell code.
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: ${{ inputs.python-version }}
        update-environment: false

    - id: install
      name: Install Ontolens
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        venv="$RUNNER_TEMP/ontolens"
        "$PYTHON" -m venv "$venv"
        scripts="$venv/bin"
        if [ -d "$venv/Scripts" ]; then scripts="$venv/Scripts"; fi
        "$scripts/python" -m pip install --quiet --disable-pip-version-check "$GITHUB_ACTION_PATH"
        echo "command=$scripts/ontolens" >> "$GITHUB_OUTPUT"

    - id: check
      name: Run Ontolens
      shell: bash
      env:
        ONTOLENS: ${{ steps.install.outputs.command }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SELECT: ${{ inputs.select }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_FORMAT: ${{ inputs.format }}
        INPUT_OUTPUT_FILE: ${{ inputs.output-file }}
      run: |
        arguments=("--format=$INPUT_FORMAT")
        case "$INPUT_STRICT" in
          true) arguments+=(--strict) ;;
          false) ;;
          *) echo "::error::the input strict must be true or false"; exit 2 ;;
        esac
        if [ -n "$INPUT_BASELINE" ]; then arguments+=("--baseline=$INPUT_BASELINE"); fi
        if [ -n "$INPUT_SELECT" ]; then arguments+=("--select=$INPUT_SELECT"); fi
        if [ -n "$INPUT_IGNORE" ]; then arguments+=("--ignore=$INPUT_IGNORE"); fi
        arguments+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then arguments+=("$path"); fi
        done <<< "$INPUT_PATHS"
        if [ -n "$INPUT_OUTPUT_FILE" ]; then exec > "$INPUT_OUTPUT_FILE"; fi
        "$ONTOLENS" check "${arguments[@]}"
