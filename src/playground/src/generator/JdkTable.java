import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes what the playground knows of Java, from the real classes: their declarations, and a call
 * of each member that TeaVM has. A class has all its members, or, if others only mention it, none.
 */
public final class JdkTable {
  private static final String RUNNABLE =
      """
      java.lang: Object String CharSequence Comparable Iterable Enum Number Boolean Character Integer Long Double Math Runnable
      java.lang: Throwable Exception RuntimeException ArithmeticException IllegalArgumentException IllegalStateException
      java.lang: NumberFormatException IndexOutOfBoundsException NullPointerException UnsupportedOperationException
      java.io: IOException
      java.math: BigDecimal BigInteger RoundingMode
      java.util: Collection List Set Map Map$Entry Optional Objects Comparator NoSuchElementException
      java.util.function: Function BiFunction UnaryOperator BinaryOperator Predicate Consumer BiConsumer Supplier
      dev.bimorph: Prelude Unit Pair Either Either$Left Either$Right Ref Lazy EvaluationException
      dev.bimorph.runtime: Bits Maps Sets Order Arithmetic Division JavasNull""";

  /** Their code would take more of the page than it can spare. */
  private static final String ONLY_TYPED =
      """
      java.lang: Byte Short Float
      java.time: LocalDate Duration
      java.time.chrono: ChronoLocalDate
      java.util: UUID""";

  /** Members that a run cannot reach, or that would bring Unicode's tables or the locales along. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          ".*(Class|Locale|Charset|Stream|stream|Spliterator|Print|StackTrace|wait|notify|constant|invoke|getBytes|byte\\[|format|Random|Object.new).*"
              + "|java.lang.Character.(getName|codePointOf|getDirectionality|getNumericValue).*");

  /** TeaVM nests a block for each case, and a worker's parser has little stack. */
  private static final int CASES = 32;

