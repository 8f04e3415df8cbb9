package lpm.lang.front.tree;

import java.util.List;
import java.util.stream.Stream;
import lpm.io.source.Source;
import lpm.io.source.Span;

/**
 * A checked expression. Chains of operators are flat, so depth follows only written nesting.
 *
 * <p>Each node belongs to one family, by its type. A pass over all nodes implements {@link
 * Visitor}. A pass for one type implements {@link FamilyVisitor} and the visitor of its own family.
 * No visitor has a default method, so a pass does not compile until it handles a new node.
 *
 * <p>The nodes that written-out rows have by the million hold the parts of their span, which nearly
 * halves the objects that the collector moves.
 */
public sealed interface Expr {
  Span span();

  Type type();

  /** The length of a set's tuples; 0 for any other type. */
  default int dimension() {
    return 0;
  }

  <R> R accept(Visitor<R> visitor);

  <R> R acceptFamily(FamilyVisitor<R> visitor);

  /** A pass that handles every node. */
  interface Visitor<R>
      extends NumericVisitor<R>,
          SymbolicVisitor<R>,
          LogicalVisitor<R>,
          SetValuedVisitor<R>,
          MixedVisitor<R> {}

  /** A pass that takes each family of a known type as a whole. */
  interface FamilyVisitor<R> extends MixedVisitor<R> {
    R visit(Numeric expr);

    R visit(Symbolic expr);

    R visit(Logical expr);

    R visit(SetValued expr);
  }

  /** A number or a linear form. */
  sealed interface Numeric extends Expr {
    <R> R acceptNumeric(NumericVisitor<R> visitor);

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return acceptNumeric(visitor);
    }

