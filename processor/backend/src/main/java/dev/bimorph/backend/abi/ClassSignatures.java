package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.messages.LimitErrors;
import dev.bimorph.language.messages.OutputErrors;
import dev.bimorph.language.messages.SignatureErrors;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.TermClass;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The signatures of one generated interface: its methods, and the nested interfaces that they
 * share.
 */
public final class ClassSignatures {
  /** The simple names that generated code uses for classes of Java and of our own. */
  private static final Set<String> NAMES_IN_USE =
      Set.of(
          ("BiFunction Boolean Boundary Byte Cell Character Checked ConsList Deprecated Double Either EvaluationException"
                  + " Exported Float Fn Fn2 Function Integer Jump Lazy List Long Obj Object Ops Override Pair Ref Short"
                  + " Signature String SuppressWarnings Unit INSTANCE java dev"
                  + " Callback Conjuncts Depth Equality Failures JavaFunction Lists Memo Optional Suspended Tail Thunk Walk")
              .split(" ", -1));

  /** File systems allow 255 bytes for the name of a class file. */
  private static final int FILE_NAME_BYTES = 240;

  private final InterfaceCapacity capacity = new InterfaceCapacity();
  private final JavaClass typedInterface;
  private final Set<String> classNames = new HashSet<>(NAMES_IN_USE);
  private final JavaNames nestedNames = new JavaNames(classNames);
  private final Map<String, NestedInterface> nested = new LinkedHashMap<>();
  private final Map<String, Definition> methodOwners = new HashMap<>();

  /** No nested interface or type variable will be named like a class in {@code types}. */
  public ClassSignatures(TermClass owner, List<Type> types) {
    this.typedInterface = owner.typedInterface();
    classNames.add(owner.interfaceName());
    classNames.add(owner.implementation().simpleName());
    for (Type type : types) {
      for (Type node : type.nodes()) {
        JavaClass named = node.head().javaClass();
        if (named != null) {
          classNames.add(named.simpleNames().get(0));
        }
      }
    }
  }

  public Set<String> classNames() {
    return Collections.unmodifiableSet(classNames);
  }

  public Collection<NestedInterface> nestedInterfaces() {
    return Collections.unmodifiableCollection(nested.values());
  }

  /** The method for a definition. A rejection leaves nothing behind. */
  public JavaMethod methodFor(Definition definition, Export export) {
    String name = nameOf(definition);
    for (JavaClass exception : definition.settings().throwing()) {
      ClassDeclaration declared = definition.java().find(exception);
      if (declared == null || !declared.isAccessible()) {
        throw SignatureErrors.hiddenClass(definition.span(), exception);
      }
    }
    int nestedBefore = nested.size();
    try {
      JavaMethod method = new TypeMapper(this, definition, name).method(export);
      if (!capacity.add(method, nested.size())) {
        throw LimitErrors.interfaceIsFull(definition.span());
      }
      methodOwners.put(name, definition);
      return method;
    } catch (RuntimeException refused) {
      List.copyOf(nested.keySet()).subList(nestedBefore, nested.size()).forEach(nested::remove);
      throw refused;
    }
  }

  private String nameOf(Definition definition) {
    String given = definition.settings().name();
    if (!given.isEmpty() && !JavaNames.isIdentifier(given)) {
      throw OutputErrors.badMethodName(definition.span(), given);
    }
    String name =
        given.isEmpty() ? JavaNames.methodFor(definition.field()) : JavaNames.method(given);
    Definition other = methodOwners.get(name);
    if (other != null) {
      throw OutputErrors.sameMethodName(definition.span(), name, other.name());
    }
    return name;
  }

  String packageName() {
    return typedInterface.packageName();
  }

  private String fittingAFileName(String preferredName) {
    String name = preferredName;
    while (name.length() > 1
        && (typedInterface.simpleName() + name).getBytes(StandardCharsets.UTF_8).length
            > FILE_NAME_BYTES) {
      name =
          name.substring(0, name.offsetByCodePoints(Math.min(name.length(), FILE_NAME_BYTES), -1));
    }
    return name;
  }

  /** The interface for a type. A new one has no methods yet, and is passed to {@code fill}. */
  NestedInterface nestedFor(Type type, String preferredName, Consumer<NestedInterface> fill) {
    String key =
        type
            + type.nodes().stream()
                .map(Type::head)
                .filter(h -> h.javaClass() != null)
                .distinct()
                .toList()
                .toString();
    NestedInterface known = nested.get(key);
    if (known != null) {
      return known;
    }
    List<String> names =
        List.of(typedInterface.simpleName(), nestedNames.fresh(fittingAFileName(preferredName)));
    JavaClass name = new JavaClass(packageName(), names, false, true);
    Crossing.Nested crossing =
        new Crossing.Nested(name, type.head().isObject() ? type.head().labels() : null);
    NestedInterface made =
        new NestedInterface(type, type.freeVariables(), new ArrayList<>(), crossing);
    nested.put(key, made);
    fill.accept(made);
    made.methods().forEach(method -> crossing.add(method.erased()));
    return made;
  }
}
