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
    collapse-level: 1
    search: true
    contents:
      - index.ipynb
      - section: Guide
        contents:
          - guide/tutorial.ipynb
          - guide/command_line.ipynb
          - guide/formats.ipynb
          - guide/benchmarks.ipynb
      - section: The paper
        contents:
          - paper/results.ipynb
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
          - paper/tradeoff.ipynb
          - ui/explorer.ipynb
          - paper/figures.ipynb
      - section: Beyond the paper
        contents:
          - design/solve.ipynb
          - design/certificate.ipynb
          - design/augmentation.ipynb
          - design/search.ipynb
          - design/start.ipynb
          - design/windows.ipynb
          - design/degrees.ipynb
          - design/exact.ipynb
          - design/branching.ipynb
          - design/program.ipynb
          - design/parity.ipynb
          - design/piece.ipynb
          - design/reduction.ipynb
          - design/incumbent.ipynb
          - design/clock.ipynb
      - api.ipynb
      - section: Inside, the solver
        contents:
          - core/instance.ipynb
          - core/metrics.ipynb
          - core/problem.ipynb
          - core/solution.ipynb
          - core/trace.ipynb
          - core/generation.ipynb
          - core/backends.ipynb
          - core/candidates.ipynb
          - core/pricing.ipynb
          - core/cuts.ipynb
          - core/sets.ipynb
          - core/dual_bound.ipynb
          - core/numerics.ipynb
          - core/examples.ipynb
          - core/brute.ipynb
      - section: Inside, the files
        contents:
          - io/reader.ipynb
          - io/source.ipynb
          - io/values.ipynb
          - io/table.ipynb
          - io/xlsx.ipynb
          - io/body.ipynb
          - io/layout.ipynb
          - io/links.ipynb
          - io/sites.ipynb
          - io/matrix.ipynb
          - io/bounds.ipynb
          - io/network.ipynb
          - io/graphs.ipynb
          - io/markup.ipynb
          - io/graphml.ipynb
          - io/gml.ipynb
          - io/node_link.ipynb
          - io/sndlib.ipynb
          - io/dimacs.ipynb
          - io/metis.ipynb
          - io/tsplib.ipynb
          - io/solution_file.ipynb
          - io/writers.ipynb
      - section: Inside, the command
        contents:
          - ui/cli.ipynb
          - ui/commands.ipynb
          - ui/files.ipynb
          - ui/summary.ipynb
          - ui/console.ipynb
          - ui/waiting.ipynb
          - ui/plots.ipynb
          - ui/positions.ipynb
          - ui/testing.ipynb
      - section: Inside, the benchmark
        contents:
          - ui/bench.ipynb
          - ui/workloads.ipynb
          - ui/peers.ipynb
          - ui/measure.ipynb
      - guide/contributing.ipynb
