package lpm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  private static final Charset POLISH = Charset.forName("windows-1250");
  private static final String NAMED = "--encoding=windows-1250";
  private static final String ITEMS =
      "set I; param p{I}; for {i in I} printf '[%s]=%g\\n', i, p[i];";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Łódź, windows-1250, --encoding=cp1250",
    "Москва, KOI8-R, --encoding=koi8-r",
    "Вінниця, windows-1251, --encoding=windows-1251",
    "東京, Shift_JIS, --encoding=Shift_JIS",
    "crème, windows-1252, --seed=1"
  })
  void readsTablesAndData(String word, Charset charset, String option) throws IOException {
    Path model = Files.writeString(folder.resolve("m.lpm"), ITEMS);
    Path tables = Files.createDirectory(folder.resolve("tables"));
    Path csv = Files.writeString(tables.resolve("items.csv"), "I,p\n" + word + ",3\n", charset);
    String text = "param : I : p := '" + word + "' 3;";
    Path section = Files.writeString(folder.resolve("d.dat"), text, charset);
    for (Path data : new Path[] {csv, tables, section}) {
      assertThat(Lpm.run("solve", model, data, option).out()).contains("[" + word + "]=3");
    }
  }

  @Test
  void reachesWhatAModelNamesButNotWhatItWrote() throws IOException {
    write("part.lpm", "set A := {'Gdańsk'};");
    write("b.csv", "b\nŁódź\n");
    String text =
        """
        include "part.lpm"; set B; set C;
        table given IN "CSV" "b.csv": B <- [b];
        table saved{b in B} OUT "CSV" "@": b ~ c;
        table again IN "CSV" "@": C <- [c];
        printf{a in A, b in B, c in C} 'Poznań %s %s %s', a, b, c;
        """;
    Path model = write("m.lpm", text.replace("@", folder.resolve("c.csv").toString()));
    assertThat(Lpm.run("solve", model, NAMED).out()).contains("Poznań Gdańsk Łódź Łódź");
  }

  @Test
  void readsMatrixFilesAndLetsAMarkOverrule() throws IOException {
    String text = "Minimize\n z: Łódź\nSubject To\n c: Łódź >= 2\nEnd\n";
    Path file = write("a.lp", text);
    Path marked = Files.writeString(folder.resolve("b.lp"), "\ufeff" + text, UTF_8);
    assertThat(Lpm.run("solve", file, NAMED).out()).contains("Łódź");
    assertThat(Lpm.run("diff", file, marked, NAMED).exit()).isZero();
    assertThat(Lpm.run("diff", file, marked).exit()).isEqualTo(1);
    Path copy = folder.resolve("c.mps");
    Lpm.runWithInput(text.getBytes(POLISH), "convert", "-", copy, NAMED);
    assertThat(Lpm.run("diff", copy, marked).exit()).isZero();
  }

  @Test
  void aSweepDoesNotResumeInAnotherEncoding() throws IOException {
    Path model = write("m.lpm", "param p default 1; var x >= p; minimize z: x;");
    Path cases = write("cases.csv", "name,p\nŁódź,2\n");
    Path rows = folder.resolve("rows.csv");
    Lpm.run("sweep", model, "--scenarios", cases, "-o", rows, NAMED);
    assertThat(Files.readString(rows)).contains("Łódź");
    Lpm.run("sweep", model, "--vary=p=1,2", "-o", rows, NAMED);
    assertThat(Lpm.run("sweep", model, "--vary=p=1,2", "-o", rows, "--resume", NAMED).exit())
        .isZero();
    assertThat(Lpm.run("sweep", model, "--vary=p=1,2", "-o", rows, "--resume").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, m.lpm:3: error: this line is not UTF-8 text",
    "Klingon, `Klingon` is no known encoding",
    "'a b', `a b` is no known encoding"
  })
  void refusesAWrongName(String name, String message) throws IOException {
    Lpm.Run run = Lpm.run("check", write("m.lpm", "var x;\r\n\r# Łódź\n"), "--encoding", name);
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, POLISH);
  }

  @Test
  void reachesSolutionsAndBasesThatLpmDidNotWrite() throws IOException {
    Path file = write("a.lp", "Minimize\n z: Łódź\nSubject To\n Poznań: Łódź >= 2\nEnd\n");
    Path own = folder.resolve("own.csv");
    Lpm.run("solve", file, NAMED, "-o", own);
    Path typed = write("typed.csv", Files.readString(own).replace("\ufeff", ""));
    for (Path solution : new Path[] {own, typed, write("a.sol", "Łódź 2\n")}) {
      assertThat(Lpm.run("verify", file, NAMED, "--solution", solution).exit()).isZero();
      assertThat(Lpm.run("solve", file, NAMED, "--solution-in", solution).exit()).isZero();
    }
    assertThat(Lpm.run("diff", own, typed, NAMED).exit()).isZero();
    Path basis = write("a.bas", "NAME\n XL Łódź Poznań\nENDATA\n");
    assertThat(Lpm.run("solve", file, NAMED, "--basis-in", basis).err()).isEmpty();
  }

  @Test
  void reachesTheStandInForGlpsol() throws IOException {
    Path model = write("m.mod", "printf 'Łódź\\n'; end;");
    assertThat(Lpm.run("glpsol", "-m", model, "--encoding", "cp1250").out()).contains("Łódź");
  }
}
