"""Stage 3: checked formulas become sympy trees, and those become numeric code and derivatives."""
