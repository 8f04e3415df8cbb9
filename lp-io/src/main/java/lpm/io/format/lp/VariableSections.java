package lpm.io.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import lpm.core.model.LinearProgram;
import lpm.io.format.reading.Columns;
import lpm.io.format.reading.Quirk;
import lpm.io.format.reading.SideParts;
import lpm.io.format.reading.Warnings;

/**
 * Reads what the sections after the rows say of the variables.
 *
 * <pre>
 * bound = name "free" | name relation number | number relation name [relation number]
 * </pre>
 */
final class VariableSections {
  private final Lexer lexer;
  private final Columns columns;
  private final Warnings warnings;
  private final SideParts parts;
  private final BitSet binary = new BitSet();

  /** The columns that no row has, and that no set or general constraint has named again. */
  private final BitSet maybeMisspelt = new BitSet();

  /** The least values other than zero that Xpress gives with semi-continuous columns. */
  private final Map<Integer, Double> thresholds = new TreeMap<>();

  VariableSections(Lexer lexer, Columns columns, Warnings warnings, SideParts parts) {
    this.lexer = lexer;
    this.parts = parts;
    this.columns = columns;
    this.warnings = warnings;
  }

  void readBound() throws IOException {
    TokenKind firstRelation = null;
    double first = 0;
    if (lexer.kind() != TokenKind.NAME) {
      first = lexer.readNumber();
      firstRelation = lexer.readRelation("a relation");
    }
    int column = variable();
    if (firstRelation != null) {
      give(column, firstRelation.mirrored(), first);
    }
    lexer.advance();
    if (firstRelation == null && lexer.is("free")) {
      columns.giveLower(column, NEGATIVE_INFINITY);
      columns.giveUpper(column, POSITIVE_INFINITY);
      lexer.advance();
    } else if (firstRelation == null || lexer.kind().isRelation()) {
      if (firstRelation != null
          && (lexer.kind() != firstRelation || firstRelation == TokenKind.EQUAL)) {
        throw lexer.error("the two relations of a bound must both be <= or both be >=");
      }
      TokenKind relation = lexer.readRelation("a relation or `free`");
      give(column, relation, lexer.numberAfterSigns());
      lexer.advance();
    }
  }

  private void give(int column, TokenKind relation, double bound) {
    if (relation != TokenKind.AT_MOST) {
      columns.giveLower(column, bound);
    }
    if (relation != TokenKind.AT_LEAST) {
      columns.giveUpper(column, bound);
    }
  }

  /** Reads one name from Generals or Binaries. */
  void readInteger(boolean isBinary) throws IOException {
    int column = variable();
    columns.markInteger(column);
    if (isBinary) {
      binary.set(column);
    }
    lexer.advance();
  }

  /** Reads one name from Semi-Continuous, with any threshold. */
  void readSemiContinuous(boolean isInteger) throws IOException {
    int column = variable();
    if (isInteger) {
      columns.markInteger(column);
    }
    lexer.advance();
    if (lexer.kind() != TokenKind.AT_LEAST) {
      parts.makeSemiContinuous(column);
      return;
    }
    lexer.advance();
    if (lexer.kind() != TokenKind.NUMBER || lexer.value() >= LinearProgram.INFINITE_BOUND) {
      throw lexer.expected("a finite threshold with no sign");
    }
    thresholds.put(parts.use(column), lexer.readNumber());
  }

  /** Returns the column that the current token of a set or a general constraint names. */
  int member() {
    int known = columns.count();
    int column = variable();
    maybeMisspelt.set(column, column == known);
    return column;
  }

  private int variable() {
    if (lexer.kind() != TokenKind.NAME) {
      throw lexer.expected("a variable");
    }
    int known = columns.count();
    int column = columns.findOrAdd(lexer.start(), lexer.end());
    if (column == known) {
      maybeMisspelt.set(column);
    }
    return column;
  }

  /**
   * Gives each binary the bounds 0 and 1 where the file gave no finite one, and applies thresholds.
   */
  void finish() {
    if (!maybeMisspelt.isEmpty()) {
      warnings.warnOfColumn(Quirk.VARIABLE_IN_NO_ROW, columns, maybeMisspelt.nextSetBit(0));
    }
    for (int column = binary.nextSetBit(0); column >= 0; column = binary.nextSetBit(column + 1)) {
      double lower = columns.lower(column);
      double upper = columns.upper(column);
      if (lower < 0 || (upper > 1 && columns.hasUpper(column))) {
        warnings.warnOfColumn(Quirk.BINARY_WITH_BOUNDS, columns, column);
      }
      columns.imply(column, Double.isFinite(lower) ? lower : 0, Double.isFinite(upper) ? upper : 1);
    }
    thresholds.forEach(
        (column, threshold) -> {
          double lower = columns.lower(column);
          if (lower <= 0) { // A higher bound of its own cuts zero off.
            parts.makeSemiContinuous(column);
          }
          columns.imply(column, Math.max(lower, threshold), columns.upper(column));
        });
  }
}
