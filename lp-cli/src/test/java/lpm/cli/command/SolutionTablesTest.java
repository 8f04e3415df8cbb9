package lpm.cli.command;

import static lpm.cli.Models.HOSTILE;
import static lpm.cli.Models.SHIP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.cli.Models;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionTablesTest {
  @TempDir Path folder;

  @Test
  void oneCsvFileListsEverything() {
    Path file = folder.resolve("answer.CSV");
    Lpm.run("solve", Models.textbook("tableau"), "--ranges", "--solution", file);
    assertThat(file)
        .content()
        .startsWith("kind,name,value,dual,from,to\nobjective,z,2250,,,\nvariable,x1,125,0,0,10\n")
        .endsWith("constraint,c3,500,4,250,550\n");
  }

  @Test
  void aFolderHasAFileForEachDeclarationWithoutZeros() {
    Path results = folder.resolve("results");
    Lpm.run("solve", SHIP, "--solution", results);
    assertThat(results.toFile().list())
        .containsExactlyInAnyOrder("ship.csv", "stock.csv", "need.csv", "moved.csv");
    assertThat(results.resolve("ship.csv"))
        .hasContent(
            """
            PLANTS,TOWNS,value,reducedCost,lower,upper
            Oslo,Bodo,50,0,0,
            Oslo,Molde,300,0,0,
            Bergen,Bodo,275,0,0,
            Bergen,Alta,275,0,0,
            """);
  }

  @Test
  void aMatrixFileIsGroupedByItsNames() throws IOException {
    Path matrix =
        Files.writeString(
            folder.resolve("p.lp"),
            """
            Maximize
             x(a,1) + x(b,2) + y
            Subject To
             c: y <= 3
            Bounds
             x(a,1) <= 1
             x(b,2) <= 2
            End
            """);
    Lpm.run("solve", matrix, "--solution", folder);
    assertThat(folder.resolve("x.csv")).content().contains("index1,index2,value", "\nb,2,2,1,0,2");
    assertThat(folder.resolve("variables.csv")).content().contains("name,value", "\ny,3,0,0,");
  }

  @Test
  void aFolderOfResultsNeverReplacesData() throws IOException {
    Path model = Files.writeString(folder.resolve("m.lpm"), "param p; var x >= p; minimize z: x;");
    Path data = Files.writeString(folder.resolve("x.csv"), "p\n4\n");
    assertThat(Lpm.run("solve", model, data, "--solution", folder).err()).contains("also an input");
    assertThat(data).hasContent("p\n4\n");
  }

  @Test
  void aFormulaStaysTextInAWorkbookAndInCsv() throws IOException {
    Path file = folder.resolve("answer.xlsx");
    Lpm.run("solve", HOSTILE, "--solution", file, "--solution", folder);
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      assertThat(workbook.getSheets().map(Sheet::getName))
          .containsExactly("one", "two", "cap", "pair", "Summary");
      List<Row> rows = workbook.getFirstSheet().read();
      List<Cell> labels = rows.stream().map(row -> row.getCell(0)).toList();
      assertThat(labels).extracting(Cell::getType).containsOnly(CellType.STRING);
      assertThat(labels)
          .extracting(Cell::getText)
          .contains("S", "<script>window.hacked=1</script>", "=1+1", "007");
      assertThat(rows.get(2).getCell(1).asNumber()).isEqualByComparingTo("4");
    }
    assertThat(folder.resolve("one.csv")).content().contains("\n'=1+1,4,");
  }

  @Test
  void onlyJsonIsWrittenOfAnInfeasibleProblem() throws IOException {
    Path json = folder.resolve("a.json");
    Path table = folder.resolve("a.csv");
    Lpm.Run run =
        Lpm.run("solve", SHIP, "--param", "growth=2", "--solution", json, "--solution", table);
    assertThat(Json.parse(Files.readString(json)).text("status")).isEqualTo("infeasible");
    assertThat(table).doesNotExist();
    assertThat(run.err()).contains("a.csv: warning: not written");
  }
}
