version: "2"

run:
  build-tags: [acceptance, wine]

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocognit
    - lll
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
      min-complexity: 20
    lll:
      line-length: 120
      tab-width: 4
  exclusions:
    rules:
      # A deferred Close is only used on what was read, or kept in memory.
      - linters: [errcheck]
        source: ^\s*defer .*\.Close\(\)$
      # These are held to 30 until they are rewritten. Nothing is added to this list.
      - linters: [gocognit]
        text: cognitive complexity (2\d|30) of
        path: ^writers/internal/(book/(fromtext|placement)|report/baseline_read|words/places)\.go$
      # Rows of a table as the catalog prints them.
      - linters: [lll]
        path: ^readers/selection_test\.go$
        source: MF EZ

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/axischeck/axischeck]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
