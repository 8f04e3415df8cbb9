package lpm.lang.plan;

import java.util.List;
import java.util.function.Supplier;
import lpm.lang.store.TupleSet;
import lpm.lang.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A place where a loop looks a tuple up in something sparse: a parameter that mostly has its
 * default, a membership test, or a slice. The lookup misses unless the tuple is one of the hits.
 *
 * @param node the reference, the membership test or the entry
 * @param tuple what is looked up, with null for a component that may be anything
 * @param density an estimate of the share of lookups that hit
 */
record Probe(Object node, List<@Nullable Expr> tuple, Supplier<TupleSet> hits, double density) {}
