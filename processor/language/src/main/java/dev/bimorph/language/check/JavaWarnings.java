package dev.bimorph.language.check;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.Warning;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what Java allows but nobody means, in a checked core. */
public final class JavaWarnings {
  /** The methods that take an {@code Object} for a key, a value or an element. */
  private static final Set<String> LOOKUPS =
      Set.of(
          "get",
          "getOrDefault",
          "containsKey",
          "containsValue",
          "remove",
          "contains",
          "indexOf",
          "lastIndexOf");

  private final JavaClasses java;
  private final List<Warning> warnings = new ArrayList<>();

  private JavaWarnings(JavaClasses java) {
    this.java = java;
  }

  static boolean concerns(Symbol constant) {
    return constant instanceof Form.Try
        || (constant instanceof Constant.Foreign foreign
            && foreign.member().invocation() == JavaMember.Invocation.INSTANCE_METHOD
            && LOOKUPS.contains(foreign.member().name()));
  }

  public static List<Warning> in(TypedGroup core, Definition definition) {
    JavaWarnings search = new JavaWarnings(definition.java());
    core.bindings().forEach(binding -> Cores.forEach(binding.definition(), search::look));
    return search.warnings.stream()
        .filter(
            warning ->
                core.bindings().size() == 1
                    || definition.extent().contains(warning.span().outsideHelpers()))
        .distinct()
        .toList();
  }

  private void look(Core part) {
    if (part instanceof Core.Try attempt) {
      handlers(attempt.handlers());
    } else if (part instanceof Core.Operation call
        && call.operands().size() > 1
        && concerns(call.constant())) {
      lookup(
          ((Constant.Foreign) call.constant()).member(),
          call.operands().get(0).type(),
          call.operands().get(1));
    }
  }

  private void handlers(List<Core.Handler> handlers) {
    List<JavaClass> taken = new ArrayList<>();
    for (Core.Handler handler : handlers) {
      List<JavaClass> own = handler.caught().alternatives();
      if (own.stream()
          .allMatch(
              each ->
                  taken.stream()
                      .anyMatch(earlier -> isSubclass(Head.of(each), Head.of(earlier))))) {
        warnings.add(Warning.unreachableHandler(handler.caught().span()));
      }
      if (!(Erasure.of(handler.body()) instanceof Core.Operation body
          && body.constant() == Builtin.GUARD)) {
        taken.addAll(own);
      }
    }
  }

  private boolean isSubclass(Head sub, Head sup) {
    ClassDeclaration below = KnownClasses.behind(java, sub);
    ClassDeclaration above = KnownClasses.behind(java, sup);
    return below != null && above != null && Supertypes.isSubclass(below, above);
  }

  private void lookup(JavaMember member, Type receiver, Core argument) {
    MemberDeclaration declared = member.declaration();
    ClassDeclaration own = KnownClasses.behind(java, receiver.head());
    if (declared == null
        || own == null
        || receiver.head().hasWildcards()
        || !declared.parameters().get(0).is("java.lang.Object")) {
      return;
    }
    JavaType.Named map = Supertypes.as(own.ownType(), KnownClasses.named(java, Map.class));
    JavaType.Named seen =
        map != null
            ? map
            : Supertypes.as(own.ownType(), KnownClasses.named(java, Collection.class));
    boolean isValue = map != null && member.name().equals("containsValue");
    int index =
        seen == null || seen.isRaw()
            ? -1
            : own.parameters().indexOf(seen.arguments().get(isValue ? 1 : 0));
    if (index >= 0 && areApart(argument.type(), receiver.part(index))) {
      String role = map == null ? "element" : isValue ? "value" : "key";
      warnings.add(
          Warning.neverFound(
              argument.span(), member.spelling(), role, argument.type(), receiver.part(index)));
    }
  }

  /**
   * Two classes have no instance in common if neither extends the other, and one of them is final.
   */
  private boolean areApart(Type a, Type b) {
    ClassDeclaration first = KnownClasses.behind(java, a.head());
    ClassDeclaration second = KnownClasses.behind(java, b.head());
    return first != null
        && second != null
        && !isSubclass(a.head(), b.head())
        && !isSubclass(b.head(), a.head())
        && (first.name().isFinal() || second.name().isFinal());
  }
}
