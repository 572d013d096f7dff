package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.calls.DefaultOverload;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.Misspelling;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Problem;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that a term of unknown type may have, to judge by all that is selected from it. */
final class UnknownReceiver {
  /** The classes that most often have a method which no record has. */
  private static final List<Class<?>> USUAL =
      List.of(
          String.class,
          List.class,
          BigDecimal.class,
          LocalDate.class,
          Optional.class,
          Map.class,
          Set.class,
          Duration.class,
          Integer.class);

  private final JavaClasses java;
  private final List<ReceiverChoice> selections;

  UnknownReceiver(JavaClasses java, List<ReceiverChoice> selections) {
    this.java = java;
    this.selections = selections;
  }

  static boolean hasMember(ClassDeclaration type, String label) {
    return type.field(label) != null
        || type.methods(label).stream().anyMatch(MemberDeclaration::hasReceiver);
  }

  /** Whether the class has all that is selected, and nothing is copied. */
  boolean fits(ClassDeclaration type) {
    return selections.stream()
        .allMatch(each -> each instanceof SelectionChoice && hasMember(type, each.labels.get(0)));
  }

  /**
   * The records with all the labels, as components if possible. One gives way to an imported class
   * if only that takes the arguments, as with {@code day.until(end, unit)}.
   */
  List<ClassDeclaration> records() {
    Set<String> selected = new HashSet<>();
    selections.forEach(each -> selected.addAll(each.labels));
    Function<ClassDeclaration, Long> components =
        record ->
            record.components().stream().filter(each -> selected.contains(each.name())).count();
    List<ClassDeclaration> fitting =
        java.recordsInScope().stream()
            .filter(
                record ->
                    components.apply(record) > 0
                        && selected.stream().allMatch(label -> hasMember(record, label))
                        && (takesArguments(record)
                            || imported().stream().noneMatch(this::takesArguments)))
            .toList();
    return DefaultOverload.prefer(
        DefaultOverload.prefer(
            fitting, record -> !SealedTypes.isForm(record) && !record.is("dev.bimorph.Pair")),
        record -> components.apply(record) == selected.size());
  }

  private boolean takesArguments(ClassDeclaration type) {
    return selections.stream()
        .filter(
            each -> each instanceof SelectionChoice && !type.methods(each.labels.get(0)).isEmpty())
        .allMatch(
            each ->
                type.methods(each.labels.get(0)).stream()
                    .anyMatch(method -> mayTake(method, each.written)));
  }

  /** Arguments beyond the method's own go to its result, which must then be a function. */
  private boolean mayTake(MemberDeclaration method, WrittenCall written) {
    return written.operands().size() <= method.arity() + (written.isUnit(1) ? 1 : 0)
        || method.has(MemberDeclaration.Trait.VARARGS)
        || method.result() instanceof JavaType.Variable
        || (method.result() instanceof JavaType.Named named
            && named.declaration().isMarkedFunctional());
  }

  /** The imported classes that fit. Imports with a {@code *} count only if no other does. */
  List<ClassDeclaration> imported() {
    for (boolean onDemand : List.of(false, true)) {
      List<ClassDeclaration> fitting =
          java.imported(onDemand).stream()
              .filter(type -> !type.isMarkedFunctional() && fits(type))
              .toList();
      if (!fitting.isEmpty()) {
        return fitting;
      }
    }
    return List.of();
  }

  /**
   * The one imported class that fits, or that of them which the others extend. Failing that, it is
   * one that the user's records hold: {@code LocalDate}, say, of the many with {@code plusDays}. Of
   * several such, it is the first of the {@link #USUAL} ones.
   */
  @Nullable ClassDeclaration importedClass() {
    List<ClassDeclaration> fitting = imported();
    ClassDeclaration top = topOf(fitting);
    if (top != null) {
      return top;
    }
    List<ClassDeclaration> held =
        DefaultOverload.prefer(
            fitting.stream().filter(this::isHeldByARecord).toList(),
            type -> selections.stream().allMatch(each -> each.couldUseResultIn(type)));
    top = topOf(held);
    return top != null ? top : usualOnes(java).filter(held::contains).findFirst().orElse(null);
  }

  static Stream<ClassDeclaration> usualOnes(JavaClasses java) {
    return USUAL.stream().map(usual -> java.find(JavaClass.of(usual))).filter(Objects::nonNull);
  }

  private static @Nullable ClassDeclaration topOf(List<ClassDeclaration> classes) {
    return classes.stream()
        .filter(top -> classes.stream().allMatch(each -> Supertypes.isSubclass(each, top)))
        .findAny()
        .orElse(null);
  }

  private boolean isHeldByARecord(ClassDeclaration type) {
    return java.recordsInScope().stream()
        .flatMap(record -> record.components().stream())
        .anyMatch(each -> each.result().mentions(part -> part.is(type.name().qualifiedName())));
  }

  /** The error if no record fits, but one would but for a label, which may be misspelt. */
  @Nullable Problem misspelling() {
    return records().isEmpty()
        ? Optional.ofNullable(misspelling(false)).orElseGet(() -> misspelling(true))
        : null;
  }

  private @Nullable Problem misspelling(boolean mayBeRenamed) {
    for (ClassDeclaration record : java.recordsInScope()) {
      List<String> components = record.components().stream().map(MemberDeclaration::name).toList();
      List<ReceiverChoice> unfit =
          selections.stream().filter(each -> !hasMember(record, each.labels.get(0))).toList();
      if (!unfit.isEmpty()
          && unfit.stream().allMatch(other -> other.labels.equals(unfit.get(0).labels))
          && (Misspelling.nearest(unfit.get(0).labels.get(0), components) != null
              || (mayBeRenamed && unfit.size() < selections.size() && !hasOnlyObjects(record)))) {
        return NameErrors.noSuchComponent(
                unfit.get(0).head, record.name(), unfit.get(0).labels.get(0), components)
            .problem();
      }
    }
    return null;
  }

  /** Whether the labels that a record has are only those that any object has. */
  private boolean hasOnlyObjects(ClassDeclaration record) {
    ClassDeclaration object = KnownClasses.named(java, Object.class);
    return selections.stream()
        .map(each -> each.labels.get(0))
        .noneMatch(label -> hasMember(record, label) && !hasMember(object, label));
  }
}
