package lpm.io.format.lp;

import java.io.IOException;
import lpm.io.bytes.LineWindow;
import lpm.io.format.reading.Columns;
import lpm.io.format.reading.GeneralConstraint;
import lpm.io.format.reading.GeneralConstraint.Operation;
import lpm.io.format.reading.SideParts;
import lpm.io.format.reading.Unsupported;

/**
 * Reads Gurobi's general constraints. Parentheses and commas may be part of a name, so they count
 * as signs only at the start of a token, or where the whole token is no known variable.
 *
 * <pre>
 * general = [label ":"] name "=" function "(" [operand {"," operand}] ")" [":" {point}]
 * point   = "(" number "," number ")"
 * </pre>
 */
final class GeneralReader {
  private final Lexer lexer;
  private final LineWindow lines;
  private final Columns columns;
  private final VariableSections variables;
  private final SideParts parts;

  GeneralReader(Lexer lexer, Columns columns, VariableSections variables, SideParts parts) {
    this.lexer = lexer;
    this.columns = columns;
    this.variables = variables;
    this.parts = parts;
    lines = lexer.lines;
  }

  void readConstraint() throws IOException {
    long line = lines.number();
    String label = lexer.readLabel();
    if (lexer.kind() != TokenKind.NAME || lexer.peek(lexer.end()) != '=') {
      throw Unsupported.OTHER_FUNCTIONS.at(lines.place()); // Such as `( BasePoint=2 ) y = ...`.
    }
    int result = variables.member();
    lexer.advance();
    lexer.readRelation("`=`");
    lexer.allowCommas(true);
    GeneralConstraint constraint = new GeneralConstraint(readOperation(), label, line);
    constraint.columns.add(result);
    skip('(');
    for (boolean isFirst = true; !endsOperands(isFirst); isFirst = false) {
      if (!isFirst) {
        skip(',');
      }
      readOperand(constraint);
    }
    skip(')');
    if (constraint.operation == Operation.PWL) {
      readPoints(constraint);
    }
    lexer.allowCommas(false);
    constraint.addTo(parts);
  }

  private boolean endsOperands(boolean isFirst) {
    return lexer.startsWith(')') && (!isFirst || columns.find(lexer.start(), lexer.end()) < 0);
  }

  private Operation readOperation() throws IOException {
    int end = lexer.start();
    while (end < lexer.end() && lines.bytes()[end] != '(') {
      end++;
    }
    Operation operation = Operation.named(lines.text(lexer.start(), end));
    if (operation == null) {
      throw lexer.kind() == TokenKind.NAME
          ? Unsupported.OTHER_FUNCTIONS.at(lexer.place())
          : lexer.expected("a function");
    }
    lexer.skipTo(end);
    return operation;
  }

  private void readOperand(GeneralConstraint constraint) throws IOException {
    if (lexer.kind() != TokenKind.NAME && constraint.takesConstants()) {
      constraint.addConstant(lexer.readNumber());
      return;
    }
    if (lexer.kind() == TokenKind.NAME && columns.find(lexer.start(), lexer.end()) < 0) {
      lexer.cutName(operandEnd());
    }
    constraint.columns.add(variables.member());
    lexer.advance();
  }

  private int operandEnd() {
    int depth = 0;
    for (int at = lexer.start(); at < lexer.end(); at++) {
      byte character = lines.bytes()[at];
      if (depth == 0 && (character == ',' || character == ')')) {
        if (at == lexer.start()) {
          throw lexer.expected("a variable");
        }
        return at;
      }
      depth += character == '(' || character == '[' ? 1 : 0;
      depth -= character == ')' || character == ']' ? 1 : 0;
    }
    return lexer.end();
  }

  private void readPoints(GeneralConstraint constraint) throws IOException {
    skip(':');
    while (lexer.startsWith('(')) {
      skip('(');
      double x = lexer.readFiniteNumber();
      skip(',');
      constraint.addPoint(x, lexer.readFiniteNumber());
      skip(')');
    }
  }

  private void skip(char sign) throws IOException {
    if (!lexer.startsWith(sign)) {
      throw lexer.expected("`" + sign + "`");
    }
    lexer.skipTo(lexer.start() + 1);
  }
}
