package lpm.lang.front.syntax;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.io.source.Source;
import lpm.io.source.Span;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.files.Includes;
import lpm.lang.front.files.Sandbox;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model statement by statement. A syntax error costs only its own statement, and is passed
 * on for the checker to report among its own.
 */
public final class ModelParser {
  private final Includes includes;
  private final Consumer<Diagnostic> warnings;
  private final Consumer<Sentence> sentences;
  private @Nullable StatementCache cache;
  private boolean isEmpty = true;
  private int faults;
  private boolean complete = true;

  private ModelParser(
      Sandbox sandbox, Consumer<Sentence> sentences, Consumer<Diagnostic> warnings) {
    this.sentences = sentences;
    this.includes = new Includes(sandbox);
    this.warnings = warnings;
  }

  /**
   * Passes on each statement, with the includes in place and the syntax errors among them. Includes
   * are found relative to the source's name, and never need an {@code end;}.
   */
  public static ParsedModel parse(
      Source source,
      boolean expectsEnd,
      Sandbox sandbox,
      Consumer<Sentence> sentences,
      Consumer<Diagnostic> warnings) {
    return new ModelParser(sandbox, sentences, warnings).readModel(source, expectsEnd);
  }

  /** The same for a text that is being edited, with a cache that serves all its versions. */
  public static ParsedModel reparse(
      Source source,
      boolean expectsEnd,
      Sandbox sandbox,
      Consumer<Sentence> sentences,
      Consumer<Diagnostic> warnings,
      StatementCache cache) {
    var parser = new ModelParser(sandbox, sentences, warnings);
    parser.cache = cache;
    cache.startVersion();
    return parser.readModel(source, expectsEnd);
  }

  private ParsedModel readModel(Source source, boolean expectsEnd) {
    Span dataSection = readFile(source, expectsEnd);
    if (isEmpty) {
      report(Errors.at(source.span(0, 0), "this model has no statements"));
    }
    return new ParsedModel(dataSection, includes.files(), complete);
  }

  /** Reads up to the data section, and returns that. */
  private @Nullable Span readFile(Source source, boolean expectsEnd) {
    var scanner = new ModelScanner(source, this::report);
    var tokens = new Tokens(source, scanner);
    var parser = new StatementParser(tokens, this::report);
    var plain = new PlainStatements(source);
    while (!tokens.isAtEnd() && faults < Errors.CAP) {
      boolean closing = tokens.isAt(1, "data") || tokens.isAt(1, "end");
      if (closing && !tokens.isAt(2, ":") && !tokens.isAt(2, "{")) {
        return readClosing(tokens, scanner);
      }
      if (!readCached(source, tokens, scanner) && !readPlain(plain, tokens, scanner)) {
        readStatement(parser, tokens);
        tokens.dropTaken();
      }
    }
    if (expectsEnd && faults == 0 && tokens.index() > 0) {
      warnings.accept(Errors.missingEnd(tokens.span(tokens.LT(-1))));
    }
    return null;
  }

  /** Reads all the plain statements that follow, and tells whether there was one. */
  private boolean readPlain(PlainStatements plain, Tokens tokens, ModelScanner scanner) {
    Sentence last = plain.read(tokens.LT(1).getStartIndex());
    if (last == null) {
      return false;
    }
    int semicolon = plain.semicolon();
    for (Sentence next = plain.read(semicolon + 1);
        next != null;
        next = plain.read(semicolon + 1)) {
      add(last);
      last = next;
      semicolon = plain.semicolon();
    }
    resumeAfter(semicolon, tokens, scanner);
    add(last);
    return true;
  }

  private boolean readCached(Source source, Tokens tokens, ModelScanner scanner) {
    int start = tokens.LT(1).getStartIndex();
    StatementCache.Entry known = cache == null ? null : cache.take(source, start);
    if (known != null) {
      resumeAfter(start + known.excerpt().text().length() - 1, tokens, scanner);
      add(known.sentence());
    }
    return known != null;
  }

