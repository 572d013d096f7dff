package dev.bimorph.language.explain;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types inside a definition, as its checked core has them, in the letters of its own type. */
public final class InnerTypes {
  /** A recursive definition: the type of its body, and its calls. */
  public record Recursion(String name, String body, List<Call> calls) {}

  /**
   * A recursive call. {@code substitution} says what the body's variables are in it, and is "" if
   * they are themselves.
   */
  public record Call(Span span, String type, String substitution) {}

  private final Span extent;
  private final TypePrinter printer;
  private final PublishedVariables variables;
  private final List<Problem.Mark> parts = new ArrayList<>();
  private final List<Recursion> recursions = new ArrayList<>();
  private final Set<Binder> recursive = new HashSet<>();
  private final List<Span> recursiveCalls = new ArrayList<>();
  private final Set<List<Object>> placesTaken = new HashSet<>();

  /** Explains one member of a group. */
  public InnerTypes(TypedGroup group, Definition definition) {
    Binding own = group.bindingOf(definition.binder());
    Typing heading =
        group.published().stream()
            .filter(each -> each.definition().equals(definition.binder()))
            .findFirst()
            .orElseThrow()
            .typing();
    this.extent = definition.extent();
    this.printer = TypePrinter.after(heading);

    this.variables =
        new PublishedVariables(Rebindings.removedFrom(own.definition()), heading.type());
    group.bindings().forEach(member -> recursive.add(member.binder()));
    for (Binding binding : group.bindings()) {
      if (binding.binder().equals(own.binder()) || binding.binder().equals(definition.binder())) {
        if (group.bindings().size() > 1) {
          addRecursion(binding, group.bindings());
        }
        Cores.forEach(binding.definition(), this::add);
      }
    }
  }

  /**
   * Each sub-expression, binder and pattern, with its type as the label. A whole comes before its
   * parts.
   */
  public List<Problem.Mark> parts() {
    return parts;
  }

  public List<Recursion> recursions() {
    return recursions;
  }

  /** Where it uses a recursive name, be that its own or another member's. */
  public List<Span> calls() {
    return recursiveCalls;
  }

  private void add(Core part) {
    // An argument at several conjuncts shows them all. Any other term shows its own type.
    if (!(part instanceof Core.Instance)
        && !(part instanceof Core.Lambda open && open.parameter().is(Binder.Provenance.FREE))) {
      add(part.span(), asWritten(part));
    }
    if (part instanceof Core.Variable use && recursive.contains(use.binder())) {
      recursiveCalls.add(use.span());
    } else if (part instanceof Core.Operation operation) {
      add(operation.head(), Type.arrows(Cores.typesOf(operation.operands()), operation.type()));
    } else if (part instanceof Core.Lambda lambda) {
      add(lambda.parameter().place(), lambda.parameterType());
    } else if (part instanceof Core.Match match) {
      match.arms().forEach(arm -> add(arm.pattern()));
    } else if (part instanceof Core.Try attempt) {
      attempt.handlers().forEach(handler -> add(handler.binder().place(), handler.caught().type()));
    } else if (part instanceof Core.ObjectLiteral object) {
      object.slots().forEach(slot -> addSelf(slot, object));
    } else if (part instanceof Core.Update update) {
      addSelf(update.slot(), update);
    }
    List<Binding> bindings = CoreBindings.bindingsOf(part);
    bindings.forEach(binding -> add(binding.binder().place(), binding.definition().type()));
    if (CoreBindings.groupOf(part) != null) {
      bindings.forEach(member -> recursive.add(member.binder()));
      bindings.forEach(member -> addRecursion(member, bindings));
    }
  }

  /** The text of a stage in {@code xs |> map f} lacks its last argument, and so is a function. */
  private static Type asWritten(Core part) {
    Core last =
        part instanceof Core.Application call
            ? call.arguments().get(call.arguments().size() - 1)
            : null;
    return last != null
            && Erasure.of(last) instanceof Core.Variable piped
            && piped.binder().name().equals("_")
        ? Type.arrow(last.type(), part.type())
        : part.type();
  }

  /** What a pattern tells of type variables, such as {@code a = int}; or "". */
  static String equationsOf(TypedPattern pattern, Function<Type, String> print) {
    return Stream.concat(
            pattern.equations().stream()
                .map(each -> print.apply(each.variable()) + " = " + print.apply(each.type())),
            pattern.parts().stream().map(part -> equationsOf(part, print)))
        .filter(each -> !each.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private void addSelf(Core.Slot slot, Core object) {
    add(slot.self() == null ? null : slot.self().place(), object.type());
  }

  /** The wildcard of a fluent {@code otherwise} stands at that word, which has no type. */
  private void add(TypedPattern pattern) {
    if (pattern.pattern() instanceof Pattern.Wildcard wildcard
        && wildcard.span().text().equals("otherwise")) {
      return;
    }
    String equations = equationsOf(pattern, type -> printer.print(variables.asPublished(type)));
    add(
        pattern.pattern().span(),
        pattern.type(),
        equations.isEmpty() ? "" : ", where " + equations);
    if (pattern.pattern() instanceof Pattern.Name name) {
      add(name.binder().place(), pattern.type());
    }
    pattern.parts().forEach(this::add);
  }

  /** The first type for a stretch of text is that of the outermost expression there. */
  private void add(@Nullable Span span, Type type) {
    add(span, type, "");
  }

  private void add(@Nullable Span span, Type type, String note) {
    if (span != null
        && Dictionary.of(type) == null
        && span.start() < span.end()
        && placesTaken.add(List.of(span.origin(), span.start(), span.end()))) {
      parts.add(
          new Problem.Mark(
              span,
              printer.print(
                      withDistinctConjuncts(
                          variables.asPublished(GeneralUses.withoutDictionaries(type))))
                  + note));
    }
  }

  /** A core has one conjunct for each use of a parameter, and a heading only those that differ. */
  private static Type withDistinctConjuncts(Type type) {
    if (type.is(Head.ARROW) && type.has(Type.Feature.INTERSECTION)) {
      return Type.arrow(withDistinctConjuncts(type.part(0)), withDistinctConjuncts(type.part(1)));
    } else if (!type.is(Head.INTERSECTION)) {
      return type;
    }
    List<Type> distinct = new ArrayList<>();
    for (Type conjunct : type.conjuncts()) {
      if (distinct.stream().noneMatch(earlier -> TypeComparison.isSame(earlier, conjunct))) {
        distinct.add(conjunct);
      }
    }
    return distinct.size() == 1 ? distinct.get(0) : Type.intersection(distinct);
  }

  private void addRecursion(Binding member, List<Binding> group) {
    if (!extent.contains(member.definition().span().outsideHelpers())) {
      return;
    }
    Type body = member.definition().type();
    List<Call> calls = new ArrayList<>();
    for (Binding caller : group) {
      Cores.forEach(
          caller.definition(),
          part -> {
            if (part instanceof Core.Variable call && call.binder().equals(member.binder())) {
              Map<Type, Type> images = Substitutions.of(body, call.type());
              images
                  .entrySet()
                  .removeIf(image -> renamed(image.getKey()).equals(renamed(image.getValue())));
              calls.add(
                  new Call(
                      call.span(),
                      renamed(call.type()),
                      images.isEmpty() ? "" : Substitutions.print(images, this::renamed)));
            }
          });
    }
    if (!calls.isEmpty() || group.size() == 1) {
      recursions.add(new Recursion(member.binder().simpleName(), renamed(body), calls));
    }
  }

  private String renamed(Type type) {
    return printer.print(variables.renamed(type));
  }
}
