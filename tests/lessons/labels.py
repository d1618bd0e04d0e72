"""The labels of the paper's 52 results, in its order."""

LABELS = """
th:main th:RN03 le:spqr-tree-3-graph le:k-spiral th:shapes th:bend-counter th:key-result-2
th:1-connected-labeling th:gd2018-enhanced th:gd2018-enhanced-v le:2-bends co:2-bends
le:external-face le:internal-edge le:external-edge le:1-bend le:shapes le:elbow
le:independent-child-cycles de:flex-f th:fixed-embedding-min-bend le:ref-embedding
le:independent-child-cycles-ref-embedding le:demanding-tree-lineartime co:min-bend-ref-embedding
le:3-extrovert-coloring-linear le:demanding-3-extrovert-lineartime le:3-extro-3-intro
pr:intro-siblings pr:spartizione-faccia le:introvert-coloring-algo pr:extrovert-introvert
le:extrovert-extrovert-coloring le:extrovert-introvert-coloring le:demanding-3-introvert-charact
le:demanding-3-introvert-algo le:fagiolo-nero-extrovert le:fagiolo-bianco
le:addinformation-in-linear-time le:ext-demanding-counter le:bend-counter_computation
le:demanding-external-algo le:demanding-algo le:flex-f-algo le:min-bend-constant-time
le:bend-counter-update le:shape-cost-set-inner-Q le:shape-cost-set-P le:shape-cost-set-S
le:shape-cost-set-inner-R le:b(e) le:amortized
""".split()  # noqa: SIM905
