package lpm.lang.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lpm.lang.tree.Declaration;

/** Lists what data came from where, in the order of the model's declarations. */
public final class Provenance {
  private Provenance() {}

  /** Returns rows of a name, an amount and a file. */
  public static List<List<String>> of(SuppliedData data) {
    List<List<String>> rows = new ArrayList<>();
    for (Declaration declaration : data.model().declarations()) {
      String name = declaration.entity().name();
      SetData set = data.set(declaration.entity());
      if (set != null) {
        List<Records> blocks = new ArrayList<>();
        for (int block = 0; block < set.subscripts().size(); block++) {
          blocks.add(set.block(block));
        }
        countByFile(blocks)
            .forEach((file, count) -> rows.add(List.of(name, amount(count, "member"), file)));
      }
      ParameterRecords values = data.parameter(declaration.entity());
      if (values != null) {
        // Only a data file can give a default, and data files are read first.
        String withDefault = values.hasDefault() ? values.place().file() : "";
        countByFile(List.of(values))
            .forEach(
                (file, count) ->
                    rows.add(
                        List.of(
                            name,
                            amount(count, "value")
                                + (file.equals(withDefault) ? " and the default" : ""),
                            file)));
      }
    }
    return rows;
  }

  private static Map<String, Integer> countByFile(List<? extends Records> blocks) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Records block : blocks) {
      for (Records.Share share : block.shares()) {
        counts.merge(share.file(), share.count(), Integer::sum);
      }
    }
    return counts;
  }

  private static String amount(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
