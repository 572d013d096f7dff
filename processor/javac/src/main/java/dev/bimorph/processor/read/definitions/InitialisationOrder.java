package dev.bimorph.processor.read.definitions;

import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.messages.DefinitionErrors;
import dev.bimorph.processor.classes.Symbols;
import dev.bimorph.processor.read.fluent.EagerUses.FieldRead;
import dev.bimorph.processor.read.fluent.EagerUses.Initialiser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds an order in which Java can initialise classes whose fluent terms name each other.
 *
 * <p>Take {@code U { A = V.B.plus(1); D = lit(2); }} and {@code V { B = lit(1); C = U.D.plus(1);
 * }}. A term that calls a static method of {@code U} makes Java begin with {@code U}, and {@code V}
 * then finds {@code D} still null (JLS 12.4.2). Beginning with {@code V} works, so the generated
 * code does that first.
 */
public final class InitialisationOrder {
  /** Only the classes that read a field of another, since the rest cannot be part of a cycle. */
  private final Map<JavaClass, List<Initialiser>> classes = new HashMap<>();

  private final Map<JavaClass, List<JavaClass>> orders = new HashMap<>();

  private final ProcessingEnvironment environment;

  public InitialisationOrder(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** The supertypes that Java initialises before a class, in its order (JLS 12.4.2). */
  private List<JavaClass> supertypesOf(JavaClass owner) {
    TypeElement type = environment.getElementUtils().getTypeElement(owner.qualifiedName());
    List<TypeElement> found = new ArrayList<>();
    if (type != null && !type.getKind().isInterface()) {
      if (type.getSuperclass().getKind() == TypeKind.DECLARED) {
        found.add(Symbols.elementOf(type.getSuperclass()));
      }
      addInterfacesWithCode(type, found);
    }
    return found.stream().map(Symbols::classOf).toList();
  }

  private static void addInterfacesWithCode(TypeElement type, List<TypeElement> found) {
    for (TypeMirror mirror : type.getInterfaces()) {
      if (mirror.getKind() == TypeKind.DECLARED) {
        TypeElement above = Symbols.elementOf(mirror);
        addInterfacesWithCode(above, found);
        if (ElementFilter.methodsIn(above.getEnclosedElements()).stream()
            .anyMatch(
                method ->
                    Collections.disjoint(
                        method.getModifiers(), Set.of(Modifier.ABSTRACT, Modifier.STATIC)))) {
          found.add(above);
        }
      }
    }
  }

  public void add(JavaClass owner, List<Initialiser> initialisers) {
    orders.clear();
    if (readBy(initialisers).anyMatch(other -> !other.equals(owner))) {
      classes.put(owner, initialisers);
    }
  }

  private static Stream<JavaClass> readBy(List<Initialiser> initialisers) {
    return initialisers.stream().flatMap(field -> field.reads().stream()).map(FieldRead::owner);
  }

  /**
   * Adds to {@code first} the classes to initialise before a term runs, or refuses the term if no
   * order works.
   */
  public void prepareFor(Core term, List<JavaClass> first) {
    if (classes.isEmpty()) {
      return;
    }
    Cores.forEach(
        term,
        part -> {
          Constant constant =
              part instanceof Core.Operation call
                  ? call.constant()
                  : part instanceof Core.Primitive partial ? partial.constant() : null;
          if (constant instanceof Constant.Foreign java
              && !java.member().invocation().hasReceiver()) {
            List<JavaClass> order =
                orders.computeIfAbsent(java.member().owner(), owner -> before(owner, part.span()));
            order.stream().filter(other -> !first.contains(other)).forEach(first::add);
          }
        });
  }

  private List<JavaClass> before(JavaClass wanted, Span use) {
    List<JavaClass> first = new ArrayList<>();
    while (true) {
      FieldRead failure = new Simulation().failureOf(first, wanted);
      if (failure == null) {
        return first;
      }
      first.add(
          reachableFrom(wanted).stream()
              .filter(
                  start -> {
                    Simulation run = new Simulation();
                    return run.failureOf(first, start) == null
                        && run.started.contains(failure.owner())
                        && !first.contains(start);
                  })
              .findFirst()
              .orElseThrow(
                  () ->
                      DefinitionErrors.cannotBeInitialised(
                          use, wanted, failure.field().toString())));
    }
  }

  private List<JavaClass> reachableFrom(JavaClass start) {
    return Components.of(
            List.of(start),
            owner ->
                Stream.concat(
                        supertypesOf(owner).stream(),
                        readBy(classes.getOrDefault(owner, List.of())))
                    .distinct()
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** One run of a program, as far as its static initialisers go. */
  private final class Simulation {
    private final Set<JavaClass> started = new HashSet<>();
    private final Set<Binder> stillNull = new HashSet<>();

    /** The first null that a method is called on, if there is one. */
    @Nullable FieldRead failureOf(List<JavaClass> first, JavaClass last) {
      return Stream.concat(first.stream(), Stream.of(last))
          .map(this::initialise)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }

    private @Nullable FieldRead initialise(JavaClass owner) {
      if (!started.add(owner)) {
        return null;
      }
      List<Initialiser> fields = classes.getOrDefault(owner, List.of());
      fields.forEach(field -> stillNull.add(field.field()));
      for (JavaClass supertype : supertypesOf(owner)) {
        FieldRead failure = initialise(supertype);
        if (failure != null) {
          return failure;
        }
      }
      for (Initialiser field : fields) {
        for (FieldRead read : field.reads()) {
          FieldRead failure = initialise(read.owner());
          if (failure != null || (read.isReceiver() && stillNull.contains(read.field()))) {
            return failure != null ? failure : read;
          }
        }
        if (field.copied() == null || !stillNull.contains(field.copied().field())) {
          stillNull.remove(field.field());
        }
      }
      return null;
    }
  }
}
