package lpm.io.solution;

import java.util.OptionalDouble;
import lpm.core.model.Basis;
import org.jspecify.annotations.Nullable;

/**
 * What a solution file says, in the order of a problem's columns and rows. None of it is checked.
 *
 * @param duals with lpm's signs: the change in the objective for one more unit of the row's bound
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of numbers, made for one caller.
public record SolutionFile(
    Claim claim,
    OptionalDouble objective,
    double @Nullable [] values,
    double @Nullable [] duals,
    @Nullable Basis basis) {}
