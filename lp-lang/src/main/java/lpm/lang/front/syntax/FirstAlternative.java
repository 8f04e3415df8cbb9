package lpm.lang.front.syntax;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the first alternative that can start with the next token, or else the last, which is the
 * one that leaves a loop or skips an option.
 *
 * <p>The grammar is written so that this agrees with ANTLR's adaptive prediction, whose automata
 * take longer to build in a fresh JVM than a small model takes to solve. It also stops at the very
 * token that is wrong, which makes for exact messages.
 */
final class FirstAlternative extends ParserATNSimulator {
  /** By decision and token type, the alternative that was chosen before, or 0. */
  private final byte[] @Nullable [] chosen;

  FirstAlternative(Parser parser) {
    super(parser, parser.getATN(), parser.getInterpreter().decisionToDFA, null);
    chosen = new byte[atn.getNumberOfDecisions()][];
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    byte[] byToken = chosen[decision];
    if (byToken == null) {
      byToken = new byte[atn.maxTokenType - Token.EOF + 1];
      chosen[decision] = byToken;
    }
    int token = input.LA(1);
    if (byToken[token - Token.EOF] == 0) {
      byToken[token - Token.EOF] = (byte) choose(atn.getDecisionState(decision), token);
    }
    return byToken[token - Token.EOF];
  }

  private int choose(DecisionState state, int token) {
    int last = state.getNumberOfTransitions();
    for (int alternative = 1; alternative < last; alternative++) {
      if (atn.nextTokens(state.transition(alternative - 1).target).contains(token)) {
        return alternative;
      }
    }
    return last;
  }
}
