version: "2"

run:
  tests: true

linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - revive
    - unparam
  exclusions:
    # Only files with Go's "Code generated ... DO NOT EDIT." line, such as the bindings.
    generated: strict
    paths:
      - node_modules

formatters:
  enable:
    - gofmt
  exclusions:
    generated: strict
    paths:
      - node_modules

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
