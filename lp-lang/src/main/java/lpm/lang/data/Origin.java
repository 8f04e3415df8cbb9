package lpm.lang.data;

import lpm.io.source.Place;

/** Where records came from. Each record keeps one long, whose meaning is the origin's own. */
public interface Origin {
  Place place(long position);
}
