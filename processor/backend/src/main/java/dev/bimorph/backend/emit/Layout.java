package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Program.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.signature.JavaNames;
import dev.bimorph.language.interop.Slot;
import dev.bimorph.language.model.EntryPoint;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.types.JavaClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each routine its class and its method's name. A class file has 65,535 constants, so a large
 * implementation continues in nested classes.
 */
final class Layout {
  /** The static method that makes {@code INSTANCE}. */
  static final String FACTORY = "newInstance";

  private static final int CONSTANTS_PER_CLASS = 45_000;
  private static final int CONSTANTS_PER_NODE = 4;
  private static final int CONSTANTS_PER_ROUTINE = 24;

  /**
   * Where a routine is.
   *
   * @param step its step on a trampoline, or ""
   */
  record Place(JavaClass home, String method, String step) {}

  /** The names in one implementation. */
  record Names(JavaNames methods, JavaNames classes, Set<String> notForVariables) {}

  private final Map<Routine, Place> places = new HashMap<>();

  Place placeOf(Routine routine) {
    EntryPoint earlier = routine.entryPointBuiltEarlier();
    return earlier != null
        ? new Place(earlier.home(), earlier.method(), "")
        : requireNonNull(places.get(routine));
  }

  /** Entry points are named first, so that their names depend on the fields' names alone. */
  Names place(TermClass owner, List<Lowered> definitions, Set<String> classesInSignatures) {
    Set<String> classNames = new HashSet<>(classesInSignatures);
    definitions.forEach(
        d ->
            d.routines()
                .forEach(r -> r.body().forEach(code -> collectNames(code.op(), classNames))));
    Names names = new Names(new JavaNames(Set.of(FACTORY)), new JavaNames(classNames), classNames);
    List<String> entryNames =
        definitions.stream()
            .map(d -> names.methods().fresh(JavaNames.methodFor(d.entry().name())))
            .toList();
    JavaClass home = owner.implementation();
    int constants = 0;
    for (int i = 0; i < definitions.size(); i++) {
      Lowered definition = definitions.get(i);
      for (Routine routine : definition.routines()) {
        constants += CONSTANTS_PER_ROUTINE + CONSTANTS_PER_NODE * routine.body().weight();
        if (constants > CONSTANTS_PER_CLASS) {
          constants = 0;
          home = nested(owner.implementation(), names.classes().fresh("More"));
        }
        String method =
            routine.equals(definition.entry())
                ? entryNames.get(i)
                : names.methods().fresh(entryNames.get(i) + "_" + routine.name());
        Routine.Loop loop = routine.loop();
        boolean steps = loop != null && loop.needsTrampoline();
        places.put(
            routine, new Place(home, method, steps ? names.methods().fresh(method + "_step") : ""));
      }
    }
    return names;
  }

  /**
   * Adds the names that a variable must not hide, once every class of the round has been placed.
   */
  void reserveCallees(List<Lowered> definitions, Set<String> names) {
    for (Lowered definition : definitions) {
      for (Routine routine : definition.routines()) {
        routine
            .body()
            .forEach(
                code -> {
                  Routine callee = code.callee();
                  if (callee != null) {
                    collectNames(placeOf(callee).home(), names);
                  }
                });
      }
    }
  }

  static JavaClass nested(JavaClass outer, String name) {
    return new JavaClass(outer.packageName(), List.of(outer.simpleName(), name), true, true);
  }

  private static void collectNames(Op op, Set<String> names) {
    if (op instanceof Op.Is test) {
      collectNames(test.variant().owner(), names);
    } else if (op instanceof Op.Component component) {
      collectNames(component.variant().owner(), names);
    } else if (op instanceof Op.Strict strict
        && strict.constant() instanceof Constant.Foreign foreign) {
      collectNames(foreign.member().owner(), names);
      for (Slot parameter : foreign.member().parameters()) {
        if (parameter.type().javaClass() != null) {
          collectNames(parameter.type().javaClass(), names);
        }
      }
    }
  }

  private static void collectNames(JavaClass type, Set<String> names) {
    int dot = type.packageName().indexOf('.');
    names.add(dot < 0 ? type.packageName() : type.packageName().substring(0, dot));
    names.addAll(type.simpleNames());
  }
}
