package lpm.io.format.lp;

import java.io.IOException;
import lpm.io.bytes.Ascii;
import lpm.io.bytes.LineWindow;
import lpm.io.format.reading.GatheredTerms;
import lpm.io.format.reading.SideParts;
import lpm.io.format.reading.Unsupported;

/**
 * Reads the special ordered sets of an LP file.
 *
 * <pre>
 * set = [label ":"] ("S1" | "S2") "::" {name ":" number}
 * </pre>
 */
final class SetReader {
  private final Lexer lexer;
  private final LineWindow lines;
  private final VariableSections variables;
  private final SideParts parts;

  SetReader(Lexer lexer, VariableSections variables, SideParts parts) {
    this.lexer = lexer;
    this.variables = variables;
    this.parts = parts;
    lines = lexer.lines;
  }

  void readSet() throws IOException {
    long line = lines.number();
    String name = afterColon(lexer.labelEnd()) == ':' ? "" : lexer.readLabel();
    int type = readType();
    GatheredTerms members = new GatheredTerms();
    while (startsMember()) {
      int column = parts.use(variables.member());
      lexer.skipLabel(lexer.end());
      members.add(column, lexer.readFiniteNumber());
    }
    parts.addSet(name, type, members, line);
  }

  private int readType() throws IOException {
    if (lexer.kind() != TokenKind.NAME || afterColon(lexer.end()) != ':') {
      throw lexer.expected("`S1::` or `S2::`, or a variable, a colon and a weight");
    }
    if (!lexer.is("s1") && !lexer.is("s2")) {
      throw Unsupported.HIGHER_SOS.at(lexer.place());
    }
    int type = lexer.is("s1") ? 1 : 2;
    lexer.skipLabel(lexer.end());
    lexer.advance();
    return type;
  }

  private boolean startsMember() {
    byte next = lexer.kind() == TokenKind.NAME ? afterColon(lexer.end()) : 0;
    return Ascii.isDigit(next) || next == '.' || next == '-' || next == '+';
  }

  /** Returns the byte that follows the colon at a position, or 0 if there is no colon. */
  private byte afterColon(int from) {
    return from >= 0 && lexer.peek(from) == ':' ? lexer.peek(lines.skipBlanks(from) + 1) : 0;
  }
}
