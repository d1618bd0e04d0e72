site_name: orthotrace
site_description: Orthogonal drawings of planar 3-graphs with the fewest bends, one lemma at a time
watch: [orthotrace]

theme:
  name: material
  custom_dir: orthotrace/views/web/static # brings the stepper's style and script
  font: false
  favicon: assets/icon.svg
  logo: assets/icon.svg
  features:
    - content.code.copy
    - content.tooltips
    - navigation.footer
    - navigation.prune
    - navigation.tabs
    - search.highlight
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: { icon: material/weather-night, name: Switch to dark }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: { icon: material/weather-sunny, name: Switch to light }

extra_css: [stepper/stepper.css, assets/book.css]
extra_javascript: [stepper/stepper.js, assets/map.js]

plugins:
  - search
  - mkdocstrings:
      custom_templates: orthotrace/book/templates
      handlers:
        python:
          paths: [.]
          options:
            heading_level: 3
            show_root_heading: true
            show_source: false
            show_attribute_values: false
            show_signature_annotations: true
            show_symbol_type_toc: true
            docstring_section_style: list
            merge_init_into_class: true
            members_order: source
            filters: ["!^_"]

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: { permalink: true }
  - orthotrace.book.extension:BookExtension

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: index.md
  - Book:
      - book/start.md
      - book/tour.md
      - book/angles.md
      - book/good-graphs.md
      - book/blocks.md
      - book/spqr-trees.md
      - book/shapes.md
      - book/demanding-cycles.md
      - book/bend-counter.md
      - book/rerooting.md
      - book/construction.md
      - book/rectangles.md
      - book/compaction.md
      - book/flexibility.md
      - book/glossary.md
  - Results:
      - results/index.md
      - book/map.md
      # From here to the next comment, `python -m orthotrace.book` writes the list.
      - 1. The main theorem:
          - results/th-main.md
      - 2. Preliminaries:
          - results/th-rn03.md
          - results/le-spqr-tree-3-graph.md
          - results/step-blocks.md
          - results/step-compaction.md
          - results/step-rectangular-refinement.md
          - results/step-embedding.md
          - results/step-spqr-tree.md
      - 3. The plan of the proof:
          - results/le-k-spiral.md
          - results/th-shapes.md
          - results/th-bend-counter.md
          - results/th-key-result-2.md
          - results/th-1-connected-labeling.md
          - results/th-gd2018-enhanced.md
          - results/th-gd2018-enhanced-v.md
      - 4. Representative shapes:
          - results/le-2-bends.md
          - results/co-2-bends.md
          - results/le-external-face.md
          - results/le-internal-edge.md
          - results/le-external-edge.md
          - results/le-1-bend.md
          - results/le-shapes.md
          - results/le-elbow.md
      - 5. The Bend-Counter:
          - results/le-independent-child-cycles.md
          - results/de-flex-f.md
          - results/th-fixed-embedding-min-bend.md
          - results/le-ref-embedding.md
          - results/le-independent-child-cycles-ref-embedding.md
          - results/le-demanding-tree-lineartime.md
          - results/co-min-bend-ref-embedding.md
          - results/le-3-extrovert-coloring-linear.md
          - results/le-demanding-3-extrovert-lineartime.md
          - results/le-3-extro-3-intro.md
          - results/pr-intro-siblings.md
          - results/pr-spartizione-faccia.md
          - results/le-introvert-coloring-algo.md
          - results/pr-extrovert-introvert.md
          - results/le-extrovert-extrovert-coloring.md
          - results/le-extrovert-introvert-coloring.md
          - results/le-demanding-3-introvert-charact.md
          - results/le-demanding-3-introvert-algo.md
          - results/le-fagiolo-nero-extrovert.md
          - results/le-fagiolo-bianco.md
          - results/le-addinformation-in-linear-time.md
          - results/le-ext-demanding-counter.md
          - results/le-bend-counter-computation.md
          - results/le-demanding-external-algo.md
          - results/le-demanding-algo.md
          - results/le-flex-f-algo.md
          - results/le-min-bend-constant-time.md
          - results/le-bend-counter-update.md
          - results/step-erratum-3.md
          - results/step-erratum-2.md
          - results/step-erratum-4.md
      - 6. Labelling:
          - results/le-shape-cost-set-inner-q.md
          - results/le-shape-cost-set-p.md
          - results/le-shape-cost-set-s.md
          - results/le-shape-cost-set-inner-r.md
          - results/le-b-e.md
          - results/le-amortized.md
          - results/step-erratum-1.md
      - 7. Construction:
          - results/step-no-bend.md
          - results/step-build-parallel.md
          - results/step-rectangular-drawing.md
          - results/step-build-rigid.md
          - results/step-build-series.md
          - results/step-tightening.md
     # End of the written list.
  - Errata: book/errata.md
  - Course:
      - course/lecturers.md
      - course/students.md
      - course/exercises.md
      - course/formats.md
  - Reference:
      - reference/cli.md
      - reference/api.md
      - viewer.md
      - reference/file-formats.md
      - reference/trace-format.md
      - reference/limits.md
      - reference/benchmarks.md
      - reference/architecture.md
      - reference/adding-a-lemma.md
