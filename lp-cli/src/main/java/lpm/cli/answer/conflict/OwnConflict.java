package lpm.cli.answer.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lpm.cli.problem.LoadedProblem;
import lpm.core.analysis.Conflict;
import lpm.core.model.LinearProgram;
import lpm.lang.CompiledModel;
import lpm.lang.ModelMember;

/**
 * A conflict without the compiler's helpers.
 *
 * @param rows those that can be written out in the user's own names
 * @param sideConstraints the indices of those of a matrix file
 * @param rules the members of a model that the other rows and side constraints come from, each once
 */
public record OwnConflict(
    List<Conflict.Member> rows,
    List<Conflict.Member> bounds,
    List<Integer> sideConstraints,
    List<ModelMember> rules) {

  public static OwnConflict of(LoadedProblem problem, Conflict conflict) {
    CompiledModel model = problem.model().orElse(null);
    if (model == null) {
      return new OwnConflict(
          conflict.rows(), conflict.bounds(), conflict.sideConstraints(), List.of());
    }
    BitSet ownColumns = problem.variables().visible();
    BitSet plainRows = withoutHelpers(problem, ownColumns);
    int modelRows = model.problem().program().rowCount();
    List<Conflict.Member> rows = new ArrayList<>();
    Set<ModelMember> rules = new LinkedHashSet<>();
    for (Conflict.Member row : conflict.rows()) {
      // A relaxation has rows that the model does not know of. They are named after their rule.
      if (plainRows.get(row.index()) || row.index() >= modelRows) {
        rows.add(row);
      } else {
        rules.add(model.memberOfRow(row.index()));
      }
    }
    conflict.sideConstraints().forEach(index -> rules.add(model.memberOfSide(index)));
    List<Conflict.Member> bounds =
        conflict.bounds().stream().filter(bound -> ownColumns.get(bound.index())).toList();
    return new OwnConflict(rows, bounds, List.of(), List.copyOf(rules));
  }

  /** How many members it has: both sides of one row or column make one. */
  public int count() {
    long limits = indices(rows).count() + indices(bounds).count();
    return (int) limits + sideConstraints.size() + rules.size();
  }

  /** The names of its rows, and then of its rules. */
  public List<String> constraintNames(LoadedProblem problem) {
    return Stream.concat(
            indices(rows).mapToObj(problem.constraints()::name),
            rules.stream().map(ModelMember::name))
        .toList();
  }

  public static IntStream indices(List<Conflict.Member> members) {
    return members.stream().mapToInt(Conflict.Member::index).distinct();
  }

  private static BitSet withoutHelpers(LoadedProblem problem, BitSet ownColumns) {
    LinearProgram program = problem.program();
    BitSet rows = problem.constraints().visible();
    for (int column = ownColumns.nextClearBit(0);
        column < program.columnCount();
        column = ownColumns.nextClearBit(column + 1)) {
      int end = program.columnStart(column + 1);
      for (int entry = program.columnStart(column); entry < end; entry++) {
        rows.clear(program.entryRow(entry));
      }
    }
    return rows;
  }
}
