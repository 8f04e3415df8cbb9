package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.ZipFile;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.io.table.reading.Table;
import lpm.io.table.reading.TableFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedAnswersTest extends PowerModel {
  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "sol"})
  void twoAnswersAreComparedInEachForm(String form) {
    Path before = folder.resolve("a." + form);
    Path after = folder.resolve("b." + form);
    power("solve", "-o", before);
    power("solve", "--param", "cap[20?0]=7", "-o", after);
    assertThat(Lpm.run("diff", before, before).exit()).isZero();
    Lpm.Run run = Lpm.run("diff", before, after, "--json");
    assertThat(run.exit()).isEqualTo(1);
    Json changes = json(run);
    assertThat(changes.number("objective", "change")).isEqualTo(12);
    assertThat(changes.number("variables", "make[coal,2040]", "change")).isEqualTo(-3);
    if (!form.equals("sol")) {
      Json parts = changes.at("parts");
      assertThat(parts.keys().stream().mapToDouble(part -> parts.number(part, "change")).sum())
          .isEqualTo(12);
      assertThat(changes.list("beganToBind").toString()).contains("carbon[2030]", "carbon[2040]");
      assertThat(changes.list("ceasedToBind").toString()).contains("make[coal,2040]");
    }
  }

  @Test
  void anotherObjectiveGoesOutAndItsSolutionComesBack() {
    Path file = folder.resolve("clean.lp");
    Path solution = folder.resolve("clean.sol");
    power("compile", "--objective", "emissions", "-o", file);
    assertThat(Lpm.run("solve", file, "-o", solution).out()).contains("= 8 (minimum)");
    assertThat(power("solve", "--objective", "emissions", "--solution-in", solution).out())
        .contains("emissions = 8");
  }

  @Test
  void aDatabaseGetsATableForEachNameAndKeepsItsOthers() throws SQLException {
    Path file = folder.resolve("out.sqlite");
    power("solve", "-o", file);
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.execute("create table mine as select 7 as kept");
      power("solve", "--param", "demand[2040]=14", "-o", file);
      try (ResultSet row =
          sql.executeQuery(
              "select make.value, Summary.value, kept from make, Summary, mine"
                  + " where TECH = 'wind' and YEAR = 2040")) {
        assertThat(List.of(row.getDouble(1), row.getDouble(2), row.getDouble(3)))
            .containsExactly(4.0, 56.0, 7.0);
      }
    }
  }

  @Test
  void aWorkbookGivesDatesBackAsDates() throws IOException {
    List<String> labels = List.of("2030-05-01", "2030-05-01 13:00:00", "08:30", "2030-02-30");
    Path model =
        write(
            "m.lpm",
            "var x{{'"
                + String.join("','", labels)
                + "'}} >= 1; minimize z: sum{d in {'"
                + String.join("','", labels)
                + "'}} x[d];");
    Path file = folder.resolve("out.xlsx");
    assertThat(Lpm.run("solve", model, "-o", file).err()).isEmpty();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      byte[] sheet = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
      assertThat(new String(sheet, StandardCharsets.UTF_8))
          .contains("<v>47604", "2030-02-30")
          .doesNotContain("2030-05-01", "08:30");
    }
    Table table = TableFiles.read(file, null, any -> true, warning -> {}).get(0);
    for (int row = 0; row < labels.size(); row++) {
      assertThat(table.cell(row + 1, 0).content()).isEqualTo(labels.get(row));
    }
  }

  @Test
  void anAnswerForAnotherGoalCanBeVerified() {
    Path other = folder.resolve("other.json");
    power("solve", "--objective", "emissions", "-o", other);
    assertThat(power("verify", "--solution", other).exit()).isEqualTo(1);
    assertThat(power("verify", "--solution", other, "--objective", "emissions").exit()).isZero();
    Path ranked = folder.resolve("ranked.csv");
    power("solve", "--objective", "total,emissions", "-o", ranked);
    assertThat(power("verify", "--solution", ranked).exit()).isZero();
  }
}
