package dev.bimorph.language.api;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.java.names.PreludeTypes;
import dev.bimorph.language.java.sources.DeclarationParser;
import dev.bimorph.language.java.sources.DeclaredClasses;
import dev.bimorph.language.java.sources.GivenClasses;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.java.sources.WrittenClass;
import dev.bimorph.language.messages.RunErrors;
import dev.bimorph.language.run.DeclaredForms;
import dev.bimorph.language.run.Executable;
import dev.bimorph.language.run.JavaAccess;
import dev.bimorph.language.run.Reach;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /** What computes the value of a definition that {@link #find} knows, for a run. */
    default Optional<Supplier<Object>> code(String owner, String field) {
      return Optional.empty();
    }
  }

  /** They are changed only while a new scope is made, and the final field then publishes them. */
  private static final class Contents {
    Platform platform;
    List<WrittenClass> declared = List.of();
    DeclaredForms forms = DeclaredForms.NONE;
    List<String> imports = List.of();

    /** Those imports that the caller has made. Those of a text give a run no more reach. */
    List<String> granted = List.of();

    Map<String, LinkedTerm> defined = Map.of();
    CompiledDefinitions compiled = (owner, field) -> Optional.empty();

    /** The names of classes, as far as they have been looked up; kept only for one thread. */
    @Nullable JavaScope names;

    Contents(Platform platform) {
      this.platform = platform;
    }
  }

  private final Contents contents;

  private Scope(Contents contents) {
    this.contents = contents;
  }

  static Scope on(Platform platform) {
    return new Scope(new Contents(platform));
  }

  private Scope changed(Consumer<Contents> change) {
    Contents copy = new Contents(contents.platform);
    copy.declared = contents.declared;
    copy.forms = contents.forms;
    copy.imports = contents.imports;
    copy.granted = contents.granted;
    copy.defined = contents.defined;
    copy.compiled = contents.compiled;
    change.accept(copy);
    return new Scope(copy);
  }

  /**
   * Also has, by its full name, every class that this library's loader finds. Inference initialises
   * no class, and a run reaches only those that {@link #with} and {@link #importing} name.
   */
  public static Scope standard() {
    return on(jvm());
  }

  /**
   * Uses neither reflection nor threads, as in a browser. It knows only the everyday part of the
   * JDK, and a term runs on the caller's stack.
   */
  public static Scope selfContained() {
    return on(new Platform.SelfContained(null));
  }

  /**
   * The same with the classes of a table, whose code a run needs for them and for the prelude. It
   * and its results serve one thread.
   */
  public static Scope selfContained(JavaTable code) {
    return on(new Platform.SelfContained(code));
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
    Platform.Jvm before = contents.platform instanceof Platform.Jvm own ? own : jvm();
    return changed(
        larger ->
            larger.platform =
                new Platform.Jvm(joined(loaders, before.loaders()), joined(before.named(), named)));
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
    return changed(
        larger -> {
          larger.imports = joined(contents.imports, List.of(name));
          larger.granted = joined(contents.granted, List.of(name));
        });
  }

  /**
   * Adds records, enums, interfaces and classes that are written in Java. They can name the classes
   * of this scope. Their imports hold for terms too, and the bodies of their methods are skipped.
   *
   * @throws InvalidTextException if they do not parse, or name a class that is unknown
   */
  public Scope declaring(String java) {
    return declaring(CallerTexts.declarations(java), false);
  }

  private Scope declaring(SourceFile file, boolean mayReplace) {
    return CallerTexts.read(
        file,
        this,
        () -> {
          List<String> ownImports = new ArrayList<>();
          List<WrittenClass> added = DeclarationParser.parse(file, ownImports);
          Set<JavaClass> replaced =
              new HashSet<>(
                  mayReplace ? added.stream().map(WrittenClass::name).toList() : List.of());
          Scope larger =
              changed(
                  copy -> {
                    copy.declared =
                        joined(
                            contents.declared.stream()
                                .filter(each -> !replaced.contains(each.name()))
                                .toList(),
                            added);
                    copy.forms = contents.forms.with(added);
                    copy.imports = joined(contents.imports, ownImports);
                  });
          DeclaredClasses classes = larger.declaredIn(contents.platform.classes());
          classes.validate();
          return contents.defined.isEmpty()
              ? larger
              : larger.withoutUsersOf(classes.changedBy(added));
        });
  }

  /** As {@link #declaring}, but a class takes the place of an earlier one of its name. */
  Scope redeclaring(SourceFile file) {
    return declaring(file, true);
  }

  /** A definition knows the classes as they were, so it must not meet their new values. */
  private Scope withoutUsersOf(Predicate<JavaClass> isChanged) {
    Map<String, LinkedTerm> kept = new HashMap<>(contents.defined);
    kept.values()
        .removeIf(
            term ->
                term.export().typing().type().nodes().stream()
                    .map(node -> node.head().javaClass())
                    .anyMatch(name -> name != null && isChanged.test(name)));
    return changed(smaller -> smaller.defined = kept);
  }

  /**
   * Adds the declarations and the definitions of a program, which are typed in {@code BR}.
   *
   * @throws InvalidTextException for its first fault
   */
  public Scope loading(String program) {
    return loading(program, TypeSystem.BR);
  }

  /**
   * The same in another system. {@link Inference#load} has more settings, and gives each verdict.
   *
   * @throws InvalidTextException for its first fault
   */
  public Scope loading(String program, TypeSystem system) {
    Program loaded =
        Inference.in(system, this).namingSettings(SettingNames.OF_LOADING).load(program);
    Optional<Result.Refused> refusal = loaded.refusal();
    if (refusal.isPresent()) {
      throw new InvalidTextException(
          refusal.get().code(), refusal.get().message(), refusal.get().places());
    }
    return loaded.scope();
  }

  /** Gives a name to a term that has been typed, so that later terms can use it. */
  public Scope defining(String name, Result.Typed term) {
    Map<String, LinkedTerm> all = new HashMap<>(contents.defined);
    all.put(name, term.linked);
    return changed(
        larger -> {
          larger.defined = all;
          larger.names = contents.names;
        });
  }

  /** Takes the types of compiled classes' definitions from {@code definitions}. */
  public Scope knowing(CompiledDefinitions definitions) {
    return changed(larger -> larger.compiled = definitions);
  }

  /**
   * The names that a term could write and that begin with {@code start}, which may have dots. They
   * are sorted.
   */
  public List<String> completions(String start) {
    Set<String> names = new TreeSet<>(visibleClasses().namesBeside(start));
    names.addAll(contents.defined.keySet());
    names.addAll(PreludeTypes.methods());
    Stream.of(Builtin.values())
        .map(Builtin::spelling)
        .filter(name -> Builtin.named(name) != null || Builtin.namedLast(name) != null)
        .forEach(names::add);
    return names.stream().filter(name -> name.startsWith(start)).toList();
  }

  Set<String> definedNames() {
    return contents.defined.keySet();
  }

  Platform platform() {
    return contents.platform;
  }

  GivenDefinitions definitionsFor(Library library) {
    JavaScope names = contents.names != null ? contents.names : visibleClasses().scope();
    if (contents.platform.hasOneThread()) {
      contents.names = names;
    }
    return new GivenDefinitions(
        library,
        names,
        contents.defined,
        (owner, field) ->
            contents
                .compiled
                .find(owner.binaryName(), field)
                .map(
                    found ->
                        new GivenDefinitions.Signature(
                            found.system(), found.imperative(), found.type())));
  }

  Executable.Source sourceOf(Verdict.Accepted definition, Function<Binder, Executable> linker) {
    return new Executable.Source(
        definition, linker, contents.platform.access(), contents.forms, reach());
  }

  private Reach reach() {
    Set<String> named = new HashSet<>();
    contents.granted.forEach(name -> named.add(name.replace(".*", "").replace('$', '.')));
    contents.platform.classes().named().forEach(type -> named.add(type.name().qualifiedName()));
    return new Reach(named);
  }

  /**
   * The code of a definition that {@code user} names. {@code owner} is null for one of this scope's
   * own.
   */
  Executable codeOf(
      Binder name,
      @Nullable JavaClass owner,
      dev.bimorph.language.syntax.definition.Definition user) {
    if (owner == null) {
      return requireNonNull(contents.defined.get(General.withoutSuffix(name.name())))
          .codeOf(name.name());
    }
    String field = name.simpleName();
    String written = General.withoutSuffix(name.name());
    Span use =
        user.uses().stream()
            .filter(each -> each.binder().name().equals(written))
            .map(each -> each.span())
            .findFirst()
            .orElse(user.span());
    ClassDeclaration home = requireNonNull(user.java().find(owner));
    if (owner.equals(Library.PRELUDE)) {
      JavaAccess.Call reader = contents.platform.access().field(home, General.withoutSuffix(field));
      if (reader == null) {
        throw RunErrors.notAvailable(use, written);
      }
      return contents.platform.prelude().of(field, reader);
    } else if (!reach().allows(home)) {
      throw RunErrors.outOfReach(use, written, owner);
    } else if (contents
        .compiled
        .find(owner.binaryName(), field)
        .filter(found -> found.type().contains("{"))
        .isPresent()) {
      throw RunErrors.objectFromBuild(use, written);
    }
    return Executable.ofGenerated(
        contents
            .compiled
            .code(owner.binaryName(), field)
            .orElseThrow(() -> RunErrors.notAvailable(use, written)));
  }

  private GivenClasses visibleClasses() {
    Platform.Classes classes = contents.platform.classes();
    DeclaredClasses source = declaredIn(classes);
    GivenClasses visible = imported(source, classes);
    visible.addAll(source.all());
    return visible;
  }

  private DeclaredClasses declaredIn(Platform.Classes classes) {
    return new DeclaredClasses(
        contents.declared, classes.source(), imported(classes.source(), classes));
  }

  private GivenClasses imported(ClassSource source, Platform.Classes classes) {
    GivenClasses visible = new GivenClasses(source);
    contents.imports.forEach(visible::add);
    classes.named().forEach(visible::add);
    return visible;
  }

  <T> T run(String text, Supplier<T> work) {
    return run(text.length(), work);
  }

  /** Does work on something of this size, on a stack that is deep enough for it. */
  <T> T run(int size, Supplier<T> work) {
    return size <= SHALLOW ? work.get() : contents.platform.onDeepStack(work);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
