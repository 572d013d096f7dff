package dev.bimorph.backend.passes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a call of Java can do. It may do anything unless it is known to be pure, which only these
 * are: a record's implicit members, and the methods of the JDK's value classes on other such
 * values.
 */
public record JavaEffects(JavaClasses java, PlainRecords records) {
  private static final String RUNTIME = "dev.bimorph.runtime";
  private static final Set<String> VALUE_PACKAGES = Set.of("java.math", "java.time");
  private static final Set<String> UTILITIES =
      Set.of(
          "java.lang.Math",
          "java.lang.StrictMath",
          "java.util.Objects",
          "java.util.Optional",
          "java.lang.Enum",
          "dev.bimorph.runtime.Bits",
          "dev.bimorph.runtime.JavaOperators");

  /** The members of those classes that read a clock, a random number or a system property. */
  private static final Set<String> IMPURE =
      Set.of(
          "now", "random", "systemDefault", "getInteger", "getLong", "getBoolean", "probablePrime");

  /** These pass their arguments on without calling them. */
  private static final Set<String> OF_ANY_TYPE =
      Set.of(
          "isPresent",
          "isEmpty",
          "get",
          "orElse",
          "of",
          "ofNullable",
          "empty",
          "isNull",
          "nonNull",
          "requireNonNullElse");

  Effects.Level of(JavaMember member) {
    Dictionary kind = Dictionary.named(member.owner().qualifiedName());
    if (kind != null) {
      // Only a bare order can be that of a class with its own compareTo.
      return kind == Dictionary.ORDER && member.invocation().hasReceiver()
          ? Effects.Level.ANY
          : Set.of("divide", "remainder").contains(member.name())
              ? Effects.Level.MAY_FAIL
              : Effects.Level.NONE;
    }
    boolean isPure =
        switch (member.invocation()) {
          case CONSTANT, CONVERSION, INSTANCE_FIELD -> true;
          case RECORD_CONSTRUCTOR -> isImplicit(member.owner(), PlainRecords.CONSTRUCTOR);
          case RECORD_COPY ->
              isImplicit(member.owner(), PlainRecords.CONSTRUCTOR)
                  && requireNonNull(member.declaration()).owner().components().stream()
                      .allMatch(each -> isImplicit(member.owner(), each.name()));
          default ->
              isAccessor(member) ? isImplicit(member.owner(), member.name()) : isOnValues(member);
        };
    boolean cannotFail =
        member.invocation() == JavaMember.Invocation.CONSTANT
            ? isOfValueClass(member)
            : isAccessor(member) && member.result().type().isPrimitive();
    return !isPure ? Effects.Level.ANY : cannotFail ? Effects.Level.NONE : Effects.Level.MAY_FAIL;
  }

  /**
   * Whether a member may run code that could tell which thread it is on. That includes the
   * initialiser of its class, which the caller's thread may even be in the middle of.
   */
  public boolean needsCallersThread(JavaMember member) {
    if (member.owner().packageName().equals(RUNTIME)) {
      // Maps and sets hash their keys, and Java's + prints an operand. The others see to the thread
      // themselves.
      String owner = member.owner().simpleName();
      return (Set.of("Maps", "Sets", "Groups").contains(owner) && !member.parameters().isEmpty())
          || (owner.equals("JavaOperators") && !takesOnlyValues(member));
    }
    return switch (member.invocation()) {
      case CONSTANT -> !member.name().equals("class") && hasInitialiser(member.owner());
      case RECORD_CONSTRUCTOR -> of(member) == Effects.Level.ANY || hasInitialiser(member.owner());
      // Any other without a declaration is a RuntimeMethod, or a cast between numbers.
      default ->
          (member.declaration() != null || member.isToString()) && of(member) == Effects.Level.ANY;
    };
  }

