package lpm.lang;

import java.util.List;
import java.util.stream.IntStream;
import lpm.core.model.LinearProgram;
import lpm.io.Excerpt;
import lpm.io.ExcerptPicker;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.text.NamePattern;
import lpm.lang.front.fault.Suggestions;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.ModelTree;

/** Picks parts of a compiled model by name. A member brings the helper rows that state it. */
final class ModelExcerpt {
  private final CompiledModel model;
  private final ModelTree tree;
  private final LinearProgram program;
  private final ExcerptPicker picker;

  ModelExcerpt(CompiledModel model, ModelTree tree) {
    this.model = model;
    this.tree = tree;
    program = model.problem().program();
    picker = Excerpt.picking(model.problem());
  }

  Excerpt of(List<NamePattern> patterns) {
    for (NamePattern pattern : patterns) {
      boolean isObjective =
          !program.objectiveName().isEmpty() && pattern.picks(program.objectiveName());
      if (isObjective) {
        picker.objective();
      }
      if (pickRows(pattern) + pickSides(pattern) + pickColumns(pattern) == 0 && !isObjective) {
        throw new InputException(noMatch(pattern));
      }
    }
    return picker.excerpt();
  }

  private int pickRows(NamePattern pattern) {
    ModelGoals goals = new ModelGoals(model);
    int[] rows =
        candidates(model.constraints(), pattern)
            .filter(
                row ->
                    pattern.picks(program.rowName(row)) || picks(pattern, model.memberOfRow(row)))
            .toArray();
    for (int row : rows) {
      picker.row(row);
      Block block = model.constraintOf(row);
      if (block.isObjective() && !block.isHelper()) {
        picker.asObjective(row, goals.sense(row), goals.constant(row));
      }
    }
    return rows.length;
  }

  private int pickSides(NamePattern pattern) {
    int[] sides =
        IntStream.range(0, model.problem().sideConstraints().size())
            .filter(side -> picks(pattern, model.memberOfSide(side)))
            .toArray();
    IntStream.of(sides).forEach(picker::side);
    return sides.length;
  }

  private int pickColumns(NamePattern pattern) {
    int[] columns =
        candidates(model.variables(), pattern)
            .filter(column -> pattern.picks(program.columnName(column)))
            .toArray();
    IntStream.of(columns).forEach(picker::column);
    return columns.length;
  }

  private static boolean picks(NamePattern pattern, ModelMember member) {
    return pattern.matches(member.name()) || pattern.matches(member.declaration());
  }

  private static IntStream candidates(List<Block> blocks, NamePattern pattern) {
    return blocks.stream()
        .filter(block -> block.isHelper() || pattern.mayPickIn(block.name()))
        .flatMapToInt(block -> IntStream.range(block.start(), block.end()));
  }

  private Diagnostic noMatch(NamePattern pattern) {
    String stem = NamePattern.stem(pattern.toString().strip());
    Diagnostic error = ExcerptPicker.noMatch(pattern.toString());
    Declaration named = tree.find(stem);
    if (named == null) {
      return Suggestions.suggest(
          error, stem, tree.declarations().stream().map(each -> each.entity().name()).toList());
    }
    Entity entity = named.entity();
    error = error.withNote(entity.origin());
    if (named instanceof Declaration.LogicalConstraint) {
      return error.withNote("a rule that always holds, or that only sets bounds, makes no row");
    }
    if (named instanceof Declaration.DefinedVariable) {
      return error.withNote(
          "a defined variable has no column: its terms stand wherever it is used");
    }
    return entity.kind() == Entity.Kind.VARIABLE
        ? error.withNote("a member that no constraint or objective uses has no column")
        : error;
  }
}
