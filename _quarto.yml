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
          - paper/vertex.ipynb
          - paper/uncrossing.ipynb
          - paper/laminar.ipynb
          - paper/tokens.ipynb
          - paper/additive.ipynb
          - paper/three_halves.ipynb
          - paper/multigraph.ipynb
          - paper/degree_bounds.ipynb
          - paper/audit.ipynb
      - section: Beyond the paper
        contents:
          - design/solve.ipynb
          - design/start.ipynb
          - design/windows.ipynb
          - design/exact.ipynb
          - design/certificate.ipynb
          - design/branching.ipynb
          - design/clock.ipynb
          - design/incumbent.ipynb
          - design/parity.ipynb
          - design/program.ipynb
          - design/reduction.ipynb
      - api.ipynb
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
          - core/dual_bound.ipynb
          - core/generation.ipynb
          - core/numerics.ipynb
          - core/problem.ipynb
          - core/sets.ipynb
          - core/trace.ipynb
      - section: Files
        contents:
          - io/table.ipynb
          - io/tsplib.ipynb
          - io/bounds.ipynb
          - io/dimacs.ipynb
          - io/gml.ipynb
          - io/graphml.ipynb
          - io/graphs.ipynb
          - io/layout.ipynb
          - io/links.ipynb
          - io/markup.ipynb
          - io/matrix.ipynb
          - io/metis.ipynb
          - io/network.ipynb
          - io/node_link.ipynb
          - io/reader.ipynb
          - io/sites.ipynb
          - io/sndlib.ipynb
          - io/solution_file.ipynb
          - io/source.ipynb
          - io/values.ipynb
          - io/writers.ipynb
          - io/xlsx.ipynb
      - section: Command and plots
        contents:
          - ui/plots.ipynb
          - ui/positions.ipynb
          - ui/testing.ipynb
      - guide/contributing.ipynb
