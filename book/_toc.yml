format: jb-book
root: index
parts:
  - caption: Before you start
    chapters:
      - file: primer
      - file: glossary
  - caption: The five papers
    chapters:
      - file: tahvonen1994/index
        sections:
          - file: tahvonen1994/model
          - file: tahvonen1994/results
          - file: tahvonen1994/extensions
          - file: tahvonen1994/findings
          - file: tahvonen1994/equations
      - file: oneill1996/index
        sections:
          - file: oneill1996/model
          - file: oneill1996/carbon
          - file: oneill1996/results
          - file: oneill1996/extensions
          - file: oneill1996/findings
      - file: joos1999/index
        sections:
          - file: joos1999/model
          - file: joos1999/results
          - file: joos1999/extensions
          - file: joos1999/findings
      - file: tol2009/index
        sections:
          - file: tol2009/model
          - file: tol2009/results
          - file: tol2009/extensions
          - file: tol2009/findings
          - file: tol2009/running
      - file: glotter2014/index
        sections:
          - file: glotter2014/model
          - file: glotter2014/results
          - file: glotter2014/social-cost
          - file: glotter2014/extensions
          - file: glotter2014/findings
  - caption: Across the papers
    chapters:
      - file: comparison/index
        sections:
          - file: comparison/formula
          - file: comparison/bench
          - file: comparison/swap
          - file: comparison/budget
          - file: comparison/own-cycle
      - file: claims
      - file: errata
      - file: symbols
  - caption: Manual
    chapters:
      - file: manual/running
      - file: manual/tour
      - file: manual/commands
      - file: manual/your-emissions
      - file: manual/ledger
      - file: manual/reproduction
      - file: manual/data
      - file: manual/references
      - file: manual/speed
      - file: manual/api
        sections:
          - file: manual/api-carbon
          - file: manual/api-economies
          - file: manual/api-comparison
          - file: manual/api-emissions
          - file: manual/api-papers
          - file: manual/api-notebooks
      - file: manual/adding-a-paper
      - file: manual/citing
      - file: manual/upgrading
      - file: bibliography
