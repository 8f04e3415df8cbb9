package lpm.lang.front.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Source;
import lpm.io.source.Span;
import lpm.lang.function.Strings;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements that scripts write by the hundred thousand: a variable, a constraint or an
 * objective with no domain, in plain arithmetic. The grammar's parse tree has a dozen nodes for
 * each operand, and takes ten times as long.
 *
 * <p>Invariant: what this reads, the grammar reads to an equal sentence. It declines all else, and
 * so never reports an error.
 */
final class PlainStatements extends ModelCursor {
  private static final int DEEPEST = 50;

  /** Keywords only among a variable's attributes. Scripts often call their objective obj. */
  private static final Set<String> PHRASE_WORDS = Set.of("obj", "coeff", "cover", "from");

  /** The statement is not a plain one. */
  private static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Declined() {
      super(null, null, false, false);
    }
  }

  private int end; // Of the last token that was taken. The position is past the blanks after it.
  private int depth;

  PlainStatements(Source source) {
    super(source, 0);
  }

  /** The statement that starts at an offset or after blanks, or null if it is not a plain one. */
  @Nullable Sentence read(int offset) {
    position = offset;
    depth = 0;
    try {
      skipBlanks();
      Sentence sentence = statement();
      require(at(position) == ';');
      return sentence;
    } catch (Declined declined) {
      return null;
    }
  }

  /** The offset of the semicolon of the statement that has just been read. */
  int semicolon() {
    return position;
  }

  private Sentence statement() {
    if (text.startsWith("s.t.", position)) {
      take(4);
      return constraint(name());
    }
    Word first = word();
    return switch (first.text()) {
      case "var" -> variable(first);
      case "minimize", "maximize" ->
          new Sentence.Objective(first.is("maximize"), header(name()), chain(true));
      case "subject", "subj" -> {
        require(word().is("to"));
        yield constraint(name());
      }
      default -> constraint(requireName(first));
    };
  }

  private Sentence variable(Word keyword) {
    Sentence.Header header = new Sentence.Header(name(), null);
    List<Sentence.Attribute> attributes = new ArrayList<>(2);
    while (at(position) != ';') {
      accept(',');
      if (isLetter(at(position))) {
        Word kind = word();
        require(kind.is("integer") || kind.is("binary"));
        attributes.add(new Sentence.Attribute(kind, null));
      } else {
        attributes.add(new Sentence.Attribute(relation(), chain(true)));
      }
    }
    return new Sentence.Definition(keyword, header, attributes, List.of());
  }

  private Sentence constraint(Word name) {
    Sentence.Header header = header(name);
    SyntaxNode first = chain(true);
    List<Sentence.Bound> bounds = new ArrayList<>(2);
    while (at(position) != ';') {
      accept(',');
      bounds.add(new Sentence.Bound(relation(), chain(true)));
    }
    return new Sentence.Constraint(header, first, bounds);
  }

  private Sentence.Header header(Word name) {
    require(accept(':'));
    return new Sentence.Header(name, null);
  }

  private Word relation() {
    char sign = at(position);
    boolean isLong = at(position + 1) == '=';
    require(sign == '=' || (isLong && (sign == '<' || sign == '>')));
    return new Word(sign == '=' ? "=" : sign == '<' ? "<=" : ">=", take(isLong ? 2 : 1));
  }

  /** A sum of products, or a product of signed operands. */
  private SyntaxNode chain(boolean isSum) {
    SyntaxNode first = isSum ? chain(false) : signed();
    if (!isAtOperator(isSum)) {
      return first;
    }
    List<SyntaxNode> operands = new ArrayList<>(2);
    List<Word> operators = new ArrayList<>(2);
    operands.add(first);
    while (isAtOperator(isSum)) {
      operators.add(operator());
      operands.add(isSum ? chain(false) : signed());
    }
    return new SyntaxNode.Chain(operands, operators, source.span(first.span().start(), end));
  }

  private boolean isAtOperator(boolean isSum) {
    char next = at(position);
    return isSum ? next == '+' || next == '-' : next == '*' || next == '/';
  }

  private Word operator() {
    char sign = at(position);
    return new Word(sign == '+' ? "+" : sign == '-' ? "-" : sign == '*' ? "*" : "/", take(1));
  }

  private SyntaxNode signed() {
    require(++depth < DEEPEST);
    int start = position;
    SyntaxNode node =
        isAtOperator(true)
            ? new SyntaxNode.Prefix(operator(), signed(), source.span(start, end))
            : primary();
    depth--;
    return node;
  }

  private SyntaxNode primary() {
    int start = position;
    if (isAtNumber()) {
      skipNumber();
      return new SyntaxNode.Numeral(Strings.numberOrNaN(text, start, position), spanFrom(start));
    }
    if (accept('(')) {
      return new SyntaxNode.Tuple(list(')'), source.span(start, end));
    }
    if (isQuote(at(position))) {
      skipString();
      return new SyntaxNode.Quoted(
          unquote(composed(text.substring(start, position))), spanFrom(start));
    }
    Word name = name();
    return accept('[')
        ? new SyntaxNode.Reference(name, list(']'), null, source.span(start, end))
        : new SyntaxNode.Reference(name, List.of(), null, name.span());
  }

  private List<SyntaxNode> list(char closer) {
    List<SyntaxNode> items = new ArrayList<>(2);
    do {
      items.add(chain(true));
    } while (accept(','));
    require(accept(closer));
    return items;
  }

  private Word name() {
    return requireName(word());
  }

  private static Word requireName(Word word) {
    require(
        ModelScanner.typeOf(word.text()) == MathProgParser.NAME
            || PHRASE_WORDS.contains(word.text()));
    return word;
  }

  private Word word() {
    int start = position;
    require(isLetter(at(position)));
    skipWord();
    return new Word(composed(text.substring(start, position)), spanFrom(start));
  }

  private boolean accept(char sign) {
    if (at(position) != sign) {
      return false;
    }
    end = ++position;
    skipBlanks();
    return true;
  }

  private Span take(int length) {
    position += length;
    return spanFrom(position - length);
  }

  /** Ends a token here, and moves on to the next. */
  private Span spanFrom(int start) {
    end = position;
    skipBlanks();
    return source.span(start, end);
  }

  private static void require(boolean isPlain) {
    if (!isPlain) {
      throw new Declined();
    }
  }

  @Override
  protected void report(Diagnostic error) {
    throw new Declined();
  }
}
