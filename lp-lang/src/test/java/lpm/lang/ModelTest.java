package lpm.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lpm.core.Solver;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.io.diagnostic.LimitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The front door: overrides, blocks, reports, and models that are long or large but honest. */
class ModelTest {
  private static final CompileOptions DEFAULTS = CompileOptions.defaults();
  private static final String SHIPPING =
      """
      set CITY;
      param days integer := 2;
      param label symbolic default 'none';
      param cost{CITY, 1..days} >= 0, default 1;
      var ship{CITY, d in 1..days} >= 0;
      minimize total: sum{c in CITY, d in 1..days} cost[c,d] * ship[c,d];
      s.t. need{d in 1..days}: sum{c in CITY} ship[c,d] >= d;
      solve;
      param spent := total;
      printf "%s %g", label, spent;
      data;
      set CITY := Oslo 'St, Paul';
      param cost := Oslo 1 3  'St, Paul' 1 4;
      """;

  private Texts texts;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    texts = new Texts(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "days|3|none 8",
        "label|a b|a b 5",
        "cost[Oslo,1]|9|none 6",
        "cost['St, Paul', 2]|0.5|none 4"
      })
  void anOverrideReplacesDataDefaultsAndFormulas(String name, String value, String printed)
      throws IOException {
    assertThat(texts.printed(SHIPPING, DEFAULTS.withParameter(name, value))).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "dys|3|the model has no parameter `dys`|help: did you mean `days`?",
        "CITY|3|`CITY` is not a parameter|",
        "days|many|`days` takes a number|",
        "cost|3|`cost` takes 2 subscripts, not 0|",
        "cost[Oslo,1|3|the closing `]` is missing|",
        "days|2.5|`days` is 2.5, but must be a whole number|note: `days` is declared at m.lpm:2:7",
        "cost[Oslo,3]|1|`cost[Oslo,3]` is outside the domain of `cost`|note: 3 is not in `1..days`, which is {1, 2}"
      })
  void aBadOverrideIsExplained(String name, String value, String cause, String note) {
    assertThat(texts.outcome(texts.read(SHIPPING), DEFAULTS.withParameter(name, value)))
        .isEqualTo(
            "error: cannot set "
                + name
                + "="
                + value
                + ": "
                + cause
                + (note == null ? "" : "\n  = " + note));
  }

  @Test
  void displayShowsWhatIsOverridden() throws IOException {
    CompileOptions options =
        DEFAULTS.withParameter("n", "3").withParameter("q[2]", "5").withParameter("q[3]", "6");
    assertThat(texts.printed("param n; param q{1..3}; display n, q; data; param q 3 1;", options))
        .endsWith("n = 3\nq[3] = 6\nq[2] = 5\n");
  }

  @Test
  void theFilesAreAllThatIsRead() throws IOException {
    Path folder = texts.folder();
    Path part = Files.writeString(folder.resolve("part.mod"), "set S; param n;");
    Path values = Files.writeString(folder.resolve("values.txt"), "param n 1;");
    Path table = Files.writeString(folder.resolve("beside.csv"), "K\na\n");
    Model model =
        texts.read(
            """
            include 'part.mod'; table t IN 'CSV' 'beside.csv': S <- [K];
            data; include 'values.txt';
            """);
    assertThat(model.files()).containsExactly(folder.resolve("m.lpm"), part, values, table);
  }

  @Test
  void aMemberIsFoundByItsNameAndSubscripts() {
    CompiledModel compiled =
        texts
            .read(
                """
                set S := {'a b', 'c'}; var x{S, 1..2} >= 0; var idle{S};
                minimize cost: sum{s in S, t in 1..2} x[s,t];
                s.t. need{s in S, t in 1..2}: x[s,t] >= t;
                """)
            .compile(DEFAULTS);
    int column = compiled.variable("x").indexOf("a b", "2").orElseThrow();
    int row = compiled.constraint("need").indexOf("c", "1").orElseThrow();
    assertThat(compiled.program().columnName(column)).isEqualTo("x['a b',2]");
    assertThat(compiled.program().rowName(row)).isEqualTo("need[c,1]");
    assertThat(compiled.variable("x").indexOf("c", "3")).isEmpty();
    assertThat(compiled.variable("idle").indexOf("c")).isEmpty();
    assertThatThrownBy(() -> compiled.variable("need")).hasMessage("there is no variable need");
  }

  @Test
  void threadsCompileOneModelEachWithItsOwnValues() {
    Model model = texts.read(SHIPPING);
    List<Integer> rows =
        IntStream.range(1, 25)
            .parallel()
            .mapToObj(
                days ->
                    model.compile(DEFAULTS.withParameter("days", "" + days)).program().rowCount())
            .toList();
    assertThat(rows).isEqualTo(IntStream.range(1, 25).boxed().toList());
  }

  @Test
  void blocksLeadBackToTheModel() {
    CompiledModel compiled = texts.compile(SHIPPING);
    Block ship = compiled.variableOf(2);
    assertThat(ship.indexNames()).containsExactly("CITY", "d");
    assertThat(ship.labels(2)).containsExactly("St, Paul", "1");
    assertThat(compiled.program().columnName(2)).isEqualTo("ship['St, Paul',1]");
    assertThat(compiled.constraintOf(0).span().text()).isEqualTo("need");
    assertThatThrownBy(() -> compiled.constraintOf(2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void eachReportReadsItsOwnSolution() throws IOException {
    var output = new StringWriter();
    CompiledModel compiled = texts.read(SHIPPING).compile(DEFAULTS.withOutput(output));
    var solver = new Solver(compiled.program());
    compiled.report(solver.solve());
    solver.setRowBounds(0, 11, Double.POSITIVE_INFINITY);
    compiled.report(solver.solve());
    assertThat(output).hasToString("none 5none 35");
  }

  @Test
  void aSolutionOfASmallerProgramIsRefused() {
    Model model = texts.read(SHIPPING);
    var smaller = new Solver(model.compile(DEFAULTS.withParameter("days", "1")).program());
    assertThatThrownBy(() -> model.compile(DEFAULTS).report(smaller.solve()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void eachReportReadsTheTablesAfterSolveAgain() throws IOException {
    Path table = Files.writeString(texts.folder().resolve("t.csv"), "K,p\na,3\n");
    String model =
        "set S; param p{S}; solve; table t IN 'CSV' '%s': S <- [K], p; printf '%%d', p['a'];";
    var output = new StringWriter();
    CompiledModel compiled =
        texts.read(model.formatted(table)).compile(DEFAULTS.withOutput(output));
    compiled.report(new Solver(compiled.program()).solve());
    Files.writeString(table, "K,p\na,4\n");
    compiled.report(new Solver(compiled.program()).solve());
    assertThat(output).hasToString("34");
  }

  @Test
  void randomValuesDependOnTheSeedAndNotOnTheOrderOfReading() throws IOException {
    String model = "param p{i in 1..3} := Uniform01(); check{i in %s}: p[i] < 1; display p;";
    String forwards = texts.printed(model.formatted("1..3"), DEFAULTS);
    assertThat(texts.printed(model.formatted("{3,2}"), DEFAULTS)).isEqualTo(forwards);
    assertThat(texts.printed("/* moved */" + model.formatted("1..3"), DEFAULTS))
        .isEqualTo(forwards);
    assertThat(texts.printed(model.formatted("1..3"), DEFAULTS.withSeed(2))).isNotEqualTo(forwards);
  }

  /** Each domain is stored in another way: as a product, with listed pairs, or member by member. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "i in 1..9, j in 1..9, k in 1..9",
        "i in 1..9, j in 1..9, k in i..9",
        "i in 1..9, (j,k) in setof{n in 1..9} (n, i + 1)",
        "i in 1..999, j in i..999, k in 1..9: j - i = 1",
        "i in 1..1e6, j in 1..1e6, k in 1..9",
        "i in 1..1e9, j in 1..1e9, k in 1..1e9",
        "i in 1..9, j in 1..9, k in 1..9 + 1 / (9 - i)"
      })
  void anyDomainGivesTheSameColumnsAndNames(String domain) {
    String model =
        "param p{%s} := i + k; var x{%s} <= p[i,j,k];".formatted(domain, domain)
            + "s.t. c{n in {5, 2, 3}}: p[n, n + 1, n + 1] * x[n, n + 1, n + 1] >= 1;";
    LinearProgram program = texts.compile(model).program();
    assertThat(Texts.exactly(program))
        .endsWith("x[5,6,6] 0.0 0:11.0\nx[2,3,3] 0.0 1:5.0\nx[3,4,4] 0.0 2:7.0\n");
    assertThat(program.columnUpper(1)).isEqualTo(5);
    assertBytesMatch(program.columnNames(), program.columnCount());
  }

  @Test
  void namesAsBytesEqualNamesAsStrings() {
    String model =
        """
        set A := {'é', 'a b', 1.5, '7'}; set B{a in A} := 1..length(a) * 30;
        var x{a in A, 1..50, B[a]}; var alone;
        s.t. c{a in A, n in 1..50, b in B[a]: b mod 7 > 0}: x[a,n,b] >= alone;
        """;
    LinearProgram program = texts.compile(model).program();
    assertBytesMatch(program.rowNames(), program.rowCount());
    assertBytesMatch(program.columnNames(), program.columnCount());
    assertThat(program.rowNames().copyUtf8(0, new byte[5], 0)).isEqualTo(-1);
  }

  @Test
  void numbersThatAreSpeltAlikeAreNoFamily() {
    String model = "set S := {0.3, %s}; var x{S}; s.t. c{s in S}: x[s] >= 0;";
    assertThat(texts.compile(model.formatted("0.1 + 0.2")).program().rowNames().families())
        .isEmpty();
    assertThat(texts.compile(model.formatted("12")).program().rowNames().families())
        .containsExactly(new Names.Family(0, 2, "c", ".0123", 6));
  }

  private static void assertBytesMatch(Names names, int count) {
    byte[] bytes = new byte[100];
    for (int index = 0; index < count; index++) {
      int end = names.copyUtf8(index, bytes, 3);
      assertThat(new String(bytes, 3, end - 3, StandardCharsets.UTF_8)).isEqualTo(names.get(index));
    }
  }

  @Test
  void definitionsRecurseAHundredThousandDeep() throws IOException {
    String model =
        """
        param p{n in 0..100000} := if n = 0 then 0 else p[n - 1] + 2;
        set S{n in 0..100000} := if n = 0 then {1} else S[n - 1];
        printf "%d %d", p[100000], card(S[100000]);
        """;
    assertThat(texts.printed(model, DEFAULTS)).isEqualTo("200000 1");
  }

  /** A hidden member must be merged with the same member written out, wherever the two stand. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 * @ + x[1] <= 1",
        "x[1] <= @ / 2",
        "-@ - x[2] + 1 = 0",
        "(sum{i in 1..2} @) + x[1] >= 0",
        "sum{i in 1..2} (x[i] + 3 * @) >= 0",
        "0 <= (if 1 then 2 * @ else x[2]) + x[1] <= 4"
      })
  void aDefinedVariableEqualsItsFormWrittenOut(String constraint) {
    String model =
        "var x{1..2}; var d = x[1] + x[2] + 5; s.t. first: sum{i in 1..2} x[i] = 0; s.t. c: %s;";
    String written = model.formatted(constraint.replace("@", "(x[1] + x[2] + 5)"));
    assertThat(
            Texts.exactly(texts.compile(model.formatted(constraint.replace("@", "d"))).program()))
        .isEqualTo(Texts.exactly(texts.compile(written).program()));
  }

  @Test
  void aRecurrenceOfDefinedVariablesIsNotExponential() {
    String model =
        "var x; var f{n in 1..70} = if n <= 2 then x else f[n-1] + f[n-2]; s.t. c: f[70] <= 1;";
    assertThat(texts.compile(model).program().entryValue(0)).isEqualTo(190392490709135.0);
  }

  @Test
  void aLongWrittenSumMergesItsTermsLastFirst() {
    String terms =
        IntStream.range(0, 5_000)
            .mapToObj(n -> "x[" + n % 1000 + "]")
            .collect(Collectors.joining(" + "));
    LinearProgram program = texts.compile("var x{0..999}; minimize o: " + terms + ";").program();
    assertThat(program.columnName(0)).isEqualTo("x[999]");
    assertThat(program.cost(999)).isEqualTo(5);
  }

  @Test
  void aLimitIsToldFromAFault() {
    assertThatThrownBy(() -> texts.compile("printf{i in 1..1e15} '%d', i;"))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void anInterruptEndsALoopThatHasStarted() {
    Model model = texts.read("printf{i in 1..1e9} 'x';");
    var isFirst = new AtomicBoolean(true);
    Thread caller = Thread.currentThread();
    var output =
        new StringWriter() {
          @Override
          public void write(String text) {
            if (isFirst.getAndSet(false)) {
              caller.interrupt();
            }
          }
        };
    assertThatThrownBy(() -> model.compile(DEFAULTS.withOutput(output)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anInterruptEndsALongCompilation() {
    Model model = texts.read("check sum{i in 1..1e7, j in 1..1e3} i * j > 0;");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> model.compile(DEFAULTS)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
