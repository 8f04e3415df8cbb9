package lpm.lang.plan;

import java.util.function.Supplier;

/**
 * A place where a loop asks something that mostly has one answer: a parameter that mostly has its
 * default, a membership test, a slice, or an equation. For the usual answer the probe misses.
 *
 * @param node the reference, the test or the entry
 * @param density an estimate of the share of tuples for which it hits
 * @param lookup builds the index that gives the loop's positions at which it may hit
 */
record Probe(Object node, double density, Supplier<Plan.Lookup> lookup) {}
