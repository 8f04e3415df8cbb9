/** Solves one model for many scenarios, each from a neighbour's basis. */
@NullMarked
package lpm.cli.sweep;

import org.jspecify.annotations.NullMarked;
