package dev.bimorph.backend.passes;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.ManifestFunction;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.core.tree.TypedPattern;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes the methods of {@code Optional} that take a function as a {@code case}. A recursion
 * through them then passes through no Java method, and so is as deep as its data.
 *
 * <pre>
 * before: node.next.flatMap (fun next -> LAST next)
 * after:  case node.next of Some next -> LAST next | None -> None
 * </pre>
 */
public final class OptionalChains implements Optimisation {
  private static final JavaClass OPTIONAL = JavaClass.of(Optional.class);

  /** The names by which the group's functions call themselves and each other. */
  private final Set<Binder> ownFunctions = new HashSet<>();

  public OptionalChains(TypedGroup group) {
    for (Binding member : group.bindings()) {
      ManifestFunction function = ManifestFunction.of(member.definition());
      if (function != null) {
        ownFunctions.add(member.binder());
        ownFunctions.addAll(function.ownNames());
      }
    }
  }

  @Override
  public boolean appliesTo(Core subterm) {
    if (!(subterm instanceof Core.Operation call
        && call.constant() instanceof Constant.Foreign java
        && java.member().owner().equals(OPTIONAL)
        && call.operands().size() == 2
        && call.operands().get(0).type().is(Head.OPTIONAL)
        && call.operands().stream().allMatch(operand -> operand.type().isSimple()))) {
      return false;
    }
    Type content = call.operands().get(0).type().part(0);
    Core function = call.operands().get(1);
    // Java also takes a function with a wider parameter or a narrower result, and a case does not.
    Type exact =
        switch (java.member().name()) {
          case "map" -> isWrittenHere(function) ? Type.arrow(content, call.type().part(0)) : null;
          case "flatMap" -> Type.arrow(content, call.type());
          case "filter" -> Type.arrow(content, Type.BOOL);
          case "or", "orElseGet" -> Type.arrow(Type.UNIT, call.type());
          default -> null;
        };
    return exact != null && TypeComparison.isSame(function.type(), exact);
  }

  /** Any other function may be Java's, whose null {@code map} must get unchecked. */
  private boolean isWrittenHere(Core function) {
    return function instanceof Core.Lambda
        || (Erasure.of(function) instanceof Core.Variable name
            && ownFunctions.contains(name.binder()));
  }

  @Override
  public Core rewrite(Core term) {
    Core inner = Cores.mapChildren(term, this::rewrite);
    if (!(inner instanceof Core.Operation call) || !appliesTo(call)) {
      return inner;
    }
    CoreFactory make = new CoreFactory(call.head());
    Core function = call.operands().get(1);
    return make.let(
        "optional",
        call.operands().get(0),
        optional ->
            function instanceof Core.Lambda
                ? asCase(make, call, optional, function)
                : make.let("function", function, name -> asCase(make, call, optional, name)));
  }

  private static Core asCase(CoreFactory make, Core.Operation call, Core optional, Core function) {
    String method = ((Constant.Foreign) call.constant()).member().name();
    boolean takesSupplier = method.equals("or") || method.equals("orElseGet");
    Core.Variable content = make.name("content", optional.type().part(0));
    Core applied = make.apply(function, takesSupplier ? make.literal(Unit.UNIT) : content);
    // A null from the function fails here, even if the case's consumer would accept one.
    Core checked = make.let("result", applied, result -> result);
    Core ifEmpty = takesSupplier ? checked : make.operation(Builtin.NONE, call.type());
    Core ifPresent =
        switch (method) {
          case "map" -> make.call(RuntimeMethod.OPTIONAL, call.type(), applied);
          case "flatMap" -> checked;
          case "filter" -> make.choose(applied, optional, ifEmpty);
          case "or" -> optional;
          default -> content;
        };
    Span span = make.span();
    TypedPattern name = typed(new Pattern.Name(span, content.binder()), content.type());
    Pattern some = new Pattern.Data(span, Builtin.SOME, List.of(name.pattern()));
    return new Core.Match(
        span,
        optional,
        List.of(
            new Core.Arm(typed(some, optional.type(), name), null, ifPresent),
            new Core.Arm(typed(new Pattern.Wildcard(span), optional.type()), null, ifEmpty)),
        call.type());
  }

  private static TypedPattern typed(Pattern pattern, Type type, TypedPattern... parts) {
    return new TypedPattern(pattern, List.of(), type, List.of(parts));
  }
}
