package lpm.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a solve. Immutable.
 *
 * <ul>
 *   <li>{@code OPTIMAL} has values; for a linear program also the duals that prove it, and a basis.
 *       That no integer point is better rests on the search, and has no proof.
 *   <li>{@code INFEASIBLE} has a Farkas vector, unless only integrality makes it so.
 *   <li>{@code UNBOUNDED} has feasible values and a ray.
 *   <li>{@code LIMIT} has values only if a feasible point is known.
 * </ul>
 *
 * <p>A solution describes the problem as it was when solved, whatever has changed since. Indices
 * are those of that time, and a variable or constraint that was not in it then is refused with an
 * {@link IllegalArgumentException}. Asking for a part that is absent throws {@link
 * IllegalStateException}.
 */
public final class Solution {
  // The methods that take objects end in "Of". An overload of value(int) would stop javac from
  // inferring the types of a call such as comparingDouble(solution::value).reversed().

  private final Builder parts;

  private Solution(Builder parts) {
    this.parts = parts;
  }

  /** Starts a solution with no parts. */
  @Internal
  public static Builder builder(Status status) {
    return new Builder(status);
  }

  /** Starts a solution with the parts of this one. */
  @Internal
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns how the solve ended. */
  public Status status() {
    return parts.status;
  }

  /**
   * Returns what stopped a solve with the status {@code LIMIT}. It is empty for any other status,
   * and where another solver stopped for a reason of its own.
   */
  public Optional<Limit> limit() {
    return status() == Status.LIMIT ? Optional.ofNullable(parts.limit) : Optional.empty();
  }

  /** Returns whether there is a feasible point: values, activities and an objective. */
  public boolean hasValues() {
    return parts.values != null;
  }

  /** Returns whether there are duals and reduced costs. An integer problem has none. */
  public boolean hasDuals() {
    return parts.duals != null;
  }

  /** Returns the objective at the values, with its constant, or NaN if there are no values. */
  public double objective() {
    return parts.objective;
  }

  /** Returns a column's value. */
  public double value(int column) {
    return present(parts.values, "values")[column];
  }

  /** Returns the value of a variable, or of an expression. */
  public double valueOf(LinearExpression expression) {
    double[] values = present(parts.values, "values");
    return expression instanceof Variable variable
        ? values[variable.columnIn(parts.columnKeys)]
        : expression.merged().valueAt(values, parts.columnKeys);
  }

  /** Returns a copy of all columns' values. */
  public double[] values() {
    return present(parts.values, "values").clone();
  }

  /** Returns the values without a copy. Do not write to them. */
  @Internal
  public double[] sharedValues() {
    return present(parts.values, "values");
  }

  /** Returns the sum of a row's terms. */
  public double activity(int row) {
    return present(parts.activities, "values")[row];
  }

  /** Returns the sum of a constraint's terms, in the form that {@link LinearRelation} describes. */
  public double activityOf(Constraint constraint) {
    return present(parts.activities, "values")[constraint.rowIn(parts.rowKeys)];
  }

  /** Returns the change in the objective for one more unit of a row's binding bound. */
  public double dual(int row) {
    return present(parts.duals, "duals")[row];
  }

  /** Returns the change in the objective for one more unit on a constraint's right-hand side. */
  public double dualOf(Constraint constraint) {
    return present(parts.duals, "duals")[constraint.rowIn(parts.rowKeys)];
  }

  /** Returns a copy of all rows' duals. */
  public double[] duals() {
    return present(parts.duals, "duals").clone();
  }

  /** Returns the duals without a copy. Do not write to them. */
  @Internal
  public double[] sharedDuals() {
    return present(parts.duals, "duals");
  }

  /** Returns a column's cost less its entries priced at the duals: c - Aᵀy. */
  public double reducedCost(int column) {
    return present(parts.reducedCosts, "duals")[column];
  }

  /** Returns a variable's cost less its coefficients priced at the duals. */
  public double reducedCostOf(Variable variable) {
    return present(parts.reducedCosts, "duals")[variable.columnIn(parts.columnKeys)];
  }

  /** Returns the last basis, from which another solve can start. */
  public Optional<Basis> basis() {
    return Optional.ofNullable(parts.basis);
  }

  /**
   * Returns the proof of infeasibility: a weight y for each row, positive on a row's lower bound
   * and negative on its upper bound. The rows add up to {@code yᵀAx >= Σ y·bound}, which no x
   * within the column bounds reaches. If some lower bound exceeds its own upper bound, that is the
   * proof, and the weights are zero.
   */
  public Optional<double[]> farkas() {
    return parts.farkas == null ? Optional.empty() : Optional.of(parts.farkas.clone());
  }

  /**
   * Returns the proof of unboundedness: a direction, by column, along which the values stay
   * feasible and the objective improves for ever.
   */
  public Optional<double[]> ray() {
    return parts.ray == null ? Optional.empty() : Optional.of(parts.ray.clone());
  }

  /** Returns the simplex iterations that the solve took. */
  public long iterations() {
    return parts.iterations;
  }

  /** Returns the branch-and-bound nodes that the solve took; 0 for a linear program. */
  public long nodes() {
    return parts.nodes;
  }

  /** Returns the objective that no feasible point can beat, or NaN if none is known. */
  public double bound() {
    return Double.isNaN(parts.bound) && status() == Status.OPTIMAL ? objective() : parts.bound;
  }

  /**
   * Returns how branch and bound got here, oldest first: an entry for each better solution, some
   * for rises of the bound, and one for the end. It is empty for other methods and solvers.
   */
  public List<Progress> history() {
    return parts.history;
  }

  /** Returns {@code |objective - bound| / |objective|}; infinite if either is unknown. */
  public double gap() {
    return relativeGap(objective(), bound());
  }

