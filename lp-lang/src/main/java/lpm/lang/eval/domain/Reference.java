package lpm.lang.eval.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.io.source.Span;
import lpm.lang.data.store.ProductLayout;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.compile.ExpressionCompiler;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.Tuple;
import lpm.lang.front.tree.Expr;
import lpm.lang.plan.Scope;

/**
 * Compiled subscripts, which give the key of a member. Where they are the dummies of a loop over
 * the very set that the domain names, the loop's position is the digit of the key, and nothing is
 * looked up or checked. The domain's condition is left to {@link DomainMembers#admit}.
 */
public final class Reference {
  /** A digit that is found by looking subscripts up in a set. */
  @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
  private record Search(TupleSet set, int[] slots, long stride) {}

  private final DomainMembers members;
  private final ErrorSite site;
  private final Tuple subscripts;
  private final int[] positionSlots;
  private final long[] strides;
  private final Search[] searches;
  private final boolean isOpen;

  // The commonest references are one or two positions and nothing else; the shape is that number.
  private final int shape;
  private final int firstSlot;
  private final int secondSlot;
  private final long firstStride;

  public Reference(
      DomainMembers members, List<Expr> exprs, Span span, ExpressionCompiler compiler) {
    this.members = members;
    this.site = compiler.site(span);
    this.subscripts = compiler.tuple(exprs);
    int[] slots = new int[exprs.size()];
    long[] knownStrides = new long[exprs.size()];
    int known = 0;
    List<Search> unknown = new ArrayList<>();
    if (members.layout() instanceof ProductLayout layout) {
      for (int number = 0; number < layout.factorCount(); number++) {
        ProductLayout.Factor factor = layout.factor(number);
        slots[known] = positionSlot(factor, exprs, compiler);
        if (slots[known] >= 0) {
          knownStrides[known++] = layout.stride(number);
        } else {
          unknown.add(new Search(factor.set(), slotsOf(factor), layout.stride(number)));
        }
      }
    }
    this.isOpen = !(members.layout() instanceof ProductLayout);
    this.positionSlots = Arrays.copyOf(slots, known);
    this.strides = Arrays.copyOf(knownStrides, known);
    this.searches = unknown.toArray(new Search[0]);
    this.shape = searches.length == 0 && known <= 2 ? known : 0;
    this.firstSlot = known > 0 ? slots[0] : 0;
    this.secondSlot = known > 1 ? slots[1] : 0;
    this.firstStride = known > 0 ? strides[0] : 0;
  }

  private static int positionSlot(
      ProductLayout.Factor factor, List<Expr> exprs, ExpressionCompiler compiler) {
    List<Expr> part = new ArrayList<>();
    for (int column : factor.columns()) {
      part.add(exprs.get(column));
    }
    Scope.Binding loop = compiler.scope().loopOver(factor.set(), part);
    return loop == null || !compiler.isPlanning()
        ? -1
        : compiler.frameLayout().positionSlot(loop.entry());
  }

  private int[] slotsOf(ProductLayout.Factor factor) {
    int[] slots = new int[factor.columns().length];
    for (int next = 0; next < slots.length; next++) {
      slots[next] = subscripts.slots()[factor.columns()[next]];
    }
    return slots;
  }

  public ErrorSite site() {
    return site;
  }

  public long key(Frame frame) {
    int[] slots = frame.slots;
    if (shape == 1) {
      return slots[firstSlot];
    }
    return shape == 2 ? slots[firstSlot] * firstStride + slots[secondSlot] : anyKey(frame);
  }

  private long anyKey(Frame frame) {
    int[] slots = frame.slots;
    long key = 0;
    for (int next = 0; next < positionSlots.length; next++) {
      key += slots[positionSlots[next]] * strides[next];
    }
    return searches.length == 0 && !isOpen ? key : search(frame, key);
  }

  /** The key of a member that meets the domain's condition too. */
  public long admittedKey(Frame frame) {
    long key = key(frame);
    members.admit(key, frame, site);
    return key;
  }

  private long search(Frame frame, long known) {
    subscripts.evaluate(frame);
    long key = known;
    for (Search search : searches) {
      int[] slots = search.slots();
      int digit =
          slots.length == 1
              ? search.set().find(frame.slots[slots[0]])
              : search.set().find(frame.gather(slots));
      if (digit < 0) {
        return members.keyOf(subscripts.copy(frame), frame, site);
      }
      key += digit * search.stride();
    }
    return isOpen ? members.keyOf(subscripts.copy(frame), frame, site) : key;
  }
}
