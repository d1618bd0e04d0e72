"""Pictures of drawings and events: in the terminal, as SVG and on the web."""
