/** A linear program in matrix form, and its solver. */
// The modules that exports name are built later, and EJML's jars declare no modules.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module lpm.core {
  requires transitive ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires org.apache.commons.numbers.fraction;
  requires static org.jspecify;

  exports lpm.core;
  exports lpm.core.model;
  exports lpm.core.problem;
  exports lpm.core.analysis;
  exports lpm.core.analysis.goal;
  exports lpm.core.textbook;
  exports lpm.core.backend to
      lpm.io;
  exports lpm.core.check to
      lpm.io,
      lpm.lang,
      lpm.cli;
  exports lpm.core.rewrite to
      lpm.io,
      lpm.lang,
      lpm.cli;
  exports lpm.core.pipeline to
      lpm.io,
      lpm.cli;
}
