package lpm.cli.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("peers")
class LatexTest {
  private static final String BEGIN = "\\begin{document}";
  private static final String END = "\\end{document}";

  @TempDir Path folder;

  /** The bodies of many documents go into the first, as each start of pdflatex is slow. */
  @Test
  void theLatexCompilesAndFitsThePage() throws IOException, InterruptedException {
    Path awkward = Files.writeString(folder.resolve("a_b&c.lpm"), Samples.AWKWARD_NAMES);
    String first = Lpm.run("steps", awkward, "--format=latex").out();
    StringBuilder document = new StringBuilder(first.substring(0, first.indexOf(END)));
    List<List<String>> variants =
        List.of(
            List.of("--start=big-m", "--rule=parametric", "--view=dictionary"),
            List.of("--method=dual", "--rule=lexicographic", "--view=tableau"));
    for (Samples.Sample sample : Samples.all()) {
      for (List<String> options : variants) {
        String next =
            Lpm.run(
                    "steps",
                    sample.file(),
                    "--format=latex",
                    options.get(0),
                    options.get(1),
                    options.get(2))
                .out();
        document.append(next, next.indexOf(BEGIN) + BEGIN.length(), next.indexOf(END));
      }
    }
    Files.writeString(folder.resolve("notes.tex"), document.append(END));
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "notes.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(latex.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(latex.waitFor()).as(log).isZero();
    assertThat(log).contains("Output written").doesNotContain("Overfull \\hbox");
  }
}
