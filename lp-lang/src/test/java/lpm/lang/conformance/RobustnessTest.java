package lpm.lang.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.lang.Model;
import lpm.lang.ModelOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is very long, very deep, damaged, or saved another way. */
class RobustnessTest {
  private static final String ACCENTED =
      """
      set S; # Städte
      param p{S};
      printf "%s %g\\n", 'Malmö', p['Malmö'];
      data;
      param : S : p := Malmö 1.5
        Zürich 2;
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("m.lpm"), text);
  }

  private Run run(String text) throws IOException {
    return Run.compile(write(text), List.of(), true);
  }

  @Test
  void aSumOfAHundredThousandWrittenTermsWorks() throws IOException {
    Run run = run("var x; s.t. c: x" + " + x".repeat(99_999) + " <= 1;");
    assertThat(run.matrix()).startsWith("c: +100000 x in [-inf, 1]");
  }

  @Test
  void nestingWorksUpToItsLimit() throws IOException {
    assertThat(run("printf '%d', " + "(1 + ".repeat(1000) + "0" + ")".repeat(1000) + ";").printed())
        .isEqualTo("1000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check #(",
        "check #- ",
        "check #not ",
        "check #2^",
        "check #{",
        "check #if 1 then ",
        "#for{I} "
      })
  void deeperNestingMeetsTheLimit(String pattern) throws IOException {
    String[] parts = pattern.split("#", 2);
    Path model = write(parts[0] + parts[1].repeat(100_000));
    assertThatThrownBy(() -> Model.read(model, List.of(), ModelOptions.defaults()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("this is nested over 1000 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"display x;\n", "param;\n", "data; param q := 1;\n"})
  void errorsStopAtTheCap(String faulty) throws IOException {
    String errors = run("set S;" + faulty.repeat(100)).errors();
    assertThat(errors.split(": error: ")).hasSize(21);
    assertThat(errors).endsWith("= note: stopping after 20 errors\n");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, NFC, CRLF",
    "UTF-8, NFC, CR",
    "UTF-8, NFD, LF",
    "UTF-16, NFC, CRLF",
    "x-UTF-16LE-BOM, NFD, CRLF",
    "windows-1252, NFC, CRLF"
  })
  void readsAnyEncodingAndLineEnd(String charset, Normalizer.Form form, String lineEnd)
      throws IOException {
    int data = ACCENTED.indexOf("data;");
    String text =
        ACCENTED.substring(0, data) + Normalizer.normalize(ACCENTED.substring(data), form);
    text = text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Path model = Files.writeString(folder.resolve("m.lpm"), text, Charset.forName(charset));
    assertThat(Run.compile(model, List.of(), true).printed()).isEqualTo("Malmö 1.5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m.mod|param p;|param p 1; end;|m.mod:1:9",
        "m.mod|param p; end;|param p 1; # cut|d.dat:1:11",
        "m.mod|param p; data; param p 1;||m.mod:1:26",
        "m.mod|param p; include 'part'; end;|param p 1; include 'part'; end;|",
        "m.lpm|param p;|param p 1;|"
      })
  void aMissingEndIsAWarningUnlessTheModelIsLpm(
      String name, String model, String data, String place) throws IOException {
    Files.writeString(folder.resolve("part"), ";");
    Path file = Files.writeString(folder.resolve(name), model);
    List<Path> files =
        data == null ? List.of() : List.of(Files.writeString(folder.resolve("d.dat"), data));
    Run run = Run.compile(file, files, true);
    assertThat(run.errors()).isEmpty();
    assertThat(run.warnings().lines().filter(line -> line.contains("warning")).findAny())
        .isEqualTo(
            Optional.ofNullable(place)
                .map(at -> at + ": warning: this file has no `end;`, so it may be cut short"));
  }

  @Test
  void damagedModelsGiveAPlaceAndNeverCrash() throws IOException {
    List<Case> cases =
        CasesTest.all().stream()
            .filter(each -> each.sections().get("m.lpm").indexOf('$') < 0)
            .toList();
    var random = new Random(3);
    for (int trial = 0; trial < 1000; trial++) {
      var text = new StringBuilder(cases.get(random.nextInt(cases.size())).expected("m.lpm"));
      int at = random.nextInt(text.length());
      int from = random.nextInt(text.length());
      String piece = text.substring(from, Math.min(text.length(), from + random.nextInt(4)));
      text.replace(at, random.nextInt(10) == 0 ? text.length() : at + random.nextInt(4), piece);
      Path model = write(text.toString());
      try {
        Model.read(model, List.of(), ModelOptions.defaults());
      } catch (InputException failure) {
        assertThat(failure.diagnostics())
            .as("%s", text)
            .isNotEmpty()
            .allMatch(error -> error.place().line() > 0);
      } catch (RuntimeException crash) {
        throw new AssertionError(text.toString(), crash);
      }
    }
  }
}