  /** The tokens go on as if the parser had just taken the last sign of a statement. */
  private static void resumeAfter(int lastSign, Tokens tokens, ModelScanner scanner) {
    scanner.moveTo(lastSign);
    tokens.setTokenSource(scanner);
    tokens.LT(1);
    tokens.consume();
  }

  private Sentence build(
      MathProgParser.StatementContext statement, Tokens tokens, int faultsBefore) {
    Supplier<Sentence> building = () -> statement.accept(new SentenceBuilder(tokens));
    if (cache == null || faults > faultsBefore) {
      return building.get();
    }
    Span whole = tokens.span(statement);
    // Whether an odd blank is reported depends on those before it, so each is scanned every time.
    if (whole.text().chars().anyMatch(TextCursor::isOddBlank)) {
      return building.get();
    }
    Source excerpt = Source.joined(List.of(whole));
    Sentence sentence = tokens.inExcerpt(excerpt, whole.start(), building);
    cache.add(new StatementCache.Entry(excerpt, sentence));
    return sentence;
  }

  private void add(Sentence sentence) {
    isEmpty = false;
    sentences.accept(sentence);
  }

  private @Nullable Span readClosing(Tokens tokens, ModelScanner scanner) {
    boolean isData = tokens.isAt(1, "data");
    boolean hasSemicolon = tokens.isAt(2, ";");
    Token last = tokens.LT(hasSemicolon ? 2 : 1);
    Span span = tokens.span(last);
    if (isData) {
      if (!hasSemicolon) {
        boolean namesFile =
            !tokens.startsLine(tokens.LT(2))
                && !tokens.isAt(2, "set")
                && !tokens.isAt(2, "param")
                && tokens.LA(2) != Token.EOF;
        report(namesFile ? Errors.needsRun(span) : Errors.missingSemicolon(span));
      }
      return span.source().span(span.end(), span.source().text().length());
    }
    Diagnostic ignored = scanner.textAfter(last);
    if (ignored != null) {
      warnings.accept(ignored);
    }
    return null;
  }

  private void readStatement(StatementParser parser, Tokens tokens) {
    int start = tokens.index();
    int faultsBefore = faults;
    try {
      MathProgParser.StatementContext statement = parser.statement();
      if (statement instanceof MathProgParser.IncludeContext include) {
        Token name = include.STRING().getSymbol();
        include(TextCursor.unquote(name.getText()), tokens.span(name));
      } else if (!(statement instanceof MathProgParser.EmptyContext)) {
        add(build(statement, tokens, faultsBefore));
      }
    } catch (ParseCancellationException cancelled) {
      if (!(cancelled.getCause() instanceof RecognitionException failure)) {
        throw cancelled;
      }
      if (failure.getOffendingToken().getType() != ModelScanner.INVALID) {
        report(new SyntaxErrors(tokens, start, failure).explain());
      }
      tokens.skipStatement(start);
      loseNames(tokens, start);
    }
  }

  /** Any of the words that open a faulty statement may be the name that it declares. */
  private void loseNames(Tokens tokens, int start) {
    for (int index = start; index < tokens.index(); index++) {
      String text = tokens.get(index).getText();
      if (!text.equals(",")
          && !text.equals("s.t.")
          && !Character.isUnicodeIdentifierPart(text.charAt(0))) {
        return;
      }
      add(new Sentence.Lost(text));
    }
  }

  private void include(String name, Span span) {
    Source source;
    try {
      source = includes.open(name, span);
    } catch (LimitException limit) {
      throw limit;
    } catch (InputException failure) {
      failure.diagnostics().forEach(this::report);
      complete = false;
      return;
    }
    includes.within(span, source, this::readIncluded);
  }

  private void readIncluded(Source source) {
    Span data = readFile(source, false);
    if (data != null) {
      report(
          Errors.at(
                  source.span(data.start() - 1, data.start()),
                  "an included model has no data section")
              .withHelp("move the data to a file of its own, and include that after `data;`"));
    }
  }

  private void report(Diagnostic error) {
    if (faults++ < Errors.CAP) {
      add(new Sentence.Fault(error));
    }
  }
}
