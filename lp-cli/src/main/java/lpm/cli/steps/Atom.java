package lpm.cli.steps;

import lpm.core.textbook.Rational;

/** The smallest piece of a {@link Line}. All but {@link Words} are mathematics. */
sealed interface Atom {
  /** The atom in plain text, not yet escaped for any format. */
  String plain();

  /** Prose. */
  record Words(String plain) implements Atom {}

  /** The name of a variable or a row, which comes from the user. */
  record Name(String plain) implements Atom {}

  /** A number; it is boxed if it is the pivot element. */
  record Fraction(Rational value, boolean isBoxed) implements Atom {
    @Override
    public String plain() {
      return isBoxed ? "[" + value + "]" : value.toString();
    }
  }

  /** A sign, with its spelling in ASCII, Unicode and LaTeX. */
  record Symbol(String plain, String unicode, String latex) implements Atom {
    static final Symbol PLUS = new Symbol(" + ", " + ", "+");
    static final Symbol MINUS = new Symbol(" - ", " − ", "-");
    static final Symbol NEGATIVE = new Symbol("-", "−", "-");
    static final Symbol TIMES = new Symbol(" * ", " × ", "\\times ");
    static final Symbol OVER = new Symbol(" / ", " ÷ ", "\\div ");
    static final Symbol EQUALS = new Symbol(" = ", " = ", "=");
    static final Symbol AT_MOST = new Symbol(" <= ", " ≤ ", "\\le ");
    static final Symbol AT_LEAST = new Symbol(" >= ", " ≥ ", "\\ge ");
    static final Symbol FAR_ABOVE = new Symbol(" >> ", " ≫ ", "\\gg ");
    static final Symbol THIN_SPACE = new Symbol(" ", "\u202f", "\\,");
    static final Symbol COMMA = new Symbol(", ", ", ", ",\\allowbreak ");
    static final Symbol OPEN = new Symbol("(", "(", "(");
    static final Symbol CLOSE = new Symbol(")", ")", ")");
    static final Symbol MU = new Symbol("mu", "μ", "\\mu ");

    /** Without the spaces that set it off in a formula. */
    Symbol alone() {
      return new Symbol(plain.strip(), unicode.strip(), latex);
    }

    static Symbol epsilon(int index) {
      return new Symbol("eps" + index, "ε" + index, "\\varepsilon_{" + index + "}");
    }
  }
}
