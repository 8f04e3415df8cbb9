package lpm.cli.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lpm.cli.problem.Group;

/** The labels that some members of a group have at one subscript: the axis of a grid or a chart. */
public final class Labels {
  private final List<String> distinct = new ArrayList<>();
  private final Map<String, Integer> codeOfLabel = new HashMap<>();
  private final int[] codes;

  private Labels(int memberCount) {
    this.codes = new int[memberCount];
  }

  /** One axis for each subscript of the group. */
  public static List<Labels> of(Group group, int[] members) {
    List<Labels> axes = new ArrayList<>();
    while (axes.size() < group.dimension()) {
      axes.add(new Labels(members.length));
    }
    for (int member = 0; member < members.length; member++) {
      List<String> labels = group.labels(members[member]);
      for (int position = 0; position < axes.size(); position++) {
        axes.get(position).put(member, labels.get(position));
      }
    }
    for (Labels axis : axes) {
      if (axis.isNumeric()) {
        axis.sortByNumber();
      }
    }
    return axes;
  }

  /** Each label once: ascending if all are whole numbers, and otherwise as first met. */
  public List<String> distinct() {
    return distinct;
  }

  /** Where in {@link #distinct} the label of the member at this place in the given array is. */
  public int code(int member) {
    return codes[member];
  }

  /** Whether every label is a whole number, such as a year. */
  public boolean isNumeric() {
    for (String label : distinct) {
      int start = label.startsWith("-") ? 1 : 0;
      int end = start;
      while (end < label.length() && label.charAt(end) >= '0' && label.charAt(end) <= '9') {
        end++;
      }
      if (end == start || end < label.length()) {
        return false;
      }
    }
    return true;
  }

  private void put(int member, String label) {
    Integer known = codeOfLabel.putIfAbsent(label, distinct.size());
    codes[member] = known == null ? distinct.size() : known;
    if (known == null) {
      distinct.add(label);
    }
  }

  private void sortByNumber() {
    distinct.sort(Comparator.comparingDouble(Double::parseDouble));
    int[] newCode = new int[distinct.size()];
    for (int code = 0; code < newCode.length; code++) {
      newCode[codeOfLabel.getOrDefault(distinct.get(code), code)] = code;
    }
    for (int member = 0; member < codes.length; member++) {
      codes[member] = newCode[codes[member]];
    }
  }
}
