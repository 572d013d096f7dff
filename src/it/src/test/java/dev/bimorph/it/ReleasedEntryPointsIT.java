package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * A client that release 0.1.0 built calls a library's entry points by class, name and descriptor.
 * So each one that the release generates must still resolve once the library is rebuilt.
 */
@EnabledIfEnvironmentVariable(named = "BIMORPH_RELEASE_PROCESSOR", matches = ".+")
class ReleasedEntryPointsIT {
  private static final int TERMS = Integer.getInteger("bimorph.terms", 200);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);

  /** A class holds only so many fields, so a larger sample goes into several. */
  private static final int TERMS_PER_CLASS = 1_000;

  private static final String RELEASE_PROCESSOR = System.getenv("BIMORPH_RELEASE_PROCESSOR");
  private static final String RELEASE_API =
      System.getenv().getOrDefault("BIMORPH_RELEASE_API", "").isEmpty()
          ? Project.API
          : System.getenv("BIMORPH_RELEASE_API");

  private static final Set<TypeSystem> WITH_OPEN_TERMS =
      EnumSet.of(
          TypeSystem.ML_PRIME,
          TypeSystem.ITERATED,
          TypeSystem.INTERSECTION,
          TypeSystem.INTERSECTION_ML);
  private static final String REC = "(rec f1 = ";
  private static final Pattern REFUSED =
      Pattern.compile("error: \\[Bimorph/\\w+] (\\w+)\\.D(\\d+)");

  @TempDir Path folder;

  /** What a client's class file says of a method that it calls. */
  private record EntryPoint(String className, String name, String descriptor) {
    MethodHandle resolveIn(ClassLoader library) throws ReflectiveOperationException {
      return MethodHandles.publicLookup()
          .findStatic(
              library.loadClass(className),
              name,
              MethodType.fromMethodDescriptorString(descriptor, library));
    }
  }

  /**
   * One class of a library.
   *
   * @param fields for each number n the field {@code Dn}, and those that are made from its term
   */
  private record Source(String name, String attributes, Map<Integer, String> fields) {
    static Source of(String name, int size, IntFunction<String> term) {
      Map<Integer, String> fields = new TreeMap<>();
      IntStream.range(0, size).forEach(i -> fields.put(i, field("D" + i, term.apply(i))));
      return new Source(name, "", fields);
    }

    String text() {
      return "import static dev.bimorph.Dsl.*; import dev.bimorph.*;\n"
          + "@Typed(%s) public interface %s {\n%s}\n"
              .formatted(attributes, name, String.join("", fields.values()));
    }

    int definitions() {
      return (int) fields.values().stream().flatMap(String::lines).count();
    }
  }

  @Test
  void randomDefinitionsInEverySystem() throws Exception {
    Map<String, Source> sources = new LinkedHashMap<>();
    Stream.concat(
            EnumSet.range(TypeSystem.ML, TypeSystem.RANK2_RECURSIVE).stream().map(Typer::of),
            Stream.of(TypeSystem.ML, TypeSystem.RANK1).map(s -> Typer.of(s).withReferences()))
        .forEach(typer -> randomClasses(typer).forEach(s -> sources.put(s.name(), s)));
    int offered = sources.values().stream().mapToInt(Source::definitions).sum();

    try (URLClassLoader released = releasedWithoutWhatItRefuses(sources);
        URLClassLoader rebuilt = rebuilt(List.copyOf(sources.values()))) {
      List<EntryPoint> all = new ArrayList<>();
      Map<EntryPoint, String> missing = new LinkedHashMap<>();
      for (Source source : sources.values()) {
        List<EntryPoint> entries = entryPoints(released, source);
        assertWithMessage("%s", source.name()).that(entries).isNotEmpty();
        all.addAll(entries);
        for (EntryPoint entry : unresolved(entries, rebuilt)) {
          int number = Integer.parseInt(entry.name().replaceAll("\\D", ""));
          missing.put(entry, source.fields().get(number));
        }
      }
      assertWithMessage("%s of %s are missing with seed %s", missing.size(), all.size(), SEED)
          .that(missing.entrySet().stream().limit(20).toList())
          .isEmpty();
      assertWithMessage("definitions that the release accepts")
          .that(all.size())
          .isAtLeast(offered * 3 / 4);
      // The sample would prove little if the release had boxed everything in it.
      String descriptors = all.stream().map(EntryPoint::descriptor).distinct().collect(joining());
      for (String kind : List.of("I", "Z", "Ldev/bimorph/runtime/ConsList;")) {
        assertThat(descriptors).contains("(" + kind);
        assertThat(descriptors).contains(")" + kind);
      }
    }
  }

  @Test
  void threeThousandDefinitionsInOneClass() throws Throwable {
    // The release splits a class by the weights of the bodies, and of the lambdas lifted from them.
    List<String> shapes =
        List.of(
            "fun n -> n + %d",
            "%d",
            "fun n -> n < %d",
            "fun n -> [n + 0, %d]",
            "fun x -> (x, %d)",
            "fun n -> Prelude.MAP (fun x -> x + n) [%d]",
            "fun n -> let rec a k = if k < 1 then %d else b (k - 1) and b k = a k in a n");
    Source many = Source.of("Many", 3_000, i -> shapes.get(i % shapes.size()).formatted(i));
    assertThat(assertResolveAndAgree(many).stream().map(EntryPoint::className).distinct().toList())
        .containsAtLeast("TypedManyImpl", "TypedManyImpl$More", "TypedManyImpl$More2");
  }

  @Test
  void threeHundredParameters() throws Throwable {
    // The release passes more than 200 arguments in one array.
    List<Integer> widths = List.of(200, 201, 254, 255, 300);
    Source wide =
        Source.of(
            "Wide",
            widths.size(),
            i ->
                "fun "
                    + each(widths.get(i), " ", p -> "p" + p)
                    + " -> "
                    + each(widths.get(i), " + ", p -> p + " * p" + p));
    assertThat(assertResolveAndAgree(wide))
        .containsAtLeast(
            new EntryPoint("TypedWideImpl", "d0", "(" + "I".repeat(200) + ")I"),
            new EntryPoint("TypedWideImpl", "d4", "([Ljava/lang/Object;)I"));
  }

  /** Each parameter must accept an int, and no result may be a function. */
  private List<EntryPoint> assertResolveAndAgree(Source source) throws Throwable {
    Project project = write(List.of(source));
    javac(project, RELEASE_API, RELEASE_PROCESSOR).succeeded();
    try (URLClassLoader released = loader(project);
        URLClassLoader rebuilt = rebuilt(List.of(source))) {
      List<EntryPoint> entries = entryPoints(released, source);
      List<EntryPoint> missing = unresolved(entries, rebuilt);
      assertWithMessage("%s of %s are missing", missing.size(), entries.size())
          .that(missing.stream().limit(20).toList())
          .isEmpty();
      for (EntryPoint entry : entries) {
        assertWithMessage("%s", entry)
            .that(call(entry.resolveIn(rebuilt)))
            .isEqualTo(call(entry.resolveIn(released)));
      }
      return entries;
    }
  }

  private static String call(MethodHandle entry) throws Throwable {
    MethodType type = entry.type();
    boolean packed = type.parameterList().equals(List.of(Object[].class));
    Object[] numbers =
        IntStream.rangeClosed(1, packed ? 300 : type.parameterCount()).boxed().toArray();
    return String.valueOf(
        packed ? entry.asFixedArity().invoke(numbers) : entry.invokeWithArguments(numbers));
  }

  private static List<Source> randomClasses(Typer typer) {
    TypeSystem system = typer.system();
    String name = system + (typer.imperative() ? "_IMPERATIVE" : "");
    String attributes = "system = TypeSystem." + system + ", imperative = " + typer.imperative();
    List<Form> forms = new ArrayList<>(List.of(Form.REC, Form.GROUP, Form.DATA, Form.CASE));
    if (typer.imperative()) {
      forms.add(Form.REFERENCE);
    } else if (system == TypeSystem.RECURSIVE) {
      forms.add(Form.OBJECT);
    } else if (WITH_OPEN_TERMS.contains(system)) {
      forms.add(Form.FREE);
    }
    RandomTerms random = new RandomTerms(SEED + name.hashCode(), forms.toArray(Form[]::new));
    List<String> terms =
        Stream.generate(() -> random.next(14))
            .distinct()
            .filter(typer.withBudget(100_000)::types)
            .limit(TERMS)
            .toList();
    List<Source> classes = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      if (i % TERMS_PER_CLASS == 0) {
        classes.add(new Source(name + "_" + classes.size(), attributes, new TreeMap<>()));
      }
      classes.get(classes.size() - 1).fields().put(i, fieldsOf(i, terms.get(i), typer));
    }
    return classes;
  }

  /**
   * A random term names no other definition, declares no type, and seldom has a parameter of type
   * int or bool. A descriptor may depend on each of those, so most terms get one of them here.
   */
  private static String fieldsOf(int number, String term, Typer typer) {
    String name = "D" + number;
    String plain = field(name, term);
    String parameterised = term.replaceAll("\\b[12]\\b", "n").replaceAll("\\btrue\\b", "p");
    return switch (number % 8) {
      case 0 -> plain + field(name + "_ALIAS", name);
      case 1 ->
          term.matches("(\\(rec f1 = )?\\(fun .*")
              ? plain + field(name + "_CALL", "fun x -> " + name + " x")
              : plain;
      case 2 -> term.startsWith(REC) ? groupOfTwo(name, term) : plain;
      case 3 -> field(name, "fun n p -> " + parameterised);
      case 4 -> field(name, "fun (n : int) (p : bool) -> " + parameterised);
      case 5 -> narrowerType(typer.outcome(term)) + plain;
      default -> plain;
    };
  }

  /** Turns {@code rec f1 = e} into two fields, each of which calls the other in place of f1. */
  private static String groupOfTwo(String name, String term) {
    String body = term.substring(REC.length(), term.length() - 1);
    return field(name, body.replaceAll("\\bf1\\b", name + "_TWIN"))
        + field(name + "_TWIN", body.replaceAll("\\bf1\\b", name));
  }

  /** Declares an instance of the type, unless the type binds variables of its own. */
  private static String narrowerType(String type) {
    String instance =
        type.replaceAll("\\ba\\b", "int")
            .replaceAll("\\bb\\b", "bool")
            .replaceAll("\\bc\\b", "int list");
    return type.contains(".") ? "" : "@Typed(type = \"" + instance + "\") ";
  }

  private static String field(String name, String term) {
    return "Term " + name + " = term(\"" + term + "\");\n";
  }

  private static String each(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  /** The current checker chose the terms, and it may accept more than the release does. */
  private URLClassLoader releasedWithoutWhatItRefuses(Map<String, Source> sources)
      throws IOException {
    while (true) {
      Project project = write(List.copyOf(sources.values()));
      Project.Run run = javac(project, RELEASE_API, RELEASE_PROCESSOR);
      boolean removed = false;
      for (Matcher error = REFUSED.matcher(run.output()); error.find(); ) {
        Map<Integer, String> fields = sources.get(error.group(1)).fields();
        removed |= fields.remove(Integer.valueOf(error.group(2))) != null;
      }
      if (!removed) {
        run.succeeded();
        return loader(project);
      }
    }
  }

  private URLClassLoader rebuilt(List<Source> sources) throws IOException {
    Project project = write(sources);
    javac(project, Project.API, Project.PROCESSOR).succeeded();
    return loader(project);
  }

  private Project write(List<Source> sources) throws IOException {
    Project project = new Project(Files.createTempDirectory(folder, "library"));
    Path src = Files.createDirectory(project.folder().resolve("src"));
    for (Source source : sources) {
      Files.writeString(src.resolve(source.name() + ".java"), source.text());
    }
    return project;
  }

  private static Project.Run javac(Project project, String api, String processor)
      throws IOException {
    return project.compile(
        Project.JDK,
        "javac",
        // A build this short ends before the optimising compiler has paid for itself.
        "-J-XX:TieredStopAtLevel=1",
        "-J-XX:+UseSerialGC",
        "-nowarn",
        "-Xmaxerrs",
        "100000",
        "-cp",
        api,
        "-processorpath",
        processor);
  }

  private static URLClassLoader loader(Project project) throws IOException {
    URL[] path = {
      project.folder().resolve("classes").toUri().toURL(), Path.of(Project.API).toUri().toURL()
    };
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
  }

  /**
   * Reflection cannot see {@code @Signature}, but the release makes only the methods that carry it
   * public and static. The count confirms that.
   */
  private static List<EntryPoint> entryPoints(ClassLoader released, Source source)
      throws ClassNotFoundException {
    Class<?> top = released.loadClass("Typed" + source.name() + "Impl");
    List<EntryPoint> entries =
        Stream.concat(Stream.of(top), Arrays.stream(top.getClasses()))
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(m -> Modifier.isPublic(m.getModifiers()) && Modifier.isStatic(m.getModifiers()))
            .sorted(Comparator.comparing(Method::getName))
            .map(
                m ->
                    new EntryPoint(
                        m.getDeclaringClass().getName(),
                        m.getName(),
                        MethodType.methodType(m.getReturnType(), m.getParameterTypes())
                            .toMethodDescriptorString()))
            .toList();
    assertWithMessage("entry points of %s", source.name())
        .that(entries.size())
        .isEqualTo(source.definitions());
    return entries;
  }

  private static List<EntryPoint> unresolved(List<EntryPoint> entries, ClassLoader rebuilt) {
    List<EntryPoint> missing = new ArrayList<>();
    for (EntryPoint entry : entries) {
      try {
        entry.resolveIn(rebuilt);
      } catch (ReflectiveOperationException absentOrNotPublic) {
        missing.add(entry);
      }
    }
    return missing;
  }
}
