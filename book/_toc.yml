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
            title: The model
          - file: tahvonen1994/results
            title: The results
          - file: tahvonen1994/extensions
            title: What we add
          - file: tahvonen1994/findings
            title: What differs and why
          - file: tahvonen1994/equations
            title: The printed equations
      - file: oneill1996/index
        sections:
          - file: oneill1996/model
            title: The model
          - file: oneill1996/carbon
            title: The carbon model
          - file: oneill1996/results
            title: The results
          - file: oneill1996/extensions
            title: What we add
          - file: oneill1996/findings
            title: What differs and why
      - file: joos1999/index
        sections:
          - file: joos1999/model
            title: The model
          - file: joos1999/results
            title: The results
          - file: joos1999/extensions
            title: What we add
          - file: joos1999/findings
            title: What differs and why
      - file: tol2009/index
        sections:
          - file: tol2009/model
            title: The model
          - file: tol2009/results
            title: The results
          - file: tol2009/extensions
            title: What we add
          - file: tol2009/findings
            title: What differs and why
          - file: tol2009/running
            title: Running FUND
      - file: glotter2014/index
        sections:
          - file: glotter2014/model
            title: The model
          - file: glotter2014/results
            title: The results
          - file: glotter2014/social-cost
            title: The social cost
          - file: glotter2014/extensions
            title: What we add
          - file: glotter2014/findings
            title: What differs and why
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
      - file: manual/notebooks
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
