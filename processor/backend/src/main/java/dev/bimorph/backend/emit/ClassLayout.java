package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.EntryPoint;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each routine its class and its method's name.
 *
 * <p>A class file has 65,535 constants, so the code of a large class is spread over a chain of
 * classes that extend each other. Static methods are inherited, so callers name only the last, and
 * never learn where a definition stands.
 */
final class ClassLayout {
  /** The static method that makes {@code INSTANCE}. */
  static final String FACTORY = "newInstance";

  /** Estimates stay well below what a class file holds. */
  static final int CONSTANTS_PER_CLASS = 45_000;

  private static final String STEP = "_step";
  private static final int CONSTANTS_PER_NODE = 4;
  private static final int CONSTANTS_PER_ROUTINE = 24;

  /**
   * Where a routine is.
   *
   * @param step the name of its step, if it has one
   */
  record MethodLocation(JavaClass home, String method, @Nullable String step) {}

  private final Map<Routine, MethodLocation> places = new HashMap<>();
  private final TermClass owner;

  /**
   * The classes that generated code names, which neither a variable nor a nested class may hide.
   */
  final Set<String> namesInUse;

  /** The classes of the parameters, variables and results. */
  final Set<JavaClass> held = new LinkedHashSet<>();

  private final JavaNames nestedNames;

  /** The classes of the chain, each of which extends the one before it. */
  final List<JavaClass> chain = new ArrayList<>();

  ClassLayout(GeneratedClass generated) {
    this.owner = generated.owner();
    this.namesInUse = new HashSet<>(generated.signatures().classNames());
    namesInUse.add(owner.code().simpleName());
    for (Lowered code : generated.definitions()) {
      for (Routine routine : code.routines()) {
        collectHeld(routine);
        routine.body().forEach(this::collectNames);
      }
    }
    held.forEach(this::collectNames);
    this.nestedNames = new JavaNames(namesInUse);
    placeCode(generated.definitions());
  }

  MethodLocation placeOf(Routine routine) {
    Linkage linkage = routine.linkage();
    Routine.CycleMember shared = routine.cycleMember();
    if (linkage != null) {
      return new MethodLocation(linkage.home(), linkage.method(), null);
    } else if (shared != null && !places.containsKey(routine)) {
      return new MethodLocation(
          shared.home(), shared.method(), routine.hasStep() ? shared.method() + STEP : null);
    }
    return requireNonNull(places.get(routine));
  }

  /** A new class inside the implementation. */
  JavaClass nested(String preferredName) {
    JavaClass made = owner.nested(nestedNames.fresh(preferredName));
    namesInUse.add(made.simpleName());
    return made;
  }

  private void placeCode(List<Lowered> definitions) {
    Set<String> entryNames = new HashSet<>();
    definitions.forEach(
        code -> entryNames.add(EntryPoint.nameOf(code.source().definition().field())));
    JavaNames methods = new JavaNames(entryNames);
    List<Map<Routine, String>> classes = new ArrayList<>(List.of(new HashMap<>()));
    Map<Routine, String> steps = new HashMap<>();
    int constants = 0;
    for (Lowered code : definitions) {
      String name = EntryPoint.nameOf(code.source().definition().field());

      for (Routine routine : code.routines()) {
        constants += CONSTANTS_PER_ROUTINE + CONSTANTS_PER_NODE * routine.body().weight();
        if (constants > CONSTANTS_PER_CLASS) {
          constants = 0;
          classes.add(new HashMap<>());
        }
        boolean isMain = routine.equals(code.main());
        boolean isEntry = code.entries() == null ? isMain : code.isEntry(routine);
        Routine.CycleMember shared = routine.cycleMember();
        String method =
            shared != null
                ? shared.method()
                : isEntry ? name : methods.fresh(name + "_" + (isMain ? "body" : routine.name()));
        classes.get(classes.size() - 1).put(routine, method);
        if (routine.hasStep()) {
          steps.put(routine, shared != null ? method + STEP : methods.fresh(method + STEP));
        }
      }
    }
    for (Map<Routine, String> members : classes) {
      JavaClass home = chain.size() == classes.size() - 1 ? owner.code() : nested("Code");
      chain.add(home);
      members.forEach(
          (routine, method) ->
              places.put(routine, new MethodLocation(home, method, steps.get(routine))));
    }
  }

  private void collectHeld(Routine routine) {
    collectHeld(routine.result());
    routine.parameters().forEach(parameter -> collectHeld(parameter.representation()));
  }

  private void collectHeld(Representation representation) {
    if (representation.javaClass() != null) {
      held.add(representation.javaClass());
    }
  }

  private void collectNames(FlatCode code) {
    Op op = code.op();
    collectHeld(op instanceof Op.Bind bind ? bind.local().representation() : code.representation());
    if (code.callee() != null) {
      collectHeld(code.callee());
    }
    Linkage linkage = code.callee() == null ? null : code.callee().linkage();
    Routine.CycleMember shared = code.callee() == null ? null : code.callee().cycleMember();
    if (linkage != null) {
      collectNames(linkage.home());
    } else if (shared != null) {
      collectNames(shared.home());
    } else if (op instanceof Op.Is test) {
      collectNames(test.variant().owner());
    } else if (op instanceof Op.Component component) {
      collectNames(component.variant().owner());
    } else if (op instanceof Op.Strict strict
        && strict.constant() instanceof Constant.Foreign foreign) {
      collectNames(foreign.member().owner());
      for (JavaSlot parameter : foreign.member().parameters()) {
        if (parameter.type().javaClass() != null) {
          collectNames(parameter.type().javaClass());
        }
      }
    }
  }

  private void collectNames(JavaClass type) {
    int dot = type.packageName().indexOf('.');
    namesInUse.add(dot < 0 ? type.packageName() : type.packageName().substring(0, dot));
    namesInUse.addAll(type.simpleNames());
  }
}
