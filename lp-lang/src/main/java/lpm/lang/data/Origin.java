package lpm.lang.data;

import lpm.io.source.Place;

/** Where records came from. Each record keeps one long, whose meaning is the origin's own. */
public interface Origin {
  /** The file's name, with the sheet or table if it holds several. */
  default String file() {
    return place(0).file();
  }

  Place place(long position);
}
