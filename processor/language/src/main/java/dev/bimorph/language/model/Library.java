package dev.bimorph.language.model;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.vocabulary.Binder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The definitions and free variables that terms can name. It lasts for a whole compilation. */
public final class Library {
  private final Map<JavaClass, Map<String, Binder>> fields = new HashMap<>();
  private final Map<String, Binder> free = new HashMap<>();
  private final Map<Binder, Export> exports = new HashMap<>();
  private final Map<Binder, Linkage> builtEarlier = new HashMap<>();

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
    return exports.get(definition);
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
}
