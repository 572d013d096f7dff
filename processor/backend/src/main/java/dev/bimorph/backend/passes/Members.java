package dev.bimorph.backend.passes;

import java.lang.String;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.Collections;
import java.util.List;

/** The Java methods that optimised code calls: those of the runtime, and of the JDK. */
final class Members {
  private static final JavaClass WALK =
      new JavaClass("dev.bimorph.runtime", List.of("Walk"), true, true);
  private static final JavaClass GROUPS =
      new JavaClass("dev.bimorph.runtime", List.of("Groups"), true, true);
  private static final JavaClass LIST = JavaClass.of(List.class);
  private static final JavaSlot INT =
      new JavaSlot(ErasedType.primitive("int"), Crossing.Same.VALUE);
  private static final JavaSlot ITEMS = new JavaSlot(ErasedType.of(LIST), Crossing.Same.VALUE);

  private Members() {}

  static Core call(
      CoreFactory make,
      JavaClass owner,
      String name,
      List<JavaSlot> parameters,
      JavaSlot result,
      Type type,
      Core... operands) {
    JavaMember.Invocation invocation =
        owner.equals(LIST)
            ? JavaMember.Invocation.INSTANCE_METHOD
            : JavaMember.Invocation.STATIC_METHOD;
    return make.operation(
        new Constant.Foreign(
            new JavaMember(
                invocation,
                owner,
                name,
                parameters,
                result,
                Type.arrows(Cores.typesOf(List.of(operands)), type),
                false,
                null,
                List.of())),
        type,
        operands);
  }

  private static Type walkOf(Core list) {
    return Type.of(Head.of(WALK), list.type().part(0));
  }

  static Core walkOfParameter(CoreFactory make, Core list) {
    return call(make, WALK, "of", List.of(JavaSlot.OBJECT), JavaSlot.TRUSTED, walkOf(list), list);
  }

  /**
   * Whether a term is a Java member whose result is a list that needs no conversion but its copy.
   */
  static boolean givesPlainList(Core term) {
    return term instanceof Core.Operation operation
        && operation.constant() instanceof Constant.Foreign java
        && java.member().result().crossing() instanceof Crossing.ListOf list
        && list.element() instanceof Crossing.Same;
  }

  /**
   * Such a member's result without that copy. {@code method} is that of {@code Walk} which takes
   * it.
   */
  static Core walkOfResult(CoreFactory make, Core.Operation operation, String method) {
    JavaMember member = ((Constant.Foreign) operation.constant()).member();
    Core uncopied =
        new Core.Operation(
            operation.span(),
            operation.head(),
            new Constant.Foreign(
                member.with(
                    member.parameters(),
                    new JavaSlot(member.result().type(), Crossing.Same.VALUE))),
            operation.operands(),
            operation.type());
    JavaSlot text = new JavaSlot(ErasedType.of(JavaClass.of(String.class)), Crossing.Same.VALUE);
    return call(
        new CoreFactory(operation.head()),
        WALK,
        method,
        List.of(JavaSlot.OBJECT, text),
        JavaSlot.TRUSTED,
        walkOf(operation),
        uncopied,
        make.literal(member.spelling()));
  }

  static Core isLinked(CoreFactory make, Core walk) {
    return call(
        make,
        WALK,
        "isLinked",
        List.of(JavaSlot.OBJECT),
        new JavaSlot(ErasedType.primitive("boolean"), Crossing.Same.VALUE),
        Type.BOOL,
        walk);
  }

  static Core linked(CoreFactory make, Core walk) {
    return call(
        make,
        WALK,
        "linked",
        List.of(JavaSlot.OBJECT),
        JavaSlot.TRUSTED,
        Type.of(Head.LIST, walk.type().part(0)),
        walk);
  }

  static Core items(CoreFactory make, Core walk) {
    return call(
        make,
        WALK,
        "items",
        List.of(JavaSlot.OBJECT),
        JavaSlot.TRUSTED,
        Type.of(Head.of(LIST), walk.type().part(0)),
        walk);
  }

  static Core size(CoreFactory make, Core items) {
    return call(make, LIST, "size", List.of(ITEMS), INT, Type.INT, items);
  }

  static Core get(CoreFactory make, Core items, Core index) {
    return call(
        make,
        LIST,
        "get",
        List.of(ITEMS, INT),
        JavaSlot.OBJECT,
        items.type().part(0),
        items,
        index);
  }

  /** The groups that will become a map of this type. */
  static Core noGroups(CoreFactory make, Type map) {
    return call(make, GROUPS, "start", List.of(), JavaSlot.TRUSTED, Type.of(Head.of(GROUPS), map));
  }

  static Core grouped(CoreFactory make, Core groups, Core key, Core element) {
    return call(
        make,
        GROUPS,
        "add",
        Collections.nCopies(3, JavaSlot.OBJECT),
        JavaSlot.TRUSTED,
        groups.type(),
        groups,
        key,
        element);
  }

  static Core asMap(CoreFactory make, Core groups) {
    return call(
        make,
        GROUPS,
        "finish",
        List.of(JavaSlot.OBJECT),
        JavaSlot.TRUSTED,
        groups.type().part(0),
        groups);
  }
}
