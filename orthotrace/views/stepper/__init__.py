"""The terminal stepper. `model` has no user interface, and only `app` and its parts use Textual."""
