package lpm.io.solution;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.ProgramArrays;
import lpm.io.lp.LpSpelling;
import lpm.io.mps.MpsSpelling;
import lpm.io.text.NameIndex;
import lpm.io.text.Workers;
import lpm.io.write.Need;
import lpm.io.write.Rewrites;
import lpm.io.write.Spelling;
import lpm.io.write.SpeltNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row or a column by its own name, or by the name that it had in a file which lpm wrote.
 *
 * <p>A writer keeps every name that it can, so a respelt name is never another's own, and own names
 * can be tried first. The index of each spelling is made only when the ones before it have failed.
 */
final class NameMatcher {
  private final Names names;
  private final int count;
  private final List<Supplier<Names>> spellings = new ArrayList<>();
  private final List<NameIndex> indexes = new ArrayList<>();
  private int latest = -1;
  private @Nullable Boolean hasTilde;

  private NameMatcher(LinearProgram program, boolean areRows) {
    Names own = areRows ? program.rowNames() : program.columnNames();
    names = own;
    count = areRows ? program.rowCount() : program.columnCount();
    spellings.add(() -> own);
    Set<Need> usual = EnumSet.of(Need.NO_NAMES_LIKE_INFINITY);
    Set<Need> all = EnumSet.allOf(Need.class);
    for (Spelling spelling :
        List.of(
            new LpSpelling(usual),
            new MpsSpelling(usual, false),
            new LpSpelling(Set.of()),
            new LpSpelling(all),
            new MpsSpelling(all, false),
            new LpSpelling(Set.of(Need.PLAIN_NAMES)),
            new MpsSpelling(Set.of(Need.PLAIN_NAMES), false),
            new LpSpelling(Set.of(Need.NO_NAMES_LIKE_INFINITY, Need.NO_NAMES_LIKE_EXPONENTS)),
            new MpsSpelling(usual, true))) {
      spellings.add(() -> spelt(program, spelling, areRows));
    }
    // This is how CLP and glpsol read a name with spaces in fixed MPS.
    spellings.add(() -> index -> own.get(index).replace(" ", ""));
  }

  static NameMatcher ofRows(LinearProgram program) {
    return new NameMatcher(program, true);
  }

  static NameMatcher ofColumns(LinearProgram program) {
    return new NameMatcher(program, false);
  }

  /** Returns a program's names as a writer spells them. */
  static Names spelt(LinearProgram program, Spelling spelling, boolean areRows) {
    ProgramArrays arrays = ProgramArrays.sharing(program);
    Names own = areRows ? arrays.rowNames : arrays.columnNames;
    int count = areRows ? program.rowCount() : program.columnCount();
    IntUnaryOperator numbers = index -> areRows ? Rewrites.number(arrays, index) : index + 1;
    return SpeltNames.of(
        new SpeltNames.Originals(own, count, areRows, numbers), spelling, new Workers(1));
  }

  /** Returns the index, or {@link NameIndex#ABSENT}. */
  int find(String name) {
    if (latest + 1 < count && names.get(latest + 1).equals(name)) {
      return ++latest; // Most files are in order, and then no index is ever made.
    }
    for (int spelling = 0; spelling < spellings.size(); spelling++) {
      if (spelling == indexes.size()) {
        indexes.add(NameIndex.of(spellings.get(spelling).get(), count));
      }
      int found = indexes.get(spelling).find(name);
      if (found != NameIndex.ABSENT) {
        latest = found;
        return found;
      }
    }
    return NameIndex.ABSENT;
  }

  /** Tells whether some spelling of some name starts like those that writers add. */
  boolean mayStartWithTilde() {
    if (hasTilde == null) {
      hasTilde =
          IntStream.range(0, count)
              .mapToObj(names::get)
              .anyMatch(name -> name.startsWith("~") || name.startsWith("-"));
    }
    return hasTilde;
  }
}
