package lpm.core.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Statuses at a byte each, which is a quarter of the room of references. */
@Internal
@SuppressWarnings("EnumOrdinal") // The number never leaves this class.
public final class StatusArray {
  private static final BasisStatus[] STATUSES = BasisStatus.values();

  private final byte[] places;

  /** Starts with one status throughout. */
  public StatusArray(int length, BasisStatus status) {
    places = new byte[length];
    Arrays.fill(places, (byte) status.ordinal());
  }

  StatusArray(BasisStatus[] statuses) {
    places = new byte[statuses.length];
    for (int index = 0; index < places.length; index++) {
      set(index, Objects.requireNonNull(statuses[index], "each column and row needs a status"));
    }
  }

  int length() {
    return places.length;
  }

  /** Returns the status at an index. */
  public BasisStatus get(int index) {
    return STATUSES[places[index]];
  }

  /** Changes the status at an index. */
  public void set(int index, BasisStatus status) {
    places[index] = (byte) status.ordinal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StatusArray array && Arrays.equals(places, array.places);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(places);
  }

  @Override
  public String toString() {
    return IntStream.range(0, places.length).mapToObj(this::get).toList().toString();
  }
}
