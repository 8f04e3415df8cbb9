package lpm.lang;

import lpm.core.model.Internal;
import lpm.io.source.Span;

/**
 * What one declaration cost to compile. A parameter whose formula has no loop of its own is mostly
 * charged to whatever reads it.
 *
 * @param name the declared name
 * @param span that name where it is declared
 * @param seconds the time spent on it, summed over all threads
 * @param tuples how many tuples its loops went through
 * @param rows how many rows it made
 * @param nonzeros how many nonzeros it made
 */
@Internal
public record ProfileEntry(
    String name, Span span, double seconds, long tuples, long rows, long nonzeros) {}
