package lpm.lang.front.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Source;
import lpm.lang.ScriptedModels;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The scanner and the one-token prediction read a model just as ANTLR's own lexer and parser do.
 */
class GrammarTest {
  static List<String> models() throws IOException {
    List<String> models = new ArrayList<>();
    models.add("param p := 1..3 by .5e-1 & 'it''s' & \"\"\"\" /* # */ & 56.E+5 ** -2 ^ 2; # end");
    models.add("check if a then if b then c else d + 1 !in S or not forall{i in I} e && f || g;");
    models.add("subj to größe 'x' {I}: sum{i in I} a * b + min(c, d) - x[i].lb, >= -prod{J} -e;");
    models.add(
        "set set dimen 2, within setof{I} (a, b) cross 1..n union {} default if a then B else C;");
    models.add(
        "table t IN 'CSV' a & 'b' c: S <- [A, B], p ~ C; table u{I} OUT 'CSV', 'f': i, i + 1 ~ J;");
    models.add("for{I}: {printf{J}: 'a', b >> 'f'; for{K} display a, b;} include 'f'; solve;");
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("lpm.root"), "examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".lpm")).sorted().toList()) {
        models.add(Files.readString(file).split("(?m)^(data|end);", 2)[0]);
      }
    }
    return models;
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void givesTheParseTreesOfAntlr(String text) {
    var reference =
        new MathProgParser(new CommonTokenStream(new MathProgLexer(CharStreams.fromString(text))));
    reference.setErrorHandler(new BailErrorStrategy());
    reference.getInterpreter().setPredictionMode(PredictionMode.SLL);
    var source = new Source("m", text);
    List<Object> errors = new ArrayList<>();
    var parser =
        new StatementParser(new Tokens(source, new ModelScanner(source, errors::add)), errors::add);
    assertThat(trees(parser)).isNotEmpty().isEqualTo(trees(reference));
    assertThat(errors).isEmpty();
  }

  /** Half of the statements get a slip, which the grammar may well accept too. */
  @Test
  void plainStatementsAreReadAsTheGrammarReadsThem() {
    String[] slips =
        "* . .. = < > : ; , ( ) [ ] { ' e 1 /* # s.t. to less sum ! \u00a0 \u0301".split(" ", -1);
    var random = new Random(1);
    int read = 0;
    for (int seed = 0; seed < 4000; seed++) {
      var scripts = new ScriptedModels(seed);
      var text = new StringBuilder(seed % 5 == 0 ? scripts.variable("v") : scripts.row("c"));
      if (seed % 2 == 0) {
        int place = random.nextInt(text.length());
        text.replace(place, place + random.nextInt(2), slips[random.nextInt(slips.length)]);
      }
      var source = new Source("m", text.toString());
      var plain = new PlainStatements(source);
      Sentence sentence = plain.read(0);
      if (sentence != null) {
        List<Diagnostic> errors = new ArrayList<>();
        var tokens = new Tokens(source, new ModelScanner(source, error -> {}));
        var statement = new StatementParser(tokens, errors::add).statement();
        assertThat(sentence)
            .as(source.text())
            .isEqualTo(statement.accept(new SentenceBuilder(tokens)));
        assertThat(plain.semicolon()).isEqualTo(statement.stop.getStartIndex());
        assertThat(errors).isEmpty();
        read++;
      }
    }
    assertThat(read).isBetween(2000, 3500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "coeff", "cover", "from"})
  void wordsOfPhrasesAreNamesInPlainStatements(String word) {
    for (String form :
        List.of("var @ >= @;", "minimize @: @ + 2 * @[@];", "@: @ >= 1;", "s.t. @: -@ = (@);")) {
      var source = new Source("m", form.replace("@", word));
      var tokens = new Tokens(source, new ModelScanner(source, error -> {}));
      Sentence expected =
          new StatementParser(tokens, error -> {}).statement().accept(new SentenceBuilder(tokens));
      assertThat(new PlainStatements(source).read(0)).isEqualTo(expected);
    }
    assertThat(new PlainStatements(new Source("m", "var x >= 0 " + word + " c 1;")).read(0))
        .isNull();
  }

  private static List<String> trees(MathProgParser parser) {
    List<String> trees = new ArrayList<>();
    while (parser.getCurrentToken().getType() != Token.EOF) {
      trees.add(parser.statement().toStringTree(parser));
    }
    return trees;
  }
}