  /** Whether initialising a class may run code of the user's. */
  public boolean hasInitialiser(JavaClass name) {
    ClassDeclaration declaration = java.find(name);
    return declaration == null
        || declaration.withSupertypes().stream()
            .map(ClassDeclaration::name)
            .anyMatch(
                each ->
                    !each.packageName().startsWith("java.")
                        && !isImplicit(each, PlainRecords.INITIALISER));
  }

  /** Matching reads the components that a pattern looks at or names. */
  Effects.Level of(Pattern pattern) {
    Effects.Level level =
        pattern instanceof Pattern.Value
                || pattern instanceof Pattern.Name
                || pattern instanceof Pattern.Wildcard
            ? Effects.Level.NONE
            : Effects.Level.MAY_FAIL;
    for (int i = 0; i < pattern.parts().size(); i++) {
      Pattern part = pattern.parts().get(i);
      boolean runsCode =
          pattern instanceof Pattern.Foreign record
              && !(part instanceof Pattern.Wildcard)
              && !isImplicit(
                  record.deconstructor().owner(),
                  record.deconstructor().components().get(i).name());
      level = level.and(runsCode ? Effects.Level.ANY : of(part));
    }
    return level;
  }

  /**
   * Whether {@code equals}, {@code hashCode}, {@code compareTo} and {@code toString} run no code of
   * the user's on such values.
   */
  static boolean isInert(Type type) {
    return type.nodes().stream()
        .map(Type::head)
        .allMatch(
            head ->
                isValue(head)
                    || head.equals(Head.LIST)
                    || head.equals(Head.PRODUCT)
                    || head.equals(Head.SUM)
                    || head.equals(Head.OPTIONAL));
  }

  /** The same without {@code toString}, which is all that an enum can override. */
  public boolean comparesPurely(Type type) {
    JavaClass name = type.head().javaClass();
    ClassDeclaration declaration = name == null ? null : java.find(name);
    return isInert(type)
        || (declaration != null && declaration.sort() == ClassDeclaration.Sort.ENUM);
  }

  /**
   * Whether one of the JDK's value classes makes a value of its own from other such values, as in
   * {@code day.plusDays 1}. None of those gives null, unless a subclass can override it.
   */
  public static boolean neverGivesNull(JavaMember member) {
    Head result = member.type().after(member.parameters().size()).head();
    JavaClass made = result.equals(Head.STRING) ? JavaClass.of(String.class) : result.javaClass();
    return isValue(result)
        && member.owner().equals(made)
        && (member.owner().isFinal() || !member.invocation().hasReceiver())
        && !IMPURE.contains(member.name())
        && takesOnlyValues(member);
  }

  public static boolean isAccessor(JavaMember member) {
    MemberDeclaration declared = member.declaration();
    return declared != null
        && declared.hasReceiver()
        && member.parameters().size() == 1
        && declared.owner().components().stream()
            .anyMatch(each -> each.name().equals(member.name()));
  }

  public boolean isImplicit(JavaClass record, String member) {
    return record.packageName().equals("dev.bimorph") || records.isImplicit(record, member);
  }

  private boolean isOnValues(JavaMember member) {
    if (!isOfValueClass(member) || IMPURE.contains(member.name())) {
      return false;
    } else if (member.owner().packageName().equals("java.util")
        && OF_ANY_TYPE.contains(member.name())) {
      return true;
    }
    return takesOnlyValues(member);
  }

  private static boolean takesOnlyValues(JavaMember member) {
    return IntStream.range(0, member.parameters().size())
        .allMatch(i -> isInert(member.type().after(i).part(0)));
  }

  private static boolean isOfValueClass(JavaMember member) {
    String owner = member.owner().qualifiedName();
    return Boxes.scalarOf(owner) != null
        || UTILITIES.contains(owner)
        || isValue(Head.of(member.owner()));
  }

  private static boolean isValue(Head head) {
    JavaClass name = head.javaClass();
    return name == null
        ? Head.SCALARS.contains(head)
        : VALUE_PACKAGES.contains(name.packageName())
            && !Set.of("Clock", "InstantSource").contains(name.simpleName());
  }
}
