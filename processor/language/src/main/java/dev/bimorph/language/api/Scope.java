package dev.bimorph.language.api;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.java.sources.DeclarationParser;
import dev.bimorph.language.java.sources.DeclaredClasses;
import dev.bimorph.language.java.sources.GivenClasses;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.java.sources.WrittenClass;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a term can name: classes, and definitions. Every scope has {@code java.lang}, {@code
 * java.util} and the prelude. Each method gives a new scope.
 *
 * <pre>{@code
 * Scope.standard().with(Order.class);
 * Scope.standard().declaring("record Box<A>(A content) {}");
 * }</pre>
 */
public final class Scope {
  /** A text or a type up to this size cannot be deep, and is not worth a thread. */
  private static final int SHALLOW = 400;

  /**
   * What a term needs to know of a definition that it uses.
   *
   * @param system the system in which it was typed
   * @param imperative whether it may use references
   * @param type its type, in which each class has its full name
   */
  public record Definition(TypeSystem system, boolean imperative, String type) {}

  /** Knows the {@code Term} fields of compiled classes, whose types reflection cannot see. */
  @FunctionalInterface
  public interface CompiledDefinitions {
    /**
     * The definition in a field, if its type is known. {@code owner} is the binary name of its
     * class.
     */
    Optional<Definition> find(String owner, String field);
  }

  private final Platform platform;
  private final List<WrittenClass> declared;
  private final List<String> imports;
  private final Map<String, GivenDefinitions.Signature> defined;
  private final CompiledDefinitions compiled;

  private Scope(
      Platform platform,
      List<WrittenClass> declared,
      List<String> imports,
      Map<String, GivenDefinitions.Signature> defined,
      CompiledDefinitions compiled) {
    this.platform = platform;
    this.declared = declared;
    this.imports = imports;
    this.defined = defined;
    this.compiled = compiled;
  }

  private static Scope on(Platform platform) {
    return new Scope(platform, List.of(), List.of(), Map.of(), (owner, field) -> Optional.empty());
  }

  /**
   * Also has, by its full name, every class that this library's loader finds. No class is ever
   * initialised.
   */
  public static Scope standard() {
    return on(jvm());
  }

  /**
   * Uses neither reflection nor threads, as in a browser. It knows only the everyday part of the
   * JDK, and a term runs on the caller's stack.
   */
  public static Scope selfContained() {
    return on(new Platform.SelfContained());
  }

  private static Platform.Jvm jvm() {
    return new Platform.Jvm(List.of(Scope.class.getClassLoader()), List.of());
  }

  /**
   * Adds classes by their simple names, each with its member classes and, if it is sealed, its
   * forms.
   */
  public Scope with(Class<?>... classes) {
    return reflecting(
        Stream.of(classes).map(Class::getClassLoader).filter(Objects::nonNull).toList(),
        List.of(classes));
  }

  /** Also looks for classes through a loader. */
  public Scope loadingFrom(ClassLoader loader) {
    return reflecting(List.of(loader), List.of());
  }

  private Scope reflecting(List<ClassLoader> loaders, List<Class<?>> named) {
    Platform.Jvm before = platform instanceof Platform.Jvm own ? own : jvm();
    return new Scope(
        new Platform.Jvm(joined(loaders, before.loaders()), joined(before.named(), named)),
        declared,
        imports,
        defined,
        compiled);
  }

  /**
   * Adds the class {@code p.C}, the classes {@code p.*}, or a class and its static members, {@code
   * p.C.*}.
   *
   * @throws IllegalArgumentException if there is no such class
   */
  public Scope importing(String name) {
    if (!visibleClasses().add(name)) {
      throw new IllegalArgumentException("There is no class " + name + ".");
    }
    return new Scope(platform, declared, joined(imports, List.of(name)), defined, compiled);
  }

  /**
   * Adds records, enums, interfaces and classes that are written in Java. They can name the classes
   * of this scope. Their imports hold for terms too, and the bodies of their methods are skipped.
   *
   * @throws InvalidTextException if they do not parse, or name a class that is unknown
   */
  public Scope declaring(String java) {
    SourceFile file = CallerTexts.declarations(java);
    return CallerTexts.read(
        file,
        this,
        () -> {
          List<String> ownImports = new ArrayList<>();
          List<WrittenClass> all = joined(declared, DeclarationParser.parse(file, ownImports));
          Scope larger = new Scope(platform, all, joined(imports, ownImports), defined, compiled);
          larger.declaredIn(platform.classes()).validate();
          return larger;
        });
  }

  /** Gives a name to a term that has been typed, so that later terms can use it. */
  public Scope defining(String name, Result.Typed term) {
    Map<String, GivenDefinitions.Signature> all = new HashMap<>(defined);
    all.put(
        name,
        new GivenDefinitions.Signature(
            term.system(), term.isImperative(), term.type().withFullNames()));
    return new Scope(platform, declared, imports, Map.copyOf(all), compiled);
  }

  /** Takes the types of compiled classes' definitions from {@code definitions}. */
  public Scope knowing(CompiledDefinitions definitions) {
    return new Scope(platform, declared, imports, defined, definitions);
  }

  JavaWorld world(Library library) {
    return new GivenDefinitions(
            library,
            visibleClasses().scope(),
            defined,
            (owner, field) ->
                compiled
                    .find(owner.binaryName(), field)
                    .map(
                        found ->
                            new GivenDefinitions.Signature(
                                found.system(), found.imperative(), found.type())))
        .world();
  }

  private GivenClasses visibleClasses() {
    Platform.Classes classes = platform.classes();
    DeclaredClasses source = declaredIn(classes);
    GivenClasses visible = imported(source, classes);
    source.all().forEach(visible::add);
    return visible;
  }

  private DeclaredClasses declaredIn(Platform.Classes classes) {
    return new DeclaredClasses(declared, classes.source(), imported(classes.source(), classes));
  }

  private GivenClasses imported(ClassSource source, Platform.Classes classes) {
    GivenClasses visible = new GivenClasses(source);
    imports.forEach(visible::add);
    classes.named().forEach(visible::add);
    return visible;
  }

  <T> T run(String text, Supplier<T> work) {
    return run(text.length(), work);
  }

  /** Does work on something of this size, on a stack that is deep enough for it. */
  <T> T run(int size, Supplier<T> work) {
    return size <= SHALLOW ? work.get() : platform.onDeepStack(work);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
