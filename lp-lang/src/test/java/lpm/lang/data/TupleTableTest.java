package lpm.lang.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TupleTableTest {
  /** Each run ascends for a while, which needs no index, and then adds and looks up at random. */
  @Test
  void behavesAsAMapFromTupleToPosition() {
    var random = new Random(5);
    for (int run = 0; run < 60; run++) {
      int dimension = run % 4;
      var table = new TupleTable(dimension);
      Map<List<Integer>, Integer> positions = new HashMap<>();
      int ascending = random.nextInt(100);
      for (int step = 0; step < 300; step++) {
        int[] tuple = random.ints(dimension, -3, 4).toArray();
        if (dimension > 0) {
          tuple[0] = step < ascending ? step : random.nextInt(100);
        }
        List<Integer> key = Arrays.stream(tuple).boxed().toList();
        if (step >= ascending && random.nextBoolean()) {
          assertThat(table.find(tuple)).isEqualTo(positions.getOrDefault(key, -1));
        } else {
          assertThat(table.add(tuple))
              .isEqualTo(positions.putIfAbsent(key, positions.size()) == null);
          assertThat(table.tuple(positions.get(key))).isEqualTo(tuple);
        }
      }
    }
  }
}
