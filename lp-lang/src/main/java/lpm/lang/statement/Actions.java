package lpm.lang.statement;

import java.io.IOException;
import java.io.Writer;
import lpm.lang.eval.Environment;
import lpm.lang.syntax.Sandbox;
import lpm.lang.tree.Statement;

/** Runs the statements on one side of solve. */
public final class Actions implements AutoCloseable {
  public Actions(Environment environment, Writer output, Sandbox sandbox) {}

  public void run(Statement.Action action) throws IOException {}

  public void commit() throws IOException {}

  @Override
  public void close() throws IOException {}
}
