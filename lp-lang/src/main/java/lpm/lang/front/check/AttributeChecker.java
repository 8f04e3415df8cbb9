package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Span;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.Sentence.Attribute;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Builtin;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Declaration.Values;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.front.tree.RelationalOperator;
import lpm.lang.front.tree.Type;
import lpm.lang.front.tree.ValueRange;
import org.jspecify.annotations.Nullable;

/** Checks the attributes of one set, parameter or variable, and makes its declaration. */
final class AttributeChecker {
  private static final int LARGEST_DIMENSION = 20;

  private final ExpressionChecker expressions;
  private final Errors errors;
  private final Types types;
  private final NameScope.Known known;
  private final List<Attribute> attributes;

  /** The keyword that filled each role which only one attribute may fill. */
  private final Map<String, Word> roles = new HashMap<>();

  private final Map<String, Expr> values = new HashMap<>();
  private final List<ValueRange> allowed = new ArrayList<>();
  private final List<Expr> supersets = new ArrayList<>();
  private final List<Declaration.Restriction> restrictions = new ArrayList<>();

  AttributeChecker(
      ExpressionChecker expressions,
      Errors errors,
      NameScope.Known known,
      List<Attribute> attributes) {
    this.expressions = expressions;
    this.errors = errors;
    this.types = new Types(errors);
    this.known = known;
    this.attributes = attributes;
  }

  Declaration set(Indexing domain) {
    Declaration.Order sorting = null;
    for (Attribute attribute : attributes) {
      if (attribute.keyword().is("dimen")) {
        claim("dimension", attribute.keyword());
        known.dimension = dimension(attribute);
      }
    }
    for (Attribute attribute : attributes) {
      Word keyword = attribute.keyword();
      switch (keyword.text()) {
        case "dimen", "reversed" -> {}
        case "ordered", "circular" -> {
          claim("order", keyword);
          sorting = attribute.value() == null ? null : order(attribute.value());
        }
        case "within", "in" -> supersets.add(members(attribute));
        case ":=", "=" -> setValue(":=", keyword, members(attribute));
        case "default" -> setValue("default", keyword, members(attribute));
        default -> errors.add(refused(keyword));
      }
    }
    known.dimension = Math.max(known.dimension, 1);
    Word order = roles.get("order");
    if (order != null && known.dimension > 1) {
      errors.add(order.span(), "only a set of dimension 1 can be `" + order.text() + "`");
    }
    return new Declaration.SetDeclaration(
        known.entity,
        domain,
        known.dimension,
        supersets,
        values.get(":="),
        values.get("default"),
        order != null,
        has("circular"),
        sorting);
  }

  /** The set that gives the order must hold every member. */
  private Declaration.Order order(SyntaxNode source) {
    Declaration.Order order = expressions.sets.order(source, has("reversed"));
    if (order.set() != null) {
      supersets.add(order.set());
    }
    return order;
  }

  private int dimension(Attribute attribute) {
    if (attribute.value() instanceof SyntaxNode.Numeral number
        && number.value() >= 1
        && number.value() <= LARGEST_DIMENSION
        && number.value() == Math.rint(number.value())) {
      return (int) number.value();
    }
    errors.add(
        attribute.keyword().span(), "`dimen` takes a whole number from 1 to " + LARGEST_DIMENSION);
    return 0;
  }

  private Expr members(Attribute attribute) {
    Expr set = value(attribute, Type.SET);
    if (known.dimension == 0) {
      known.dimension = set.dimension();
      return set;
    }
    String reason = "`" + known.entity.name() + "` has dimension " + known.dimension;
    return types.requireSet(set, known.dimension, reason);
  }

  Declaration parameter(Indexing domain) {
    known.symbolic = has("symbolic");
    for (Attribute attribute : attributes) {
      parameterAttribute(attribute, known.symbolic ? Type.SYMBOLIC : Type.NUMERIC);
    }
    return new Declaration.Parameter(
        known.entity,
        domain,
        kindOfValues(),
        restrictions,
        supersets,
        values.get(":="),
        values.get("default"));
  }

  private void parameterAttribute(Attribute attribute, Type type) {
    Word keyword = attribute.keyword();
    if (keyword.span().isAmpl() && keyword.span().text().equals("=")) {
      setValue(":=", keyword, value(attribute, type));
      return;
    }
    RelationalOperator relation = ExpressionChecker.relation(keyword.text());
    if (relation != null) {
      Expr bound = value(attribute, type);
      restrictions.add(
          new Declaration.Restriction(relation, bound, keyword.span().to(bound.span())));
      return;
    }
    switch (keyword.text()) {
      case "integer", "binary", "logical", "symbolic" -> claim("type", keyword);
      case ":=", "default" -> setValue(keyword.text(), keyword, value(attribute, type));
      case "in", "within" ->
          supersets.add(
              types.requireSet(value(attribute, Type.SET), 1, "a value is a single symbol"));
      default -> errors.add(refused(keyword));
    }
  }