  /**
   * Refuses a problem that this cannot be the answer to, such as one that has grown since.
   *
   * @throws IllegalArgumentException if a part has more or fewer numbers than the problem needs, or
   *     rows have moved
   */
  @Internal
  public void requireSizeOf(LinearProgram program) {
    if (!hasLength(parts.values, program.columnCount())
        || !hasLength(parts.activities, program.rowCount())
        || !hasLength(parts.farkas, program.rowCount())) {
      throw new IllegalArgumentException("the solution does not fit a problem of " + program);
    }
    if (!parts.rowKeys.agreesWith(program.rowKeys)) {
      throw new IllegalArgumentException("the solution and the problem differ by removed rows");
    }
  }

  private static boolean hasLength(double @Nullable [] part, int length) {
    return part == null || part.length == length;
  }

  @Override
  public String toString() {
    return hasValues() ? status() + ", objective " + objective() : status().toString();
  }

  static double relativeGap(double objective, double bound) {
    double gap = objective == bound ? 0 : Math.abs(objective - bound) / Math.abs(objective);
    return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
  }

  private double[] present(double @Nullable [] part, String name) {
    if (part == null) {
      throw new IllegalStateException("this " + status() + " solution has no " + name);
    }
    return part;
  }

  /** Collects the parts of a solution. It keeps the arrays it is given, without a copy. */
  @Internal
  public static final class Builder {
    private Status status;
    private @Nullable Limit limit;
    private LineKeys columnKeys = LineKeys.NONE;
    private LineKeys rowKeys = LineKeys.NONE;
    private double objective = Double.NaN;
    private double bound = Double.NaN;
    private double @Nullable [] values;
    private double @Nullable [] activities;
    private double @Nullable [] duals;
    private double @Nullable [] reducedCosts;
    private double @Nullable [] farkas;
    private double @Nullable [] ray;
    private @Nullable Basis basis;
    private long iterations;
    private long nodes;
    private List<Progress> history = List.of();

    private Builder(Status status) {
      this.status = status;
    }

    /** Sets the status. */
    public Builder status(Status status) {
      this.status = status;
      return this;
    }

    /** Sets what stopped the solve. */
    public Builder limit(Limit limit) {
      this.limit = limit;
      return this;
    }

    /** Sets the problem whose variables and constraints the solution answers for. */
    public Builder problem(LinearProgram program) {
      columnKeys = program.columnKeys;
      rowKeys = program.rowKeys;
      return this;
    }

    /** Sets the values, and from them the activities and the objective. */
    public Builder values(LinearProgram program, double[] values) {
      return values(program, values, new double[program.rowCount()]);
    }

    /** Does the same, and overwrites an array with the activities instead of making one. */
    public Builder values(LinearProgram program, double[] values, double[] sums) {
      Arrays.fill(sums, 0);
      objective = program.objectiveConstant();
      for (int column = 0; column < values.length; column++) {
        double value = values[column];
        if (value != 0) {
          objective += program.cost(column) * value;
          int end = program.columnStart(column + 1);
          for (int entry = program.columnStart(column); entry < end; entry++) {
            sums[program.entryRow(entry)] += program.entryValue(entry) * value;
          }
        }
      }
      this.values = values;
      this.activities = sums;
      return problem(program);
    }

    /** Sets the objective, where it is more than the program's. Call it after {@link #values}. */
    public Builder objective(double objective) {
      this.objective = objective;
      return this;
    }

    /** Sets the duals, and from them the reduced costs. */
    public Builder duals(LinearProgram program, double[] duals) {
      double[] reduced = new double[program.columnCount()];
      for (int column = 0; column < reduced.length; column++) {
        double sum = program.cost(column);
        int end = program.columnStart(column + 1);
        for (int entry = program.columnStart(column); entry < end; entry++) {
          sum -= program.entryValue(entry) * duals[program.entryRow(entry)];
        }
        reduced[column] = sum;
      }
      return duals(duals, reduced);
    }

    /** Sets duals and reduced costs that are known already. */
    public Builder duals(double[] duals, double[] reducedCosts) {
      this.duals = duals;
      this.reducedCosts = reducedCosts;
      return this;
    }

    /** Sets the basis. */
    public Builder basis(Basis basis) {
      this.basis = basis;
      return this;
    }

    /** Sets the proof of infeasibility. */
    public Builder farkas(double[] farkas) {
      this.farkas = farkas;
      return this;
    }

    /** Sets the proof of unboundedness. */
    public Builder ray(double[] ray) {
      this.ray = ray;
      return this;
    }

    /** Sets the number of simplex iterations. */
    public Builder iterations(long iterations) {
      this.iterations = iterations;
      return this;
    }

    /** Sets the number of branch-and-bound nodes. */
    public Builder nodes(long nodes) {
      this.nodes = nodes;
      return this;
    }

    /** Sets the objective that no feasible point can beat. */
    public Builder bound(double bound) {
      this.bound = bound;
      return this;
    }

    /** Sets the course of the search. */
    public Builder history(List<Progress> history) {
      this.history = List.copyOf(history);
      return this;
    }

    /** Returns the solution. */
    public Solution build() {
      return new Solution(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(status);
      copy.limit = limit;
      copy.columnKeys = columnKeys;
      copy.rowKeys = rowKeys;
      copy.objective = objective;
      copy.bound = bound;
      copy.values = values;
      copy.activities = activities;
      copy.duals = duals;
      copy.reducedCosts = reducedCosts;
      copy.farkas = farkas;
      copy.ray = ray;
      copy.basis = basis;
      copy.iterations = iterations;
      copy.nodes = nodes;
      copy.history = history;
      return copy;
    }
  }
}
