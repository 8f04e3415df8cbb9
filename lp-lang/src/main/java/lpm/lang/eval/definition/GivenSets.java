package lpm.lang.eval.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.lang.data.SetData;
import lpm.lang.data.SetRecords;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.domain.DomainMembers;
import lpm.lang.eval.run.Frame;
import org.jspecify.annotations.Nullable;

/** The sets that data or a session gives to the members of one declaration, by key. */
final class GivenSets {
  /** Finds a member of a set that the declaration does not allow. */
  interface StrayFinder {
    @Nullable Diagnostic find(long key, TupleSet set, IntFunction<Place> places);
  }

  private final Map<Long, TupleSet> values = new LinkedHashMap<>();
  private final Map<Long, IntFunction<Place>> places = new HashMap<>();

  /** Checks the subscripts. Data whose domain has shrunk since it was checked is passed over. */
  GivenSets(DomainMembers members, @Nullable SetData data, @Nullable AssignedMembers assigned) {
    if (data != null) {
      takeData(data, members, assigned != null && assigned.isDataAdmitted());
    }
    if (assigned != null) {
      assigned.place(
          members,
          data == null ? null : data.subscripts(),
          (position, key) -> {
            values.put(key, assigned.set(position));
            places.put(key, member -> assigned.placeOf(members.layout().tuple(key)));
          });
      assigned.admitAll();
    }
  }

  private void takeData(SetData data, DomainMembers members, boolean hasShrunk) {
    Frame root = members.newRoot();
    List<Diagnostic> faults = new ArrayList<>();
    for (int block = 0; block < data.subscripts().size(); block++) {
      int[] subscripts = data.subscripts().tuple(block);
      SetRecords records = data.block(block);
      long key = members.find(subscripts, root);
      if (key >= 0) {
        values.put(key, new TupleSet(records.tuples()));
        places.put(key, records::place);
      } else if (!hasShrunk && !data.mayLapse(block) && faults.size() < GivenValues.MOST_FAULTS) {
        faults.add(
            members.outside(subscripts, members.whyOutside(subscripts, root), records.place()));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  Map<Long, TupleSet> values() {
    return values;
  }

  /** Raises the first stray member. */
  void check(StrayFinder finder) {
    values.forEach(
        (key, set) -> {
          Diagnostic stray = finder.find(key, set, Objects.requireNonNull(places.get(key)));
          if (stray != null) {
            throw new InputException(stray);
          }
        });
  }
}
