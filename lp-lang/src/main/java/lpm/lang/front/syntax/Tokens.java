package lpm.lang.front.syntax;

import java.util.List;
import java.util.function.Supplier;
import lpm.io.source.Source;
import lpm.io.source.Span;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;

/** The tokens of one file, with their spans and the guesses that recovery from an error needs. */
class Tokens extends BufferedTokenStream {
  /** The words that a statement can start with. */
  static final List<String> STATEMENTS =
      List.of(
          "set",
          "param",
          "var",
          "minimize",
          "maximize",
          "s.t.",
          "subject",
          "subj",
          "solve",
          "check",
          "display",
          "printf",
          "for",
          "table",
          "include",
          "data",
          "end");

  private final Source source;
  private Source spanned;
  private int spannedStart;

  Tokens(Source source, TokenSource scanner) {
    super(scanner);
    this.source = source;
    this.spanned = source;
  }

  Span span(Token token) {
    return spanned.span(
        token.getStartIndex() - spannedStart, token.getStopIndex() + 1 - spannedStart);
  }

  /** Builds something whose spans lie in an excerpt, which starts at an offset of the file. */
  <T> T inExcerpt(Source excerpt, int start, Supplier<T> building) {
    spanned = excerpt;
    spannedStart = start;
    try {
      return building.get();
    } finally {
      spanned = source;
      spannedStart = 0;
    }
  }

  Span span(ParserRuleContext context) {
    return span(context.start).to(span(context.stop));
  }

  Word word(Token token) {
    String text =
        switch (token.getText()) {
          case "**" -> "^";
          case "==" -> "=";
          case "!=" -> "<>";
          case "&&" -> "and";
          case "||" -> "or";
          case "!" -> "not";
          default -> token.getText();
        };
    return new Word(text, span(token));
  }

  /** Whether the token so many places ahead, counting from 1, is written this way. */
  boolean isAt(int ahead, String text) {
    return LT(ahead).getText().equals(text);
  }

  boolean isAtEnd() {
    return LA(1) == Token.EOF;
  }

  /**
   * Lets go of all tokens before the last that was taken, so that they need not be kept to the end.
   */
  void dropTaken() {
    if (p > 1) {
      tokens.subList(0, p - 1).clear();
      p = 1;
      for (int index = 0; index < tokens.size(); index++) {
        ((CommonToken) tokens.get(index)).setTokenIndex(index);
      }
    }
  }

  /** Whether the next token looks like the start of a statement, or the end of a list of them. */
  boolean isAtNewStatement() {
    if (isAtEnd() || STATEMENTS.contains(LT(1).getText())) {
      return true;
    }
    boolean constraint = LA(1) == MathProgParser.NAME && (isAt(2, ":") || isAt(2, "{"));
    return constraint && startsLine(LT(1));
  }

  boolean startsLine(Token token) {
    int index = token.getTokenIndex();
    int previousEnd = index == 0 ? 0 : get(index - 1).getStopIndex() + 1;
    String between = source.text().substring(previousEnd, token.getStartIndex());
    return index == 0 || between.indexOf('\n') >= 0 || between.indexOf('\r') >= 0;
  }

  /**
   * Moves past the faulty statement that starts at an index, with the whole body if it is a loop.
   */
  void skipStatement(int start) {
    int fault = Math.max(index(), start + 1);
    seek(start);
    boolean loop = isAt(1, "for");
    int depth = 0;
    boolean isInBreakpoints = false;
    while (!isAtEnd() && !(index() >= fault && isAtKeywordOnNewLine(loop))) {
      depth += isAt(1, "{") ? 1 : isAt(1, "}") ? -1 : 0;
      boolean endsBody = loop && isAt(1, "}") && index() > 0 && LT(-1).getText().equals(";");
      boolean ends = (isAt(1, ";") || endsBody) && (!loop || depth <= 0);
      ends &= !isInBreakpoints;
      isInBreakpoints = isAt(1, "<<") || (isInBreakpoints && !isAt(1, ";") && !isAt(1, ">>"));
      consume();
      if (ends && index() >= fault) {
        return;
      }
    }
  }

  private boolean isAtKeywordOnNewLine(boolean insideLoop) {
    String word = LT(1).getText();
    boolean action = List.of("check", "display", "printf", "for").contains(word);
    return STATEMENTS.contains(word) && !(insideLoop && action) && startsLine(LT(1));
  }
}
