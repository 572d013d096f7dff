package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles a {@code try}. Before: {@code try e with C x -> a}. After: {@code try e catch caught ->
 * let exception = original caught in if exception is C then (let x = exception in a) else throw
 * caught}.
 */
final class TryCompiler {
  private final Lowering lowering;
  private int depth;

  TryCompiler(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Whether the part that is being lowered stands in the body of a {@code try}. */
  boolean isInsideBody() {
    return depth > 0;
  }

  FlatCode compile(Core.Try e) {
    depth++;
    FlatCode body = lowering.operand(e.body());
    depth--;
    // The name of a handler that nobody has written tells a reader what it is for.
    Binder bound = e.handlers().get(0).binder();
    String name = lowering.notes.scaffolding().contains(bound) ? bound.simpleName() : "caught";
    Local caught = lowering.local(name, Representation.OBJECT);
    Local exception = lowering.local("exception", Representation.OBJECT);
    List<FlatCode> alternatives = new ArrayList<>();
    FlatCode otherwise = rethrown(FlatCode.read(caught));
    for (Core.Handler handler : e.handlers()) {
      Core.Operation guarded =
          Erasure.of(handler.body()) instanceof Core.Operation operation
                  && operation.constant() == Builtin.GUARD
              ? operation
              : null;
      FlatCode then =
          lowering
              .definitions()
              .let(
                  handler.binder(),
                  lowering.types.of(handler.caught().exception()),
                  FlatCode.read(exception),
                  () ->
                      guarded == null
                          ? lowering.operand(handler.body())
                          : PatternTests.when(
                              lowering.operand(guarded.operands().get(0)),
                              lowering.operand(guarded.operands().get(1))));
      List<JavaClass> classes = handler.caught().alternatives();
      if (guarded == null && classes.contains(JavaClass.of(Exception.class))) {
        otherwise = then;
        break;
      }
      FlatCode test =
          classes.stream()
              .map(
                  each ->
                      FlatCode.of(
                          new Op.IsInstance(each), Representation.BOOL, FlatCode.read(exception)))
              .reduce((first, second) -> FlatCode.choose(first, FlatCode.literal(true), second))
              .orElseThrow();
      alternatives.add(PatternTests.when(test, then));
    }
    boolean looksAtIt =
        !alternatives.isEmpty()
            || e.handlers().stream().anyMatch(handler -> lowering.usage.isUsed(handler.binder()));
    FlatCode handlers =
        !looksAtIt
            ? otherwise
            : FlatCode.bind(
                exception,
                FlatCode.of(
                    Op.Basic.ORIGINAL_EXCEPTION, Representation.OBJECT, FlatCode.read(caught)),
                lowering.outliner.firstOf(alternatives, otherwise));
    return FlatCode.of(
        new Op.Catch(caught),
        FlatCode.commonRepresentation(List.of(body, handlers)),
        body,
        lowering.outliner.fit(handlers));
  }

  /** A shared part that has failed must fail in the same way for the next copy that reads it. */
  FlatCode keepingFailure(Local cell, FlatCode fill) {
    Local caught = lowering.local("caught", Representation.OBJECT);
    FlatCode kept =
        FlatCode.of(
            Op.Basic.FAIL_CELL, Representation.OBJECT, FlatCode.read(cell), FlatCode.read(caught));
    return FlatCode.of(new Op.Catch(caught), Representation.OBJECT, fill, rethrown(kept));
  }

  private static FlatCode rethrown(FlatCode exception) {
    return FlatCode.of(new Op.Strict(Builtin.THROW), Representation.OBJECT, exception);
  }
}