  private final Map<String, Class<?>> classes = new TreeMap<>();
  private final Set<Class<?>> whole = new TreeSet<>(Comparator.comparing(Class::getName));
  private final List<String> calls = new ArrayList<>();

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path folder = Files.createDirectories(Path.of(arguments[0], "dev/bimorph/playground"));
    Files.writeString(folder.resolve("Jdk.java"), new JdkTable().source());
  }

  private static List<Class<?>> listed(String lines) throws ClassNotFoundException {
    List<Class<?>> found = new ArrayList<>();
    for (String line : lines.split("\n")) {
      String[] words = line.split(":? ");
      for (int i = 1; i < words.length; i++) {
        found.add(Class.forName(words[0] + "." + words[i]));
      }
    }
    return found;
  }

  private String source() throws ReflectiveOperationException {
    List<Class<?>> runnable = listed(RUNNABLE);
    whole.addAll(runnable);
    whole.addAll(listed(ONLY_TYPED));
    for (Class<?> type : whole) {
      mention(type);
    }
    StringBuilder out = new StringBuilder("package dev.bimorph.playground;\n@SuppressWarnings({\"all\", \"rawtypes\", \"unchecked\", \"deprecation\", \"removal\", \"cast\", \"static\"})\n");
    out.append("final class Jdk {\nstatic final String DECLARATIONS = String.join(\"\\n\"");
    for (Class<?> type : classes.values()) {
      if (type.getDeclaringClass() == null) {
        out.append(",\n").append(quoted("package " + type.getPackageName() + "; " + declaration(type)));
      }
    }
    out.append(");\nstatic Class<?> type(String name) { switch (name) {\n");
    runnable.stream().filter(type -> type != dev.bimorph.Prelude.class).forEach(type -> out.append("case " + quoted(type.getName()) + ": return " + type.getCanonicalName() + ".class;\n"));
    out.append("default: return null; } }\nstatic Object implement(String name, java.util.function.Function<Object[], Object> body) { switch (name) {\n");
    runnable.stream().filter(type -> type.isAnnotationPresent(FunctionalInterface.class)).forEach(type -> out.append(lambda(type)));
    out.append("default: throw new IllegalArgumentException(name); } }\nstatic final String KEYS = String.join(\" \"");
    for (Class<?> type : runnable) {
      for (Member member : membersOf(type)) {
        if (!LEFT_OUT.matcher(keyOf(member)).matches() && isInBrowser(member)) {
          out.append(",\n").append(quoted(keyOf(member)));
          calls.add(call(member));
        }
      }
    }
    out.append(");\nstatic Object call(int member, Object[] x) throws Exception { try {\n");
    out.append("switch (member / " + CASES + ") {\n");
    StringBuilder parts = new StringBuilder();
    String otherwise = "default: throw new AssertionError(member); } }\n";
    for (int from = 0; from < calls.size(); from += CASES) {
      out.append("case " + from / CASES + ": return from" + from + "(member, x);\n");
      parts.append("static Object from" + from + "(int member, Object[] x) throws Throwable {");
      parts.append(" switch (member) {\n");
      for (int i = from; i < Math.min(from + CASES, calls.size()); i++) {
        parts.append("case " + i + ": " + calls.get(i) + "\n");
      }
      parts.append(otherwise);
    }
    return out
        + otherwise
        + "catch (Exception | Error e) { throw e; }\n"
        + "catch (Throwable e) { throw new IllegalStateException(e); } }\n"
        + parts
        + "}\n";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private void mention(Class<?> type) throws ClassNotFoundException {
    if (classes.putIfAbsent(type.getName(), type) == null) {
      String heads = headOf(type) + (type.getDeclaringClass() == null ? "" : " " + type.getDeclaringClass().getName());
      String members = whole.contains(type) ? membersOf(type).stream().map(JdkTable::declaration).collect(Collectors.joining(" ")) : "";
      for (MatchResult name : Pattern.compile("(?:[a-z]+\\.)+[A-Z][\\w$]*").matcher(heads + " " + members).results().toList()) {
        mention(Class.forName(name.group()));
      }
    }
  }

  private static List<Member> membersOf(Class<?> type) {
    return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .sorted(Comparator.comparing(JdkTable::keyOf))
        .toList();
  }

  private static String joined(Stream<String> parts, String separator, String before, String after) {
    String all = parts.collect(Collectors.joining(separator));
    return all.isEmpty() ? "" : before + all + after;
  }

  private static String variables(TypeVariable<?>[] variables) {
    return joined(Stream.of(variables).map(each -> each + joined(Stream.of(each.getBounds()).map(Type::getTypeName), " & ", " extends ", "")), ", ", "<", "> ");
  }

  private static String headOf(Class<?> type) {
    String kind = type.isEnum() ? "enum " : type.isRecord() ? "record " : type.isInterface() ? (type == dev.bimorph.Either.class ? "sealed interface " : "interface ") : "class ";
    Stream<Type> above = Stream.concat(Stream.ofNullable(type.isEnum() || type.isRecord() ? null : type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
    return (type.isAnnotationPresent(FunctionalInterface.class) ? "@FunctionalInterface " : "")
        + Modifier.toString(type.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT))
        + " "
        + kind
        + type.getSimpleName()
        + variables(type.getTypeParameters())
        + (type.isRecord() ? "(" + joined(Stream.of(type.getRecordComponents()).map(each -> each.getGenericType().getTypeName() + " " + each.getName()), ", ", "", "") + ")" : "")
        + joined(above.map(Type::getTypeName), ", ", " extends ", "");
  }

  private String declaration(Class<?> type) {
    List<Member> members = whole.contains(type) ? membersOf(type) : List.of();
    String constants = joined(Stream.of(type.getDeclaredFields()).filter(Field::isEnumConstant).map(Field::getName), ", ", "", "; ");
    return (headOf(type)
                + " { "
                + constants
                + joined(members.stream().filter(each -> !(each instanceof Field field && field.isEnumConstant())).map(JdkTable::declaration), " ", "", " "))
            .replace('$', '.')
        + joined(classes.values().stream().filter(each -> each.getDeclaringClass() == type).map(this::declaration), " ", "", " ")
        + "}";
  }

  private static String declaration(Member member) {
    String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT)) + " ";
    if (member instanceof Field field) {
      return modifiers + field.getGenericType().getTypeName() + " " + field.getName() + ";";
    }
    Executable code = (Executable) member;
    String parameters = joined(Stream.of(code.getGenericParameterTypes()).map(each -> each.getTypeName() + " x"), ", ", "", "");
    return modifiers
        + (code instanceof Method method && method.isDefault() ? "default " : "")
        + variables(code.getTypeParameters())
        + (code instanceof Method method ? method.getGenericReturnType().getTypeName() + " " + method.getName() : code.getDeclaringClass().getSimpleName())
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[] x$", "... x") : parameters)
        + ");";
  }

  private static String keyOf(Member member) {
    return member.getDeclaringClass().getName()
        + "."
        + (member instanceof Constructor ? "new" : member.getName())
        + (member instanceof Executable code ? "(" + joined(Stream.of(code.getParameterTypes()).map(Class::getTypeName), ",", "", "") + ")" : "");
  }

  /** TeaVM's class library calls {@code java.lang.String} {@code TString}, and lacks some members. */
  private static boolean isInBrowser(Member member) throws ClassNotFoundException {
    Class<?> type = member.getDeclaringClass();
    if (member instanceof Constructor && Modifier.isAbstract(type.getModifiers())) {
      return false;
    } else if (!type.getName().startsWith("java.") || type == Object.class) {
      return true;
    }
    String name = "org.teavm.classlib." + type.getName().replaceFirst("\\.(?=[A-Z])", ".T");
    return membersOf(Class.forName(name, false, JdkTable.class.getClassLoader())).stream()
        .anyMatch(theirs -> keyOf(theirs).replaceAll("org\\.teavm\\.classlib\\.([a-z.]+)T", "$1").equals(keyOf(member)));
  }

  /** A {@code Term} is read only for its text. */
  private static String call(Member member) throws IllegalAccessException {
    String owner = member.getDeclaringClass().getCanonicalName();
    int first = Modifier.isStatic(member.getModifiers()) || member instanceof Constructor ? 0 : 1;
    String target = (first == 0 ? owner : "((" + owner + ") x[0])") + "." + member.getName();
    if (member instanceof Field field) {
      return "return " + (field.getType() == dev.bimorph.Term.class ? quoted(field.get(null).toString()) : target) + ";";
    }
    Class<?>[] types = ((Executable) member).getParameterTypes();
    String arguments = "(" + joined(IntStream.range(0, types.length).mapToObj(i -> "(" + types[i].getCanonicalName() + ") x[" + (first + i) + "]"), ", ", "", "") + ")";
    return member instanceof Method method
        ? method.getReturnType() == void.class ? target + arguments + "; return null;" : "return " + target + arguments + ";"
        : "return new " + owner + arguments + ";";
  }

  private static String lambda(Class<?> type) {
    Method method = Stream.of(type.getMethods()).filter(each -> Modifier.isAbstract(each.getModifiers()) && !each.getName().equals("equals")).findFirst().orElseThrow();
    String names = joined(IntStream.range(0, method.getParameterCount()).mapToObj(i -> "x" + i), ", ", "", "");
    Class<?> result = method.getReturnType();
    return "case " + quoted(type.getName()) + ": return (" + type.getName() + ") (" + names + ") -> " + (result == void.class ? "" : "(" + result.getName() + ") ") + "body.apply(new Object[] {" + names + "});\n";
  }
}
