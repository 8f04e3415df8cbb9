package lpm.lang.logic.condition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lpm.core.model.LinearProgram;
import lpm.lang.front.tree.RelationalOperator;
import lpm.lang.logic.helper.ColumnPool;
import lpm.lang.logic.written.Affine;
import lpm.lang.logic.written.Margin;
import lpm.lang.logic.written.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds conditions in their normal form. What the bounds decide becomes a constant, and what a
 * form of existing columns can say becomes a {@link Condition.Switch}, which needs no helper.
 */
public final class Conditions {
  /** A limit that a bound misses by less than this share of its size is taken to be that bound. */
  private static final double ROUNDING = 1e-12;

  /** However fine a grid is, a limit moves at most this share of a step to reach it. */
  private static final double NEAREST_STEP = 0.01;

  /** For {@code alldiff}, a binary for each value pays up to so many values for each form. */
  private static final int VALUES_PER_RIVAL = 8;

  private final ColumnPool columns;
  private final Encodings encodings;
  private final double tolerance;

  public Conditions(ColumnPool columns, Encodings encodings, Margin margin) {
    this.columns = columns;
    this.encodings = encodings;
    this.tolerance = margin.noDifference(0);
  }

  /** That a form is in a relation to 0. */
  public Condition compare(Affine form, RelationalOperator relation) {
    return switch (relation) {
      case LESS_OR_EQUAL -> atMostZero(form);
      case GREATER -> atMostZero(form).negated();
      case GREATER_OR_EQUAL -> atMostZero(form.times(-1));
      case LESS -> atMostZero(form.times(-1)).negated();
      case EQUAL -> zero(form);
      case NOT_EQUAL -> zero(form).negated();
    };
  }

  private Condition atMostZero(Affine form) {
    if (form.isConstant() || Math.abs(form.constant()) >= LinearProgram.INFINITE_BOUND) {
      return form.constant() <= tolerance ? Condition.Switch.TRUE : Condition.Switch.FALSE;
    }
    UnitGrid grid = UnitGrid.of(form, columns);
    if (grid == null) {
      return continuousAtMostZero(form);
    }
    double steps = -grid.offset() / grid.step();
    return grid.step() > 0
        ? wholeAtMost(grid.units(), Math.floor(steps + slack(grid)))
        : wholeAtMost(grid.units(), Math.ceil(steps - slack(grid)) - 1).negated();
  }

  private double slack(UnitGrid grid) {
    return Math.min(tolerance / Math.abs(grid.step()), NEAREST_STEP);
  }

  private Condition continuousAtMostZero(Affine form) {
    ValueSet.Piece range = columns.range(form);
    double rounding = rounding(form);
    if (range.upper() <= rounding || range.lower() > tolerance) {
      return range.upper() <= rounding ? Condition.Switch.TRUE : Condition.Switch.FALSE;
    }
    Cases cases = form.size() == 1 ? encodings.existing(Affine.ofColumn(form.column(0))) : null;
    double factor = form.factor(0);
    Affine known =
        cases == null
            ? null
            : cases.atMost(Math.signum(factor), (rounding - form.constant()) / Math.abs(factor));
    return known != null ? new Condition.Switch(known) : new Condition.Limit(form, false, false);
  }

  private double rounding(Affine form) {
    return Math.min(tolerance, ROUNDING * Math.abs(form.constant()));
  }

  private Condition wholeAtMost(Affine units, double limit) {
    ValueSet.Piece range = columns.range(units);
    if (limit >= range.upper() || limit < range.lower()) {
      return limit >= range.upper() ? Condition.Switch.TRUE : Condition.Switch.FALSE;
    }
    if (range.upper() - range.lower() == 1) {
      return new Condition.Switch(units.times(-1).plus(range.upper()));
    }
    Cases cases = encodings.existing(units);
    Affine known = cases == null ? null : cases.atMost(1, limit);
    return known != null
        ? new Condition.Switch(known)
        : new Condition.Limit(units.plus(-limit), false, true);
  }

  private Condition zero(Affine form) {
    if (form.size() == 1 && columns.isFreeBinary(form.column(0))) { // By far the commonest test.
      Affine binary = Affine.ofColumn(form.column(0));
      if (Math.abs(form.factor(0)) == 1
          && (form.constant() == 0 || form.constant() == -form.factor(0))) {
        return new Condition.Switch(form.constant() == 0 ? binary.complement() : binary);
      }
    }
    UnitGrid grid = UnitGrid.of(form, columns);
    double steps = grid == null ? 0 : -grid.offset() / grid.step();
    if (grid != null && !(Math.abs(steps - Math.rint(steps)) <= slack(grid))) {
      return Condition.Switch.FALSE;
    }
    Affine normal = grid != null ? grid.units().plus(-Math.rint(steps)) : form;
    ValueSet.Piece range = columns.range(normal);
    Affine known = range.upper() - range.lower() > 1 || grid == null ? encodedZero(normal) : null;
    if (known != null) {
      return new Condition.Switch(known);
    }
    if (grid != null && (range.lower() == 0 || range.upper() == 0)) {
      return atMostZero(range.lower() == 0 ? normal : normal.times(-1));
    }
    if (range.lower() >= -rounding(normal)
        || range.upper() <= rounding(normal)
        || Math.abs(normal.constant()) >= LinearProgram.INFINITE_BOUND) {
      return all(List.of(atMostZero(normal), atMostZero(normal.times(-1))));
    }
    return new Condition.Limit(normal.times(Math.signum(normal.factor(0))), true, grid != null);
  }

  private @Nullable Affine encodedZero(Affine form) {
    boolean isSingle = form.size() == 1;
    Cases cases =
        encodings.forEquation(isSingle ? Affine.ofColumn(form.column(0)) : form.withoutConstant());
    double factor = isSingle ? form.factor(0) : 1;
    return cases == null
        ? null
        : cases.equalTo(-form.constant() / factor, rounding(form) / Math.abs(factor));
  }

