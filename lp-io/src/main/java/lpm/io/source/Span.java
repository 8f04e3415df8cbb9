package lpm.io.source;

import lpm.io.diagnostic.Place;
import org.jspecify.annotations.Nullable;

/** The characters of a source from {@code start} up to, but not including, {@code end}. */
public record Span(Source source, int start, int end) {
  /** Returns the characters that the span covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the span from the start of this one to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** Returns whether these characters have AMPL's {@link Meaning}. */
  public boolean isAmpl() {
    return source.meaning() == Meaning.AMPL;
  }

  /** Returns {@code FILE:LINE}. */
  public String fileAndLine() {
    Place place = place();
    return place.file() + ":" + place.line();
  }

  /** Finds the span's line and column. */
  public Place place() {
    return source.place(start, end);
  }

  // A record's own versions of these take several milliseconds to link at their first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && source == that.source
        && start == that.start
        && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
