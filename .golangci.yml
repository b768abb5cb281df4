version: "2"

run:
  build-tags: [acceptance, wine]

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocognit
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - predeclared
    - revive
    - thelper
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    errcheck:
      exclude-functions:
        # These keep their first error, and Flush returns it.
        - (*bufio.Writer).WriteString
        - (*bufio.Writer).WriteByte
        - fmt.Fprint(*bufio.Writer)
        - fmt.Fprintf(*bufio.Writer)
        - fmt.Fprint(*text/tabwriter.Writer)
        - fmt.Fprintf(*text/tabwriter.Writer)
        - fmt.Fprintln(*text/tabwriter.Writer)
    misspell:
      ignore-rules: [spindel] # German
    gocognit:
      min-complexity: 30
  exclusions:
    rules:
      # A deferred Close is only used on what was read, or kept in memory.
      - linters: [errcheck]
        source: ^\s*defer .*\.Close\(\)$

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/axischeck/axischeck]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
