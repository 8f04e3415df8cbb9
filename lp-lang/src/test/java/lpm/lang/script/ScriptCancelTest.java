package lpm.lang.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import lpm.core.model.SolverOptions;
import lpm.io.diagnostic.LimitException;
import lpm.lang.CompileOptions;
import lpm.lang.ModelOptions;
import lpm.lang.Script;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A cancel is reported as one, at whatever point it meets the script. */
class ScriptCancelTest {
  private final StringWriter out = new StringWriter();
  private final Script script =
      new Script(
          ModelOptions.defaults(),
          CompileOptions.defaults().withOutput(out),
          SolverOptions.defaults());

  @AfterEach
  void close() {
    script.close();
  }

  @Test
  void itEndsOneRunAndNotTheNext() throws IOException {
    script.cancel();
    assertIsInterrupted(() -> script.run("t.run", "print 1;"));
    script.run("t.run", "print 2;");
    assertThat(out).hasToString("2\n");
  }

  @Test
  void itEndsTheWorkThatIsLeftForTheEnd() throws IOException {
    script.run("t.lpm", "param p default 1; check {i in 1..1e7}: i >= p; let p := 0;");
    script.cancel();
    assertIsInterrupted(script::finish);
  }

  private static void assertIsInterrupted(ThrowingCallable work) {
    assertThatThrownBy(work)
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("the script was interrupted");
  }
}
