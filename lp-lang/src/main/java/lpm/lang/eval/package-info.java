/**
 * Evaluates a model lazily. Other packages come in through {@link lpm.lang.eval.Environment} for
 * declarations and {@link lpm.lang.eval.Evaluator} for statements.
 *
 * <p>It has three parts. They are one package because each calls the others: compiling asks for the
 * values of sets, a value is found by running code, and code is compiled when it first runs.
 *
 * <ul>
 *   <li>{@code Compiler} and the other {@code *Compiler} classes turn expressions into {@code
 *       Code}, trees of small closures. {@code Loop} and {@code Level} run the planner's plans, and
 *       {@code Oracle} answers its questions.
 *   <li>A {@code Routine} deals out int slots, a {@code Frame} holds them for one run, and a {@code
 *       Worker} holds the frames of one thread.
 *   <li>Each declaration has a {@code Definition}, which keeps its values, and {@code Members},
 *       which gives its subscripts their keys.
 * </ul>
 */
@NullMarked
package lpm.lang.eval;

import org.jspecify.annotations.NullMarked;
