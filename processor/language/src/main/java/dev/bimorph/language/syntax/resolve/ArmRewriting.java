package dev.bimorph.language.syntax.resolve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves out of an arm's pattern what patterns cannot do.
 *
 * <p>Before: {@code (BigDecimal.ONE, (c : Circle)) -> e}, where {@code Circle} is no record. After:
 * {@code (x, Circle as y) when x == BigDecimal.ONE -> let c = asCircle y in e}.
 */
final class ArmRewriting {
  private final List<Surface> tests = new ArrayList<>();
  private final List<Surface.Local> names = new ArrayList<>();

  private ArmRewriting() {}

  static Surface.Arm of(Surface.Arm arm) {
    ArmRewriting moved = new ArmRewriting();
    WrittenPattern pattern = moved.from(arm.pattern());
    Surface guard = arm.guard() == null ? null : moved.underNames(arm.guard());
    for (Surface test : moved.tests) {
      guard =
          guard == null
              ? test
              : new Surface.Operation(test.span(), test.span(), Builtin.AND, List.of(test, guard));
    }
    return new Surface.Arm(pattern, guard, moved.underNames(arm.body()));
  }

  private Surface underNames(Surface term) {
    return names.isEmpty() ? term : new Surface.LetAll(term.span(), names, term);
  }

  private WrittenPattern from(WrittenPattern pattern) {
    Span span = pattern.span();
    if (pattern instanceof WrittenPattern.Compared compared) {
      Binder matched = Binder.local("matched");
      tests.add(
          new Surface.Operation(
              span,
              span,
              Builtin.EQ,
              List.of(new Surface.Bound(span, matched), compared.constant())));
      return new WrittenPattern.Variable(span, matched);
    } else if (pattern instanceof WrittenPattern.Converted test) {
      Binder matched = Binder.local(test.name().binder().name());
      names.add(
          new Surface.Local(
              test.name(),
              new Surface.Application(
                  span,
                  new Surface.Known(span, test.conversion()),
                  List.of(new Surface.Bound(span, matched)))));
      return new WrittenPattern.As(span, test.whole(), new WrittenPattern.Variable(span, matched));
    }
    return pattern instanceof WrittenPattern.Alternatives ? pattern : pattern.mapParts(this::from);
  }
}
