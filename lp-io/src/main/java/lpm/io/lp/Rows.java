package lpm.io.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Arrays;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.ProgramArrays;
import lpm.io.lp.Lexer.Kind;
import lpm.io.matrix.Coefficients;
import lpm.io.matrix.Quirk;
import lpm.io.matrix.Unsupported;
import lpm.io.matrix.Warnings;
import lpm.io.source.InputException;
import lpm.io.text.Growth;
import lpm.io.text.Lines;
import lpm.io.text.NameIndex;
import lpm.io.text.NamePool;

/**
 * Reads and keeps the rows of an LP file.
 *
 * <pre>
 * row = [label ":"] sum relation sum [relation number]
 * </pre>
 */
final class Rows {
  private final Lexer lexer;
  private final Lines lines;
  private final Terms terms;
  private final Warnings warnings;
  private final NameIndex labels = new NameIndex();
  private final Coefficients entries = new Coefficients();
  private final Terms.Sink adding;
  private final Terms.Sink subtracting;
  private double[] lower = {};
  private double[] upper = {};
  private int row = -1;
  private boolean hasUnlabelled;

  /** The line of the current row's last relation. Tokens after it may be lines further on. */
  private long line;

  Rows(Lexer lexer, Terms terms, Warnings warnings) {
    this.lexer = lexer;
    this.terms = terms;
    this.warnings = warnings;
    Lines source = lexer.lines;
    lines = source;
    adding = (column, coefficient) -> entries.accumulate(column, coefficient, source);
    subtracting = (column, coefficient) -> entries.accumulate(column, -coefficient, source);
  }

  void readRow() throws IOException {
    open();
    terms.readLeft(adding);
    double left = terms.constant;
    boolean hasTermsOnLeft = terms.hasVariables;
    Kind relation = readRelation();
    if (relation == Kind.EQUAL && isSetType()) {
      throw Unsupported.SOS.at(lexer.place());
    }
    // With no variable on the left, the terms are on the right, and the relation is turned round.
    terms.readRight(hasTermsOnLeft ? subtracting : adding);
    if (!hasTermsOnLeft && terms.hasVariables) {
      readTurnedRow(left, relation);
    } else {
      if (hasTermsOnLeft && left != 0) {
        warnings.warnAt(Quirk.CONSTANT_ON_LEFT, line);
      }
      if (terms.hasVariables) {
        warnings.warnAt(Quirk.TERMS_ON_RIGHT, line);
      }
      bound(relation, terms.constant - left);
    }
    if (lexer.kind().isRelation() && !lexer.startsLine()) {
      throw lexer.error("a row with two relations must have the form `low <= terms <= high`");
    }
  }

  private void open() throws IOException {
    if (++row == lower.length) {
      lower = Arrays.copyOf(lower, Growth.beyond(row));
      upper = Arrays.copyOf(upper, lower.length);
    }
    lower[row] = NEGATIVE_INFINITY;
    upper[row] = POSITIVE_INFINITY;
    entries.open();
    int start = lexer.start();
    int end = lexer.labelEnd();
    if (end < 0) {
      hasUnlabelled = true;
      labels.pool().add(lines.bytes(), start, start);
    } else if (labels.intern(lines.bytes(), start, end) == row) {
      lexer.skipLabel(end);
    } else {
      String message = lines.quote(start, end) + " is the name of an earlier row";
      throw new InputException(lines.place(start, end), message);
    }
  }

  private Kind readRelation() throws IOException {
    Kind relation = lexer.kind();
    if (!relation.isRelation()) {
      throw relation == Kind.COLON && lexer.peek(lexer.end()) == ':'
          ? Unsupported.SOS.at(lexer.place())
          : lexer.expected("a sign or a relation");
    }
    line = lines.number();
    lexer.advance();
    return relation;
  }

  /** Xpress writes a special ordered set as a row that ends in {@code = S1} or {@code = S2}. */
  private boolean isSetType() {
    return (lexer.is("s1") || lexer.is("s2"))
        && lines.bytes()[lexer.start()] == 'S'
        && lexer.peek(lexer.end()) == '\n';
  }

  /** Reads the rest of {@code 6 <= 2 x} or {@code 3 <= x + y <= 8}. */
  private void readTurnedRow(double left, Kind relation) throws IOException {
    double middle = terms.constant;
    bound(relation.mirrored(), left - middle);
    if (!lexer.kind().isRelation()) {
      warnings.warnAt(Quirk.TERMS_ON_RIGHT, line);
      return;
    }
    if (lexer.kind() != relation || relation == Kind.EQUAL) {
      throw lexer.error("the two relations of a row must both be <= or both be >=");
    }
    readRelation();
    terms.readRight(
        (column, coefficient) -> {
          throw lexer.error("only a number may follow the second relation of a row");
        });
    bound(relation, terms.constant - middle);
    warnings.warnAt(Quirk.RANGED_ROW, line);
    if (lower[row] > upper[row]) {
      warnings.warnAt(Quirk.CROSSED_BOUNDS, line);
    }
  }

  private void bound(Kind relation, double side) {
    boolean canBeMet =
        (relation == Kind.AT_MOST || side < LinearProgram.INFINITE_BOUND)
            && (relation == Kind.AT_LEAST || side > -LinearProgram.INFINITE_BOUND);
    if (!canBeMet) {
      String message = "a right-hand side of size 1e20 or more is infinite, and cannot be met";
      throw new InputException(lines.placeOfLine(line), message);
    }
    lower[row] = relation == Kind.AT_MOST ? lower[row] : side;
    upper[row] = relation == Kind.AT_LEAST ? upper[row] : side;
  }

  /** Hands the rows over to a problem whose columns are set. */
  void finish(ProgramArrays arrays) {
    arrays.rowLower = Arrays.copyOf(lower, row + 1);
    arrays.rowUpper = Arrays.copyOf(upper, row + 1);
    arrays.rowNames = hasUnlabelled ? numberingUnlabelled(labels) : labels.pool();
    entries.finishAsRows(arrays);
  }

  /** Calls the third row c3 if it has no label, as CPLEX does, unless another has that name. */
  private static Names numberingUnlabelled(NameIndex labels) {
    NamePool pool = labels.pool();
    return index -> {
      if (pool.length(index) > 0) {
        return pool.get(index);
      }
      String name = "c" + (index + 1);
      while (labels.find(name) != NameIndex.ABSENT) {
        name += "_";
      }
      return name;
    };
  }
}
