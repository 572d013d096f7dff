package dev.bimorph.language.java.sources;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.names.DefinitionSource;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.java.names.PreludeTypes;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The definitions that a term can name outside a build. */
public final class GivenDefinitions implements DefinitionSource {
  /** A definition's type as text, in which each class has its full name. */
  public record Signature(TypeSystem system, boolean imperative, String type) {}

  /** A definition that the caller has typed. */
  public interface Given {
    Export export();

    /** That of its general version, or null. */
    @Nullable Export general();
  }

  private final Library library;
  private final Map<String, ? extends Given> given;
  private final Map<Binder, JavaClass> owners = new HashMap<>();
  private final BiFunction<JavaClass, String, Optional<Signature>> compiled;
  private final Map<String, Binder> binders = new HashMap<>();
  private final JavaWorld world;

  /**
   * {@code given} has definitions by simple names, and {@code compiled} finds those of a class by
   * their fields.
   */
  public GivenDefinitions(
      Library library,
      JavaScope scope,
      Map<String, ? extends Given> given,
      BiFunction<JavaClass, String, Optional<Signature>> compiled) {
    this.library = library;
    this.given = given;
    this.compiled = compiled;
    // Like a binder, a given name hides a constant such as `fix`.
    this.world =
        new JavaResolver(scope, library, this)
            .forText(
                (name, span) ->
                    given.containsKey(name) ? new Surface.Bound(span, given(name)) : null);
  }

  /** What the names in a text mean, with these definitions among them. */
  public JavaWorld world() {
    return world;
  }

  @Override
  public Set<String> givenNames() {
    return given.keySet();
  }

  @Override
  public Binder given(String name) {
    Binder binder = binders.get(name);
    if (binder == null) {
      Given definition = requireNonNull(given.get(name));
      binder = new Binder(Binder.Provenance.DEFINITION, name);
      binders.put(name, binder);
      library.add(binder, definition.export());
      Binder own = binder;
      Runnable search = () -> addGeneral(own, definition.general());
      // A type with variables may compare them, which the library must know at once.
      if (definition.export().typing().type().isGround()) {
        library.addGeneralLater(own, search);
      } else {
        search.run();
      }
    }
    return binder;
  }

  private void addGeneral(Binder definition, @Nullable Export general) {
    if (general != null) {
      Binder version =
          new Binder(Binder.Provenance.DEFINITION, General.fieldFor(definition.name()));
      library.add(version, general);
      library.addGeneral(definition, version);
    }
  }

  /** The class of a definition that a term has named, or null if it is a given one. */
  public @Nullable JavaClass ownerOf(Binder definition) {
    return owners.get(definition);
  }

  @Override
  public Binder in(FieldDeclaration field, Span use) {
    JavaClass owner = field.declarer().name();
    Binder binder = library.definition(owner, field.name());
    if (library.exportOf(binder) == null) {
      typed(
          binder,
          signatureOf(owner, field.name())
              .orElseThrow(() -> LinkErrors.noKnownType(use, binder.name())));
      String general = General.fieldFor(field.name());
      owners.put(binder, owner);
      owners.put(library.definition(owner, general), owner);
      signatureOf(owner, general)
          .ifPresent(
              found ->
                  library.addGeneral(binder, typed(library.definition(owner, general), found)));
    }
    return binder;
  }

  private Optional<Signature> signatureOf(JavaClass owner, String field) {
    return owner.equals(Library.PRELUDE)
        ? Optional.ofNullable(PreludeTypes.byField(field))
            .map(type -> new Signature(TypeSystem.ML, false, type))
        : compiled.apply(owner, field);
  }

  private Binder typed(Binder binder, Signature signature) {
    if (library.exportOf(binder) == null) {
      Typing typing =
          TypeResolver.resolve(
              TypeParser.typing(signature.type(), SourceFile.of(binder.name(), signature.type())),
              world);
      library.add(
          binder, new Export(signature.system(), signature.imperative(), typing, List.of()));
    }
    return binder;
  }
}