  public Condition all(List<Condition> parts) {
    List<Condition> opposites = new ArrayList<>(parts.size());
    for (Condition part : parts) {
      opposites.add(part.negated());
    }
    return any(opposites).negated();
  }

  public Condition any(List<Condition> parts) {
    Set<Condition> options = new LinkedHashSet<>();
    for (Condition part : parts) {
      if (part.equals(Condition.Switch.TRUE)) {
        return part;
      } else if (part instanceof Condition.AnyOf inner) {
        options.addAll(inner.options());
      } else if (!part.equals(Condition.Switch.FALSE)) {
        options.add(part);
      }
    }
    if (options.size() == 1) {
      return options.iterator().next();
    }
    Affine sum = sumIfExclusive(options);
    return sum != null ? new Condition.Switch(sum) : new Condition.AnyOf(options);
  }

  private @Nullable Affine sumIfExclusive(Set<Condition> options) {
    Affine.Sum sum = new Affine.Sum();
    for (Condition option : options) {
      if (!(option instanceof Condition.Switch known)) {
        return null;
      }
      sum.add(1, known.form());
    }
    Affine total = sum.total();
    return columns.range(total).upper() <= 1 ? total : null;
  }

  /** That no two forms are equal: no value is taken twice, or else each pair differs. */
  public Condition distinct(List<Affine> forms) {
    List<Condition> parts = new ArrayList<>();
    List<UnitGrid> grids = fewValued(forms);
    if (grids != null) {
      for (Affine.Sum takers : takersByValue(grids).values()) {
        parts.add(atMostZero(takers.total().plus(-1)));
      }
      return all(parts);
    }
    for (int one = 0; one < forms.size(); one++) {
      for (int other = one + 1; other < forms.size(); other++) {
        parts.add(zero(forms.get(one).plus(-1, forms.get(other))).negated());
      }
    }
    return all(parts);
  }

  /** Null unless each form has few values, and whole ones, which can be compared exactly. */
  private @Nullable List<UnitGrid> fewValued(List<Affine> forms) {
    List<UnitGrid> grids = new ArrayList<>();
    for (Affine form : forms) {
      UnitGrid grid =
          form.isConstant()
              ? new UnitGrid(Affine.ZERO, 1, form.constant())
              : UnitGrid.of(form, columns);
      if (grid == null
          || !columns.range(form).isWhole()
          || !encodings.hasFewValues(grid.units(), (double) VALUES_PER_RIVAL * forms.size())) {
        return null;
      }
      grids.add(grid);
    }
    return forms.size() > 2 ? grids : null;
  }

  private Map<Long, Affine.Sum> takersByValue(List<UnitGrid> grids) {
    Map<Long, Affine.Sum> takers = new TreeMap<>();
    for (UnitGrid grid : grids) {
      ValueSet.Piece range = columns.range(grid.units());
      Cases cases = range.upper() - range.lower() > 1 ? encodings.byValue(grid.units()) : null;
      int count = cases != null ? cases.pieces().size() : range.isPoint() ? 1 : 2;
      for (int piece = 0; piece < count; piece++) {
        double units = cases != null ? cases.pieces().get(piece).lower() : range.lower() + piece;
        Affine above = grid.units().plus(-range.lower());
        Affine takes =
            cases != null ? cases.switchOf(piece) : piece == 0 ? above.complement() : above;
        long value = Math.round(grid.step() * units + grid.offset());
        takers.computeIfAbsent(value, key -> new Affine.Sum()).add(1, takes);
      }
    }
    return takers;
  }

  /** For a form that has just the two ends of its range as values, that it has the greater. */
  public @Nullable Condition isHighOfTwo(Affine form) {
    Affine isHigh = isHighInUnits(form);
    isHigh = isHigh != null ? isHigh : isHighOfDeclared(form);
    return isHigh == null
        ? null
        : new Condition.Switch(form.factor(0) > 0 ? isHigh : isHigh.complement());
  }

  private @Nullable Affine isHighInUnits(Affine form) {
    UnitGrid grid = UnitGrid.of(form, columns);
    if (grid == null) {
      return null;
    }
    ValueSet.Piece range = columns.range(grid.units());
    return range.upper() - range.lower() == 1 ? grid.units().plus(-range.lower()) : null;
  }

  private @Nullable Affine isHighOfDeclared(Affine form) {
    if (form.size() != 1) {
      return null;
    }
    Affine column = Affine.ofColumn(form.column(0));
    Cases cases = encodings.existing(column);
    if (cases == null || cases.pieces().size() != 2) {
      return null;
    }
    ValueSet.Piece range = columns.range(column);
    boolean hasOnlyEnds =
        cases.pieces().get(0).upper() == range.lower()
            && cases.pieces().get(1).lower() == range.upper();
    return hasOnlyEnds ? cases.switchOf(1) : null;
  }

  /** Whether a form takes only whole values. */
  public boolean isWhole(Affine form) {
    return columns.range(form).isWhole();
  }

  /** The one value that some terms have wherever a condition holds, or NaN. */
  public double valueWhere(Condition condition, Affine terms) {
    if (condition instanceof Condition.Switch known && terms.size() == 1) {
      Cases cases = encodings.existing(Affine.ofColumn(terms.column(0)));
      return cases == null ? Double.NaN : terms.factor(0) * cases.valueWhere(known.form());
    }
    if (condition instanceof Condition.Limit limit
        && (limit.isEquation() || columns.range(limit.form()).lower() == 0)) {
      return -limit.form().constant() * terms.ratioTo(limit.form());
    }
    return Double.NaN;
  }
}
