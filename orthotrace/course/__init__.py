"""Course assignments: make, hand out and grade them.

`kinds` and `programs` make exercises from the lemmas' own events. `building` stores them and
writes the handouts, which `paper` typesets. `grading` marks submissions from what was stored, and
needs nothing beyond the standard library. The commands are the interface; nothing here is public.
"""
