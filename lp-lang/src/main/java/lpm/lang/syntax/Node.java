package lpm.lang.syntax;

import java.util.List;
import lpm.io.source.Span;
import org.jspecify.annotations.Nullable;

/** An expression as it is written, before its names mean anything. */
public sealed interface Node {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** A pass that handles every kind of node. */
  interface Visitor<R> {
    R visit(Numeral node);

    R visit(Quoted node);

    R visit(Reference node);

    R visit(Call node);

    R visit(Iterated node);

    R visit(Prefix node);

    R visit(Chain node);

    R visit(Test node);

    R visit(Range node);

    R visit(Choice node);

    R visit(Tuple node);

    R visit(Braces node);
  }

  /** A number. */
  record Numeral(double value, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A string, without its quotes. */
  record Quoted(String value, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A name, perhaps with subscripts and a suffix. */
  record Reference(Word name, List<Node> subscripts, @Nullable Word suffix, Span span)
      implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A name with arguments. */
  record Call(Word function, List<Node> arguments, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code sum}, {@code forall}, {@code setof} and their kin. */
  record Iterated(Word operator, Braces indexing, Node body, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A sign, or {@code not}. */
  record Prefix(Word operator, Node operand, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Operators of one precedence; operator k stands between operands k and k + 1. */
  record Chain(List<Node> operands, List<Word> operators, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A comparison, {@code in} or {@code within}. */
  record Test(Node left, Word operator, boolean negated, Node right, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code from .. to by step}. */
  record Range(Node from, Node to, @Nullable Node step, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if ... then ... else}. */
  record Choice(Node condition, Node then, @Nullable Node otherwise, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A list in parentheses, which may hold one item. */
  record Tuple(List<Node> items, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An indexing expression or a literal set. */
  record Braces(List<Node> items, @Nullable Node condition, Span span) implements Node {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