    @Override
    default <R> R acceptFamily(FamilyVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Handles each {@link Numeric} node. */
  interface NumericVisitor<R> {
    R visit(NumberLiteral expr);

    R visit(VariableRef expr);

    R visit(Negation expr);

    R visit(Arithmetic expr);

    R visit(Iterated expr);

    R visit(PiecewiseLinear expr);
  }

  /** A symbol: a number or a string. */
  sealed interface Symbolic extends Expr {
    <R> R acceptSymbolic(SymbolicVisitor<R> visitor);

    @Override
    default Type type() {
      return Type.SYMBOLIC;
    }

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return acceptSymbolic(visitor);
    }

    @Override
    default <R> R acceptFamily(FamilyVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Handles each {@link Symbolic} node. */
  interface SymbolicVisitor<R> {
    R visit(StringLiteral expr);

    R visit(DummyRef expr);

    R visit(Concatenation expr);
  }

  /** A condition. It may {@linkplain Children#holdsVariables hold variables}. */
  sealed interface Logical extends Expr {
    <R> R acceptLogical(LogicalVisitor<R> visitor);

    @Override
    default Type type() {
      return Type.LOGICAL;
    }

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return acceptLogical(visitor);
    }

    @Override
    default <R> R acceptFamily(FamilyVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Handles each {@link Logical} node. */
  interface LogicalVisitor<R> {
    R visit(Comparison expr);

    R visit(Membership expr);

    R visit(Within expr);

    R visit(Not expr);

    R visit(And expr);

    R visit(Or expr);

    R visit(Quantified expr);

    R visit(Branching expr);

    R visit(Equivalence expr);

    R visit(AllDifferent expr);
  }

  /** A set. */
  sealed interface SetValued extends Expr {
    <R> R acceptSetValued(SetValuedVisitor<R> visitor);

    @Override
    int dimension();

    @Override
    default Type type() {
      return Type.SET;
    }

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return acceptSetValued(visitor);
    }

    @Override
    default <R> R acceptFamily(FamilyVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Handles each {@link SetValued} node. */
  interface SetValuedVisitor<R> {
    R visit(SetRef expr);

    R visit(SetLiteral expr);

    R visit(Range expr);

    R visit(SetOperation expr);

    R visit(SetOf expr);
  }

  /** A node whose type depends on what it names or holds. */
  sealed interface Mixed extends Expr {
    <R> R acceptMixed(MixedVisitor<R> visitor);

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return acceptMixed(visitor);
    }

    @Override
    default <R> R acceptFamily(FamilyVisitor<R> visitor) {
      return acceptMixed(visitor);
    }
  }

  /** Handles each {@link Mixed} node. */
  interface MixedVisitor<R> {
    R visit(ParameterRef expr);

    R visit(SuffixRef expr);

    R visit(Call expr);

    R visit(Conditional expr);
  }

  /** A node, of any family, that names a member of a declaration. */
  sealed interface Reference extends Expr {
    Entity entity();

    List<Expr> subscripts();
  }

  /** A node, of any family, that binds dummies for its other parts. */
  sealed interface Looping extends Expr {
    Indexing indexing();
  }

  /** A node, of any family, with lists whose items bind dummies for themselves. */
  sealed interface Listing extends Expr {
    List<ListItem> items();
  }

  /** A number; {@code Infinity} is the largest double. */
  record NumberLiteral(double value, Source source, int start, int end) implements Numeric {
    public NumberLiteral(double value, Span span) {
      this(value, span.source(), span.start(), span.end());
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    @Override
    public Type type() {
      return Type.NUMERIC;
    }

    @Override
    public <R> R acceptNumeric(NumericVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A string, without its quotes. */
  record StringLiteral(String value, Source source, int start, int end) implements Symbolic {
    public StringLiteral(String value, Span span) {
      this(value, span.source(), span.start(), span.end());
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    @Override
    public <R> R acceptSymbolic(SymbolicVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The value of a dummy index. */
  record DummyRef(Dummy dummy, Span span) implements Symbolic {

    @Override
    public <R> R acceptSymbolic(SymbolicVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A member of a parameter, numeric or symbolic. */
  record ParameterRef(Entity entity, List<Expr> subscripts, Type type, Span span)
      implements Mixed, Reference {
    @Override
    public <R> R acceptMixed(MixedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A declared set, or one member of an indexed one. */
  record SetRef(Entity entity, List<Expr> subscripts, int dimension, Span span)
      implements SetValued, Reference {

    @Override
    public <R> R acceptSetValued(SetValuedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A member of a variable, perhaps a defined one, as a linear form. */
  record VariableRef(Entity entity, List<Expr> subscripts, Source source, int start, int end)
      implements Numeric, Reference {
    public VariableRef(Entity entity, List<Expr> subscripts, Span span) {
      this(entity, subscripts, span.source(), span.start(), span.end());
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    @Override
    public Type type() {
      return Type.LINEAR;
    }

    @Override
    public <R> R acceptNumeric(NumericVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A number read from a variable, constraint or objective. After solve, x means x.val. */
  record SuffixRef(Entity entity, List<Expr> subscripts, Suffix suffix, Span span)
      implements Mixed, Reference {
    @Override
    public Type type() {
      return suffix.isSymbolic() ? Type.SYMBOLIC : Type.NUMERIC;
    }

    @Override
    public <R> R acceptMixed(MixedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Unary minus, numeric or linear. */
  record Negation(Expr operand, Type type, Span span) implements Numeric {
    @Override
    public <R> R acceptNumeric(NumericVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Operators of one precedence, applied from left to right: operator k stands between operands k
   * and k + 1. A power has two operands, and unary plus is one operand alone. No divisor is linear,
   * and a linear base has the exponent 2.
   */
  record Arithmetic(
      List<Expr> operands, List<Operator> operators, Type type, Source source, int start, int end)
      implements Numeric {
    public Arithmetic(List<Expr> operands, List<Operator> operators, Type type, Span span) {
      this(operands, operators, type, span.source(), span.start(), span.end());
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    @Override
    public <R> R acceptNumeric(NumericVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a & b & c}. */
  record Concatenation(List<Expr> operands, Span span) implements Symbolic {

    @Override
    public <R> R acceptSymbolic(SymbolicVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A built-in function. Only abs, min and max can be linear. */
  record Call(Builtin function, List<Expr> arguments, Type type, Span span) implements Mixed {
    @Override
    public int dimension() {
      return type == Type.SET ? 1 : 0;
    }

    @Override
    public <R> R acceptMixed(MixedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code sum{...} body} and its kin. Only sum, min and max can be linear. */
  record Iterated(Reduction reduction, Indexing indexing, Expr body, Type type, Span span)
      implements Numeric, Looping {
    @Override
    public <R> R acceptNumeric(NumericVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The function that is 0 at its origin, and whose slope changes at each breakpoint. */
  record PiecewiseLinear(
      List<ListItem> breakpoints, List<ListItem> slopes, Expr operand, Expr origin, Span span)
      implements Numeric, Listing {
    @Override
    public Type type() {
      return operand.type() == Type.LINEAR ? Type.LINEAR : Type.NUMERIC;
    }

    @Override
    public List<ListItem> items() {
      return Stream.concat(breakpoints.stream(), slopes.stream()).toList();
    }

    @Override
    public <R> R acceptNumeric(NumericVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * {@code if ... then ... else}; a missing else is the literal 0. It is linear if its condition
   * holds variables. {@code count} and its kin are sums of these.
   */
  record Conditional(Expr condition, Expr then, Expr otherwise, Type type, int dimension, Span span)
      implements Mixed {
    @Override
    public <R> R acceptMixed(MixedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Compares as symbols if either side is symbolic, otherwise as numbers. */
  record Comparison(RelationalOperator relation, Expr left, Expr right, Span span)
      implements Logical {

    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code forall{...} body}, or {@code exists{...} body}. */
  record Quantified(boolean isForAll, Indexing indexing, Expr body, Span span)
      implements Logical, Looping {
    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (a, b) in set}; {@code not in} is a {@link Not} around it. */
  record Membership(List<Expr> tuple, Expr set, Span span) implements Logical {

    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code subset within superset}. */
  record Within(Expr subset, Expr superset, Span span) implements Logical {

    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The negation of a condition. */
  record Not(Expr operand, Span span) implements Logical {

    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Stops at the first false operand. */
  record And(List<Expr> operands, Span span) implements Logical {

    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Stops at the first true operand. */
  record Or(List<Expr> operands, Span span) implements Logical {

    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code condition ==> then else otherwise}. With no else, an implication is an {@link Or}. */
  record Branching(Expr condition, Expr then, Expr otherwise, Span span) implements Logical {
    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a <==> b <==> c}, from left to right. */
  record Equivalence(List<Expr> operands, Span span) implements Logical {
    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code alldiff}: no two of some numbers are equal. */
  record AllDifferent(List<ListItem> items, Span span) implements Logical, Listing {
    @Override
    public <R> R acceptLogical(LogicalVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code {(a, b), (c, d)}}. */
  record SetLiteral(List<List<Expr>> tuples, int dimension, Span span) implements SetValued {

    @Override
    public <R> R acceptSetValued(SetValuedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code from .. to by step}; a missing step is the literal 1. */
  record Range(Expr from, Expr to, Expr step, Span span) implements SetValued {

    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public <R> R acceptSetValued(SetValuedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Operators of one precedence, applied from left to right. */
  record SetOperation(List<Expr> operands, List<SetOperator> operators, int dimension, Span span)
      implements SetValued {

    @Override
    public <R> R acceptSetValued(SetValuedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code setof{...} tuple}, or an indexing expression as a set, whose tuple is its dummies. */
  record SetOf(Indexing indexing, List<Expr> tuple, Span span) implements SetValued, Looping {

    @Override
    public int dimension() {
      return tuple.size();
    }

    /** Whether its members are just the tuples that its indexing yields. */
    public boolean listsItsDummies() {
      List<Dummy> dummies = indexing.dummies();
      boolean same = dummies.size() == tuple.size();
      for (int column = 0; same && column < tuple.size(); column++) {
        same =
            tuple.get(column) instanceof DummyRef use
                && use.dummy().slot() == dummies.get(column).slot();
      }
      return same;
    }

    @Override
    public <R> R acceptSetValued(SetValuedVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
