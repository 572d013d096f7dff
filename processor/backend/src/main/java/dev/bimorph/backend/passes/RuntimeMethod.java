package dev.bimorph.backend.passes;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The Java methods that optimised code calls, each with its most general type. The kernel holds
 * every call to that type, as it does for any other constant.
 *
 * <p>{@code Walk<a>} is a list that is only walked through, {@code Items<a>} is Java's {@code List}
 * inside it, and {@code Groups<k, a>} is a map while {@code groupBy} builds it.
 */
enum RuntimeMethod {
  /** {@code a list -> Walk<a>}, for a parameter. */
  WALK_OF("Walk.of", (a, k) -> List.of(list(a), walk(a))),
  /** {@code a list -> string -> Walk<a>}, for a result of Java; the string names its source. */
  WALK_UNCHECKED("Walk.unchecked", (a, k) -> List.of(list(a), Type.STRING, walk(a))),
  WALK_VIEW("Walk.view", (a, k) -> List.of(list(a), Type.STRING, walk(a))),
  WALK_SNAPSHOT("Walk.snapshot", (a, k) -> List.of(list(a), Type.STRING, walk(a))),
  IS_LINKED("Walk.isLinked", (a, k) -> List.of(walk(a), Type.BOOL)),
  LINKED("Walk.linked", (a, k) -> List.of(walk(a), list(a))),
  ITEMS("Walk.items", (a, k) -> List.of(walk(a), items(a))),
  ITEM_COUNT("List.size", (a, k) -> List.of(items(a), Type.INT)),
  ITEM("List.get", (a, k) -> List.of(items(a), Type.INT, a)),
  LENGTH("Lists.size", (a, k) -> List.of(list(a), Type.INT)),
  ELEMENT("Lists.get", (a, k) -> List.of(list(a), Type.INT, a)),
  HAS_INDEX("Lists.hasIndex", (a, k) -> List.of(list(a), Type.INT, Type.BOOL)),
  TAKE("Lists.take", (a, k) -> List.of(list(a), Type.INT, list(a))),
  /** {@code a -> Optional<a>}, which is empty for Java's null. */
  OPTIONAL(
      "Ops.optional", /* acceptsNull= */ true, (a, k) -> List.of(a, Type.of(Head.OPTIONAL, a))),
  NO_GROUPS("Groups.start", (a, k) -> List.of(groups(k, a))),
  ADD_TO_GROUP("Groups.add", (a, k) -> List.of(groups(k, a), k, a, groups(k, a))),
  GROUPS_AS_MAP(
      "Groups.finish",
      (a, k) -> List.of(groups(k, a), Type.of(Head.of(JavaClass.of(Map.class)), k, list(a)))),
  MIN_INT("Math.min", (a, k) -> Collections.nCopies(3, Type.INT)),
  MAX_INT("Math.max", (a, k) -> Collections.nCopies(3, Type.INT)),
  MIN_LONG("Math.min", (a, k) -> Collections.nCopies(3, Type.of(Head.LONG))),
  MAX_LONG("Math.max", (a, k) -> Collections.nCopies(3, Type.of(Head.LONG)));

  @SuppressWarnings("ImmutableEnumChecker") // A closed type never changes.
  private final Constant.Foreign constant;

  RuntimeMethod(String name, BiFunction<Type, Type, List<Type>> signature) {
    this(name, /* acceptsNull= */ false, signature);
  }

  /**
   * {@code signature} gives the types of the parameters and then of the result, for two variables.
   */
  RuntimeMethod(String name, boolean acceptsNull, BiFunction<Type, Type, List<Type>> signature) {
    List<Type> types = signature.apply(Type.variable(), Type.variable());
    List<Type> parameters = types.subList(0, types.size() - 1);
    Type result = types.get(parameters.size());
    JavaClass owner = classNamed(name.substring(0, name.indexOf('.')));
    boolean hasReceiver = owner.simpleName().equals("List");

    this.constant =
        new Constant.Foreign(
            new JavaMember(
                hasReceiver
                    ? JavaMember.Invocation.INSTANCE_METHOD
                    : JavaMember.Invocation.STATIC_METHOD,
                owner,
                name.substring(name.indexOf('.') + 1),
                parameters.stream()
                    .map(RuntimeMethod::slot)
                    .map(slot -> new JavaSlot(slot.type(), slot.crossing(), acceptsNull))
                    .toList(),
                resultSlot(owner, result),
                Type.arrows(parameters, result),
                false,
                null,
                List.of()));
  }

  Constant.Foreign constant() {
    return constant;
  }

  static Type walk(Type element) {
    return Type.of(Head.of(classNamed("Walk")), element);
  }

  static Type items(Type element) {
    return Type.of(Head.of(classNamed("List")), element);
  }

  static Type groups(Type key, Type element) {
    return Type.of(Head.of(classNamed("Groups")), key, element);
  }

  private static Type list(Type element) {
    return Type.of(Head.LIST, element);
  }

  private static JavaClass classNamed(String name) {
    return switch (name) {
      case "List" -> JavaClass.of(List.class);
      case "Math" -> JavaClass.of(Math.class);
      default -> new JavaClass("dev.bimorph.runtime", List.of(name), true, true);
    };
  }

  /**
   * {@code Lists} gives what it finds in a list that may be Java's, and has checked it for null.
   */
  private static JavaSlot resultSlot(JavaClass owner, Type result) {
    if (owner.simpleName().equals("Lists") && !slot(result).type().isPrimitive()) {
      return JavaSlot.OBJECT.orNull();
    }
    return result.is(Head.LIST) ? JavaSlot.of(classNamed("ConsList")) : slot(result);
  }

  private static JavaSlot slot(Type type) {
    Representation held = Representation.of(type.head());
    if (held.isPrimitive()) {
      return JavaSlot.primitive(held.keyword());
    }
    JavaClass name =
        type.is(Head.STRING) || type.is(Head.OPTIONAL) ? held.javaClass() : type.head().javaClass();
    // A term's own list may stand for a walk.
    return name == null || name.equals(classNamed("Walk")) ? JavaSlot.OBJECT : JavaSlot.of(name);
  }
}
