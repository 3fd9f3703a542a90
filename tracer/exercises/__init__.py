"""Makes problems to order. The engine confirms each property of each one."""

from tracer.exercises.drawing import exercises, with_problems_drawn

__all__ = ["exercises", "with_problems_drawn"]
