# The site, for Quarto and for smalldocs. Paths start from nbs/. Build it with `make docs`.
project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    code-overflow: wrap
    html-math-method: katex
    grid:
      sidebar-width: 240px
      body-width: 960px
      margin-width: 190px

website:
  title: kecss
  search: true
  page-navigation: true
  sidebar:
    style: docked
    search: true
    contents:
      - section: The paper
        contents:
          - paper/figures.ipynb
          - paper/relaxation.ipynb
          - paper/requirements.ipynb
          - paper/rounding.ipynb
          - paper/separation.ipynb
          - paper/uncrossing.ipynb
          - paper/additive.ipynb
          - paper/multigraph.ipynb
          - paper/degree_bounds.ipynb
      - section: Core
        contents:
          - core/instance.ipynb
          - core/metrics.ipynb
          - core/solution.ipynb
          - core/examples.ipynb
          - core/brute.ipynb
          - core/cuts.ipynb
          - core/pricing.ipynb
          - core/backends.ipynb
          - core/candidates.ipynb
          - core/generation.ipynb
          - core/numerics.ipynb
          - core/problem.ipynb
          - core/sets.ipynb
          - core/trace.ipynb
      - section: Files
        contents:
          - io/tsplib.ipynb
          - io/reader.ipynb
          - io/source.ipynb
      - section: Command and plots
        contents:
          - ui/testing.ipynb
      - guide/contributing.ipynb