  Declaration variable(Indexing domain) {
    for (Attribute attribute : attributes) {
      variableAttribute(attribute);
    }
    known.discrete = roles.containsKey("type") || roles.containsKey("in");
    Expr fixed = values.get("=");
    Expr initial = values.get(":=");
    if (fixed == null) {
      return new Declaration.Variable(
          known.entity,
          domain,
          kindOfValues(),
          values.get(">="),
          values.get("<="),
          List.copyOf(allowed),
          initial);
    }
    if (fixed.type() != Type.LINEAR) {
      return new Declaration.Variable(
          known.entity, domain, kindOfValues(), fixed, fixed, allowed, initial);
    }
    known.defined = true;
    Word type = roles.getOrDefault("type", roles.get("in"));
    if (type != null) {
      errors.add(
          type.span(), "a variable that is defined by others cannot be `" + type.text() + "`");
    }
    return new Declaration.DefinedVariable(known.entity, domain, fixed);
  }

  private void variableAttribute(Attribute attribute) {
    Word keyword = attribute.keyword();
    switch (keyword.text()) {
      case "integer", "binary", "logical" -> claim("type", keyword);
      case "in" -> {
        claim("in", keyword);
        allowed.addAll(expressions.ranges.ranges(Objects.requireNonNull(attribute.value())));
      }
      case ":=", "default" -> setValue(":=", keyword, value(attribute, Type.NUMERIC));
      case ">=", "<=" -> addBound(keyword, bound(value(attribute, Type.LINEAR)));
      case "=" -> {
        if (claim(">=", keyword)) {
          claim("<=", keyword);
        }
        values.put("=", value(attribute, Type.LINEAR));
      }
      default -> errors.add(refused(keyword));
    }
  }

  /** In AMPL a side may have several bounds, of which the tightest holds. */
  private void addBound(Word side, Expr bound) {
    Expr earlier = values.get(side.text());
    if (earlier != null && side.span().isAmpl()) {
      Builtin tightest = side.is(">=") ? Builtin.MAX : Builtin.MIN;
      Span both = earlier.span().to(bound.span());
      values.put(side.text(), new Expr.Call(tightest, List.of(earlier, bound), Type.NUMERIC, both));
    } else {
      claim(side.text(), side);
      values.put(side.text(), bound);
    }
  }

  private Expr bound(Expr bound) {
    if (bound.type() != Type.LINEAR) {
      return bound;
    }
    return types.fail(
        bound.span(),
        Errors.at(bound.span(), "a bound cannot hold a variable")
            .withHelp("write it as a constraint"));
  }

  private Values kindOfValues() {
    if (has("binary") || has("logical")) {
      return Values.BINARY;
    }
    return has("integer") ? Values.INTEGER : known.symbolic ? Values.SYMBOLIC : Values.REAL;
  }

  private Expr value(Attribute attribute, Type type) {
    SyntaxNode value = attribute.value();
    if (value == null) {
      return Types.faulty(attribute.keyword().span());
    }
    return type == Type.SET && (attribute.keyword().is("in") || attribute.keyword().is("within"))
        ? expressions.sets.superset(value)
        : expressions.check(value, type);
  }

  private void setValue(String key, Word keyword, Expr value) {
    claim("value", keyword);
    values.put(key, value);
  }

  /**
   * False if the role is taken, which is reported. MathProg lets binary narrow integer, and AMPL
   * lets a type be said again.
   */
  private boolean claim(String role, Word keyword) {
    Word earlier = roles.putIfAbsent(role, keyword);
    if (earlier == null) {
      return true;
    }
    if (earlier.is(keyword.text())) {
      if (!role.equals("type") || !keyword.span().isAmpl()) {
        errors.add(keyword.span(), "`" + keyword.text() + "` is given twice");
      }
    } else if (!role.equals("type") || known.symbolic) {
      errors.add(
          keyword.span(),
          "`" + keyword.text() + "` cannot be combined with `" + earlier.text() + "`");
    }
    return false;
  }

  private boolean has(String keyword) {
    for (Attribute attribute : attributes) {
      if (attribute.keyword().is(keyword)) {
        return true;
      }
    }
    return false;
  }

  Diagnostic refused(Word keyword) {
    String noun = known.entity.kind().noun();
    Diagnostic error =
        Errors.at(keyword.span(), "a " + noun + " cannot have " + Errors.quote(keyword.span()));
    String help = helpFor(noun + " " + keyword.text());
    return help == null ? error : error.withHelp(help);
  }

  private static @Nullable String helpFor(String refused) {
    return switch (refused) {
      case "variable >" -> "a linear program has no strict bounds; write `>=`";
      case "variable <" -> "a linear program has no strict bounds; write `<=`";
      default -> null;
    };
  }
}
