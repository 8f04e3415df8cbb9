package lpm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpListsTheCommandsAndEachHasItsOwn() {
    assertThat(Lpm.run("--help").out()).contains("solve", "convert", "sweep");
    assertThat(Lpm.run("convert", "--help").out()).contains("Usage: lpm convert", "--for");
    assertThat(Lpm.run("--version").out()).startsWith("lpm ");
  }

  @Test
  void aMistakeOnTheCommandLineGetsOneMessageAndAHint() {
    assertThat(Lpm.run().exit()).isEqualTo(2);
    Lpm.Run command = Lpm.run("slove", "x.lp");
    assertThat(command.err()).contains("did you mean solve");
    Lpm.Run option = Lpm.run("solve", "x.lp", "--jsno");
    assertThat(option.err())
        .contains("error: unknown option: '--jsno'", "did you mean --json", "lpm solve --help");
    assertThat(option.exit()).isEqualTo(2);
  }

  @Test
  void theRehearsalForTheStartUpArchiveRunsToItsEnd() throws IOException {
    assertThat(Rehearsal.run()).isTrue();
  }

  @Test
  void theCommandReferenceIsCurrent() {
    assertThat(Lpm.ROOT.resolve("docs/commands.md")).content().isEqualTo(new Manual().reference());
  }
}
