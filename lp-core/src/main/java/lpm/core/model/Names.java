package lpm.core.model;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The names of a problem's rows, or of its columns.
 *
 * <p>Names are asked for by index, so that a compiler can make {@code ship[Oslo,Bergen]} on demand
 * instead of storing millions of strings. An implementation is immutable and safe for many threads.
 */
@Internal
public interface Names {
  /** Returns the name at a zero-based index. */
  String get(int index);

  /**
   * Copies a name as UTF-8 into {@code target}, from {@code offset} on. Writers call this, so an
   * implementation that holds bytes overrides it to avoid making a string.
   *
   * @return the offset after the name, or -1 if it may not fit; then call again with more room
   */
  default int copyUtf8(int index, byte[] target, int offset) {
    byte[] bytes = get(index).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > target.length - offset) {
      return -1;
    }
    System.arraycopy(bytes, 0, target, offset, bytes.length);
    return offset + bytes.length;
  }

  /**
   * Consecutive names of the form {@code stem[...]}. They all differ, and no other name starts with
   * the same stem and bracket, so a writer need not look at each one.
   *
   * @param stem ASCII letters, digits and underscores, starting with no digit
   * @param alphabet each character that may stand between the brackets, once
   * @param longest a bound on the length in bytes of a whole name
   */
  record Family(int start, int end, String stem, String alphabet, int longest) {}

  /** Returns the families that are known, in order. */
  default List<Family> families() {
    return List.of();
  }

  /**
   * Returns the names of one of the {@link #families}, counted from its first, with each byte b
   * exchanged for {@code replacement[b]}. Names that are made of pieces exchange those only once.
   */
  default Names respelt(Family family, byte[] replacement) {
    return member -> {
      byte[] name = get(family.start() + member).getBytes(StandardCharsets.UTF_8);
      for (int at = 0; at < name.length; at++) {
        name[at] = replacement[name[at] & 0xff];
      }
      return new String(name, StandardCharsets.UTF_8);
    };
  }

  /** Returns the names in a list, which is copied. */
  static Names of(List<String> names) {
    return List.copyOf(names)::get;
  }

  /** Returns names that count from one: {@code x1}, {@code x2} and so on for the prefix x. */
  static Names numbered(String prefix) {
    return index -> prefix + (index + 1);
  }
}
