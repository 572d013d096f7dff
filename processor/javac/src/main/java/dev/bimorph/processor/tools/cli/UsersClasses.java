package dev.bimorph.processor.tools.cli;

import dev.bimorph.backend.abi.EntryPoint;
import dev.bimorph.backend.abi.SignatureTable;
import dev.bimorph.backend.abi.TypeTable;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.messages.CommandLineMessages;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.classes.AnnotationValues;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * The classes on {@code --classpath}, and the stored signatures of their definitions. Only a run
 * executes any of their code.
 */
final class UsersClasses implements AutoCloseable, Scope.CompiledDefinitions {
  /**
   * A class's generated code: the binary name of the class with its entry points, and its table.
   */
  private record Built(String code, SignatureTable table) {}

  private final URLClassLoader loader;
  private final List<Path> jars = new ArrayList<>();

  /** By the binary name of each class that was asked about. */
  private final Map<String, Optional<Built>> built = new HashMap<>();

  private final Set<String> outdated = new TreeSet<>();

  UsersClasses(List<String> classPaths) throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : String.join(File.pathSeparator, classPaths).split(File.pathSeparator, -1)) {
      for (Path path : entry.isEmpty() ? List.<Path>of() : expanded(entry)) {
        entries.add(path.toUri().toURL());
        if (path.toString().endsWith(".jar")) {
          jars.add(path);
        }
      }
    }
    loader = new URLClassLoader(entries.toArray(URL[]::new), UsersClasses.class.getClassLoader());
  }

  /** As for {@code java}, {@code lib/*} stands for the jars in that folder. */
  private static List<Path> expanded(String entry) throws IOException {
    boolean isAll = entry.endsWith("*");
    Path path = Path.of(isAll ? entry.substring(0, entry.length() - 1) : entry);
    if (!Files.exists(path)) {
      throw new IOException(CommandLineMessages.unreadableFile(entry));
    } else if (!isAll) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  Scope scope(List<String> imports) throws IOException {
    Scope scope = Scope.standard().loadingFrom(loader).knowing(this);
    for (String name : imports) {
      scope = scope.importing(name);
      String stem = name.replaceFirst("\\.\\*$", "");
      if (!stem.equals(name) && !isPackage(stem)) {
        scope.importing(stem); // Then it must be a class.
      }
    }
    return scope;
  }

  /** A jar need not list its folders. */
  private boolean isPackage(String name) throws IOException {
    String folder = name.replace('.', '/') + "/";
    boolean isFound =
        loader.getResource(folder) != null
            || ModuleLayer.boot().modules().stream()
                .anyMatch(module -> module.getPackages().contains(name));
    for (Path jar : jars) {
      try (ZipFile entries = new ZipFile(jar.toFile())) {
        isFound |= entries.stream().anyMatch(entry -> entry.getName().startsWith(folder));
      }
    }
    return isFound;
  }

  @Override
  public Optional<Scope.Definition> find(String owner, String field) {
    return definition(owner, field);
  }

  @Override
  public Optional<Supplier<Object>> code(String owner, String field) {
    return builtWith(owner, field).map(found -> () -> valueOf(found.code(), field));
  }

  private Object valueOf(String code, String field) {
    try {
      return loader.loadClass(code).getMethod(EntryPoint.nameOf(field)).invoke(null);
    } catch (ReflectiveOperationException failed) {
      throw failed.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(failed);
    }
  }

  /** The jars and folders of another release in which a term has looked for a definition. */
  Set<String> outdated() {
    return outdated;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  Optional<Scope.Definition> definition(String owner, String field) {
    Built found = builtWith(owner, field).orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    try {
      Export export =
          found
              .table()
              .read(field, (name, arguments) -> new JavaClass("", List.of(name), false, true))
              .export();
      return Optional.of(
          new Scope.Definition(
              export.system(),
              export.imperative(),
              TypePrinter.naming(JavaClass::qualifiedName).print(export.typing())));
    } catch (TypeTable.Malformed damaged) {
      return Optional.empty();
    }
  }

  private Optional<Built> builtWith(String owner, String field) {
    return built.computeIfAbsent(owner, this::builtFrom).filter(found -> found.table().has(field));
  }

  private Optional<Built> builtFrom(String owner) {
    String folder = owner.substring(0, owner.lastIndexOf('.') + 1).replace('.', '/');
    String path = owner.replace('.', '/');
    JavaClass source =
        new JavaClass("", List.of(path.substring(folder.length()).split("\\$", -1)), false, true);
    String typed =
        elements(read(path), AnnotationValues.TYPED).get("name") instanceof String name
                && !name.isEmpty()
            ? name
            : TermClass.defaultInterfaceName(source);
    ClassNode implementation = read(folder + TermClass.implementationName(typed));
    if (implementation.name == null) {
      return Optional.empty();
    }
    SignatureTable table = new SignatureTable(elements(implementation, SignatureTable.ANNOTATION));
    if (table.isOfAnotherRelease()) {
      String file = path + ".class";
      outdated.add(
          String.valueOf(loader.getResource(file))
              .replaceAll("^(jar:)?file:|!?/" + Pattern.quote(file), ""));
      return Optional.empty();
    }
    String code = implementation.name.replace('/', '.') + "$" + TermClass.codeName(typed);
    return Optional.of(new Built(code, table));
  }

  /** A class that is missing or damaged has no name. */
  private ClassNode read(String path) {
    try (InputStream bytes = loader.getResourceAsStream(path + ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
      return type;
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return new ClassNode();
    }
  }

  private static Map<String, Object> elements(ClassNode type, String annotationName) {
    String descriptor = "L" + annotationName.replace('.', '/') + ";";
    Map<String, Object> elements = new HashMap<>();
    for (AnnotationNode annotation :
        Stream.of(type.visibleAnnotations, type.invisibleAnnotations)
            .filter(Objects::nonNull)
            .flatMap(List::stream)
            .filter(each -> each.desc.equals(descriptor) && each.values != null)
            .toList()) {
      for (int i = 0; i < annotation.values.size(); i += 2) {
        elements.put((String) annotation.values.get(i), plain(annotation.values.get(i + 1)));
      }
    }
    return elements;
  }

  /** A class literal becomes its qualified name, also within an array. */
  private static Object plain(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(UsersClasses::plain).toList();
    }
    return value instanceof Type type ? type.getClassName().replace('$', '.') : value;
  }
}
