package lpm.lang.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.core.model.Names;
import lpm.lang.data.Symbols;
import lpm.lang.eval.linear.DeclarationRange;
import org.jspecify.annotations.Nullable;

/** The names of all rows or of all columns, such as {@code ship[Oslo,3]}, made when asked for. */
final class RangeNames implements Names {
  private static final int BUCKET_BITS = 5;

  private final Symbols symbols;
  private final DeclarationRange[] sections;
  private final int[] sectionAtBucket;
  private final @Nullable NamePieces[] spellings;

  /** The sections are in the program's order. */
  RangeNames(List<DeclarationRange> all, Symbols symbols) {
    List<DeclarationRange> filled = new ArrayList<>();
    for (DeclarationRange section : all) {
      if (section.end() > section.start()) {
        filled.add(section);
      }
    }
    this.symbols = symbols;
    this.sections = filled.toArray(new DeclarationRange[0]);
    this.spellings = new NamePieces[sections.length];
    int count = filled.isEmpty() ? 0 : sections[sections.length - 1].end();
    this.sectionAtBucket = new int[(count >> BUCKET_BITS) + 1];
    for (int number = sections.length - 1; number >= 0; number--) {
      int first = sections[number].start() >> BUCKET_BITS;
      Arrays.fill(sectionAtBucket, first, (sections[number].end() >> BUCKET_BITS) + 1, number);
    }
  }

  @Override
  public String get(int index) {
    DeclarationRange section = sections[sectionOf(index)];
    return symbols.member(section.name(), section.layout().tuple(section.key(index)));
  }

  @Override
  public int copyUtf8(int index, byte[] target, int offset) {
    int number = sectionOf(index);
    if (sections[number].layout().arity() == 0) {
      return Names.super.copyUtf8(index, target, offset);
    }
    NamePieces spelling = spelling(number);
    return spelling.isReady()
        ? spelling.copyUtf8(index - sections[number].start(), target, offset)
        : Names.super.copyUtf8(index, target, offset);
  }

  @Override
  public List<Family> families() {
    List<Family> families = new ArrayList<>();
    for (int number = 0; number < sections.length; number++) {
      DeclarationRange section = sections[number];
      NamePieces spelling = section.layout().arity() == 0 ? null : spelling(number);
      if (spelling != null && spelling.isReady() && spelling.isDistinct()) {
        families.add(
            new Family(
                section.start(),
                section.end(),
                section.name(),
                spelling.alphabet(),
                spelling.longest()));
      }
    }
    return families;
  }

  @Override
  public Names respelt(Family family, byte[] replacement) {
    return spelling(sectionOf(family.start())).respelt(replacement);
  }

  /** Threads may race to make a spelling. That is harmless, as its fields are final. */
  private NamePieces spelling(int number) {
    NamePieces spelling = spellings[number];
    if (spelling == null) {
      spelling = new NamePieces(sections[number], symbols);
      spellings[number] = spelling;
    }
    return spelling;
  }

  private int sectionOf(int index) {
    int number = sectionAtBucket[index >> BUCKET_BITS];
    while (index >= sections[number].end()) {
      number++;
    }
    return number;
  }
}
