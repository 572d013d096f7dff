package dev.bimorph.language.syntax.definition;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The definitions and free variables that terms can name. It lasts for a whole compilation. */
public final class Library {
  /** A generated class that another release wrote, in a format that this one does not read. */
  public record OtherFormat(JavaClass implementation, boolean isLater) {}

  public static final JavaClass PRELUDE =
      new JavaClass("dev.bimorph", List.of("Prelude"), false, true);

  private final Map<JavaClass, Map<String, Binder>> fields = new HashMap<>();
  private final Map<String, Binder> free = new HashMap<>();
  private final Map<Binder, Export> exports = new HashMap<>();
  private final Map<Binder, Linkage> builtEarlier = new HashMap<>();
  private final Map<Binder, OtherFormat> unreadable = new HashMap<>();
  private final Map<Binder, General> generals = new HashMap<>();
  private final Map<Binder, Runnable> generalsToCome = new HashMap<>();
  private final Set<Binder> bounded = new HashSet<>();
  private Map<Binder, Export> assumed = Map.of();

  public Binder definition(JavaClass owner, String field) {
    Map<String, Binder> ofOwner = fields.computeIfAbsent(owner, key -> new HashMap<>());
    return ofOwner.computeIfAbsent(
        field, key -> new Binder(Binder.Provenance.DEFINITION, owner.nestedName() + "." + field));
  }

  public Binder free(String name) {
    return free.computeIfAbsent(name, key -> new Binder(Binder.Provenance.FREE, name));
  }

  /** Null if the definition has no type, or none yet. */
  public @Nullable Export exportOf(Binder definition) {
    return assumed.isEmpty()
        ? exports.get(definition)
        : assumed.getOrDefault(definition, exports.get(definition));
  }

  /** Does some work as if these definitions had other types. */
  public <T> T assuming(Map<Binder, Export> others, Supplier<T> work) {
    Map<Binder, Export> outer = assumed;
    assumed = others;
    try {
      return work.get();
    } finally {
      assumed = outer;
    }
  }

  /** For a definition that will be checked again, in a later round. */
  public void forget(Binder definition) {
    exports.remove(definition);
    generals.remove(definition);
    generalsToCome.remove(definition);
  }

  /** Null unless the definition leaves an operator or a comparison open. */
  public @Nullable General generalOf(Binder definition) {
    Runnable search = generalsToCome.remove(definition);
    if (search != null) {
      search.run();
    }
    return generals.get(definition);
  }

  /** Puts off the search for a general version until someone asks for it. Few ever do. */
  public void addGeneralLater(Binder definition, Runnable search) {
    generalsToCome.put(definition, search);
  }

  /** Both have their exports by now. */
  public void addGeneral(Binder definition, Binder version) {
    General general =
        General.of(
            version,
            requireNonNull(exports.get(version)).typing().type(),
            requireNonNull(exports.get(definition)).typing().type());
    generalsToCome.remove(definition);
    if (!general.parameters().isEmpty()) {
      generals.put(definition, general);
    }
    if (!general.comparedVariables().isEmpty()) {
      bounded.add(definition);
    }
  }

  /** The definitions whose types say too little, since they compare values of a type variable. */
  public Set<Binder> bounded() {
    return Collections.unmodifiableSet(bounded);
  }

  /** Whether it is a definition of the prelude. */
  public boolean isOfPrelude(Binder definition) {
    return definition.equals(fields.getOrDefault(PRELUDE, Map.of()).get(definition.simpleName()));
  }

  public void add(Binder definition, Export export) {
    exports.put(definition, export);
  }

  public void addBuiltEarlier(Binder definition, Export export, Linkage linkage) {
    add(definition, export);
    builtEarlier.put(definition, linkage);
  }

  public Linkage linkageOf(Binder builtEarlierDefinition) {
    return requireNonNull(builtEarlier.get(builtEarlierDefinition));
  }

  /** Such a definition has no type, so those that use it count as using a faulty one. */
  public void addUnreadable(Binder definition, OtherFormat stored) {
    unreadable.put(definition, stored);
  }

  public @Nullable OtherFormat otherFormatOf(Binder definition) {
    return unreadable.get(definition);
  }
}
