title: Carbon cycles in economic models
author: the carbon-cycle-replication contributors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [_build, _ext, "**.ipynb_checkpoints"]

# Inline mode runs every notebook on every build; a cache would miss changes to the library.
execute:
  execute_notebooks: inline
  timeout: 600
  allow_errors: false
  stderr_output: error

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath, substitution]

html:
  use_multitoc_numbering: false
  extra_footer: Figures, tables and equations numbered R are this replication's own; the others carry the paper's numbers. Prose under CC BY 4.0, code under the MIT licence. Data keep their own terms.

launch_buttons:
  binderhub_url: ""

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false # it needs 1.4 GB of extra fonts
  latex_documents:
    targetname: carbon-cycle-replication.tex

bibtex_bibfiles: [references.bib] # the archive extension adds each chapter's own file

sphinx:
  extra_extensions: [sphinx-mathjax-offline, sphinx.ext.autodoc, sphinx.ext.napoleon]
  local_extensions:
    addresses: _ext
    archive: _ext
    metadata: _ext
    code_links: _ext
    equations: _ext
    finding: _ext
    incremental: _ext
    notebook_downloads: _ext
    parallel_notebooks: _ext
    reference: _ext
    reproduction_table: _ext
    typesetting: _ext
  config:
    bibtex_reference_style: author_year_round
    bibtex_default_style: plain
    autodoc_member_order: bysource
    autodoc_inherit_docstrings: false
    autodoc_typehints: none
    napoleon_google_docstring: false
    napoleon_attr_annotations: false
    napoleon_use_rtype: false
    napoleon_use_admonition_for_examples: false
    add_module_names: false
    toc_object_entries: false
    html_context: {default_mode: auto} # the theme logs an error without it
    html_show_sourcelink: true
    math_numfig: false
    myst_heading_anchors: 3
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    nb_merge_streams: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    nb_eval_name_regex: ".*" # otherwise {eval} takes bare names only
    html_theme_options:
      navbar_persistent: [] # avoids a second search box
      home_page_in_toc: true
      use_download_button: true
    latex_domain_indices: false
    latex_elements:
      extraclassoptions: openany,oneside
      papersize: a4paper
      printindex: ""
      tableofcontents: \renewcommand{\contentsname}{Contents}\sphinxtableofcontents
      preamble: |
        \usepackage{array,booktabs,longtable,needspace}
        \setcounter{tocdepth}{1}
        \AtBeginDocument{\counterwithin*{equation}{chapter}\renewcommand{\theequation}{R\arabic{equation}}}
        % The entries follow the bibliography's page, without a second title.
        \renewenvironment{sphinxthebibliography}[1]
          {\list{}{\setlength{\labelwidth}{2.5em}\setlength{\leftmargin}{3em}}}{\endlist}
