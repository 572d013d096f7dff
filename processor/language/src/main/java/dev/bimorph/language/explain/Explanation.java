package dev.bimorph.language.explain;

import dev.bimorph.language.core.Binding;
import dev.bimorph.language.core.Core;
import dev.bimorph.language.core.Cores;
import dev.bimorph.language.core.Group;
import dev.bimorph.language.core.TypedGroup;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The types inside a definition, as its checked core has them. They all share their variables. */
public record Explanation(List<Part> parts, List<Recursion> recursions) {
  /** A sub-expression and its type. A whole comes before its parts. */
  public record Part(Span span, Type type) {}

  /** A recursive definition: the type of its body, and its calls. */
  public record Recursion(String name, Type body, List<Call> calls) {}

  /** A recursive call, and what the body's type variables are in it. */
  public record Call(Span span, Type type, Map<Type, Type> substitution) {}

  /** Explains what stands within {@code extent}, which is the source of one member of the group. */
  public static Explanation of(TypedGroup group, Binder definition, Span extent) {
    Explanation explanation = new Explanation(new ArrayList<>(), new ArrayList<>());
    Set<Binder> members = new HashSet<>();
    group.bindings().forEach(binding -> members.add(binding.binder()));
    for (Binding binding : group.bindings()) {
      if (binding.binder().equals(definition)) {
        if (members.size() > 1) {
          explanation.addRecursion(binding, group.bindings(), extent);
        }
        Cores.forEach(binding.definition(), part -> explanation.add(part, extent));
      }
    }
    return explanation;
  }

  private void add(Core part, Span extent) {
    // An argument at several conjuncts shows them all. Any other term shows its own type.
    if (!(part instanceof Core.Instance)) {
      parts.add(new Part(part.span(), part.type()));
    }
    if (part instanceof Core.Operation operation && !operation.head().equals(operation.span())) {
      parts.add(
          new Part(
              operation.head(),
              Type.arrows(Cores.typesOf(operation.operands()), operation.type())));
    }
    Group group =
        part instanceof Core.Rec rec
            ? rec.group()
            : part instanceof Core.LetRec let ? let.group() : null;
    if (group != null) {
      group.members().forEach(member -> addRecursion(member, group.members(), extent));
    }
  }

  private void addRecursion(Binding member, List<Binding> group, Span extent) {
    if (!extent.contains(member.definition().span().outsideHelpers())) {
      return;
    }
    Type body = member.definition().type();
    List<Call> calls = new ArrayList<>();
    for (Binding caller : group) {
      addCalls(caller.definition(), member.binder(), body, calls);
    }
    if (!calls.isEmpty() || group.size() == 1) {
      recursions.add(new Recursion(member.binder().simpleName(), body, calls));
    }
  }

  private static void addCalls(Core term, Binder name, Type body, List<Call> calls) {
    if (term instanceof Core.Variable call && call.binder().equals(name)) {
      Map<Type, Type> images = new LinkedHashMap<>();
      match(body, call.type(), images);
      images
          .entrySet()
          .removeIf(e -> !e.getKey().is(Head.VARIABLE) || e.getKey().equals(e.getValue()));
      calls.add(new Call(call.span(), call.type(), images));
    }
    Cores.children(term).forEach(child -> addCalls(child, name, body, calls));
  }

  /**
   * The kernel has found the call to be an instance of the body, so this only reads the images off.
   */
  private static void match(Type general, Type instance, Map<Type, Type> images) {
    if (images.putIfAbsent(general, instance) != null) {
      return;
    }
    boolean alike =
        general.is(instance.head()) && general.parts().size() == instance.parts().size();
    for (int i = 0; i < general.parts().size() && (alike || general.hasConjuncts()); i++) {
      match(general.part(i), alike ? instance.part(i) : instance, images);
    }
  }
}
