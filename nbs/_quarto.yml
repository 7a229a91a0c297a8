# The site. Paths start from nbs/. Build it with `make docs` or `nbdev-docs`.
project:
  type: website
  output-dir: _docs
  resources: ["katex/**"]

bibliography: references.bib
link-citations: true
filters:
  - { at: pre-ast, path: filters/statements.lua }
  - { at: pre-ast, path: filters/site.lua }
  - { at: pre-ast, path: filters/readme.lua }
  - { at: post-render, path: filters/panels.lua }

format:
  html:
    css: styles.css
    toc: true
    code-overflow: wrap
    html-math-method: { method: katex, url: /katex/ }
    grid:
      sidebar-width: 240px
      body-width: 960px
      margin-width: 190px

website:
  title: kecss
  search: true
  page-navigation: true
  navbar:
    left:
      - { text: Guide, href: guide/tutorial.ipynb }
      - { text: Paper, href: paper/results.ipynb }
      - { text: Lab, href: lab/index.ipynb }
      - { text: API, href: api.ipynb }
      - text: Inside
        menu:
          - { text: Basic types (core), href: core/model.ipynb }
          - { text: The LP (lp), href: lp/cutting_planes.ipynb }
          - { text: Files (io), href: io/reader.ipynb }
          - { text: Checking a design (analysis), href: analysis/caveats.ipynb }
          - { text: The search (design), href: design/schedule.ipynb }
          - { text: Pictures (ui), href: ui/plots.ipynb }
          - { text: The benchmark (bench), href: bench/run.ipynb }
          - { text: The command (cli), href: cli/main.ipynb }
          - { text: This site (docs), href: docs/pages.ipynb }
  # A page gets the first sidebar that lists it.
  # Each entry slows the rendering of every page that shows it, so each folder has its own.
  sidebar:
    - id: main
      style: docked
      collapse-level: 1
      contents:
        - index.ipynb
        - section: Guide
          contents:
            - guide/tutorial.ipynb
            - guide/schools.ipynb
            - guide/budgets.ipynb
            - guide/backbone.ipynb
            - guide/command_line.ipynb
            - guide/formats.ipynb
            - guide/benchmarks.ipynb
        - section: The paper
          contents:
            - paper/results.ipynb
            - paper/glossary.ipynb
            - paper/relaxation.ipynb
            - paper/rounding.ipynb
            - paper/additive.ipynb
            - paper/requirements.ipynb
            - paper/uncrossing.ipynb
            - paper/laminar.ipynb
            - paper/tokens.ipynb
            - paper/separation.ipynb
            - section: Machine proofs
              contents: paper/proofs/*.ipynb
            - paper/three_halves.ipynb
            - paper/multigraph.ipynb
            - paper/degree_bounds.ipynb
            - paper/tradeoff.ipynb
            - ui/playground.ipynb
            - paper/numbering.ipynb
            - paper/references.ipynb
            - paper/vertex.ipynb
            - paper/audit.ipynb
        - section: The lab
          contents: lab/**/*.ipynb
        - section: Beyond the paper
          contents:
            - design/needs.ipynb
            - design/solve.ipynb
            - design/certificate.ipynb
            - design/augmentation.ipynb
        - api.ipynb
        - section: Working on kecss
          contents:
            - guide/architecture.ipynb
            - guide/contributing.ipynb
    - { id: core, title: Basic types, style: docked, contents: core/**/*.ipynb }
    - { id: lp, title: The LP, style: docked, contents: lp/**/*.ipynb }
    - { id: io, title: Files, style: docked, contents: io/**/*.ipynb }
    - { id: analysis, title: Checking a design, style: docked, contents: analysis/**/*.ipynb }
    - { id: design, title: The search, style: docked, contents: design/**/*.ipynb }
    - { id: ui, title: Pictures, style: docked, contents: ui/**/*.ipynb }
    - { id: bench, title: The benchmark, style: docked, contents: bench/**/*.ipynb }
    - { id: cli, title: The command, style: docked, contents: cli/**/*.ipynb }
    - { id: docs, title: This site, style: docked, contents: docs/**/*.ipynb }
