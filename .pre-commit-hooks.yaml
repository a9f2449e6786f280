- id: ontolens-check
  name: ontolens check
  description: Lint OnTule, description logic, Etalog and partitioned network files.
  entry: ontolens check
  language: python
  files: (?i)(\.(ontule|dl|etalog|pnet)|(^|/)ontolens\.toml)$
  # An edit in one file can break another, so whole knowledge bases are checked.
  pass_filenames: false

- id: ontolens-fmt
  name: ontolens fmt
  description: Format OnTule, description logic, Etalog and partitioned network files.
  entry: ontolens fmt --force-exclude
  language: python
  files: (?i)\.(ontule|dl|etalog|pnet)$
  require_serial: true
