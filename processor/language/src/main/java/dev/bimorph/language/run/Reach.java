package dev.bimorph.language.run;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which of Java's members a run may use: those of the JDK's classes of values, and of the classes
 * that the caller has named. It goes by the member that a term names, before the term runs, so it
 * makes no difference how the term came by an object, or whether it hands the member to a callback.
 *
 * @param named qualified names of classes and of packages
 */
public record Reach(Set<String> named) {
  private static final Set<String> VALUE_PACKAGES =
      Set.of(
          "java.math",
          "java.time",
          "java.time.chrono",
          "java.time.format",
          "java.time.temporal",
          "java.util.function",
          "java.util.regex");

  /** Each with its member classes. */
  private static final Map<String, Set<String>> VALUE_CLASSES =
      Map.of(
          "java.lang",
          words(
              """
              Object String StringBuilder CharSequence Boolean Character Byte Short Integer Long Float Double
              Number Math StrictMath Comparable Iterable Enum Record Runnable"""),
          "java.util",
          words(
              """
              Optional OptionalInt OptionalLong OptionalDouble Objects Comparator Iterator ListIterator Collections Arrays
              Collection SequencedCollection List Queue Deque Set SequencedSet SortedSet NavigableSet Map SequencedMap
              SortedMap NavigableMap AbstractMap ArrayList LinkedList ArrayDeque PriorityQueue Stack Vector HashSet LinkedHashSet TreeSet
              HashMap LinkedHashMap TreeMap BitSet StringJoiner UUID Random Locale Currency HexFormat Base64
              IntSummaryStatistics LongSummaryStatistics DoubleSummaryStatistics"""),
          "java.util.stream",
          words("BaseStream Stream IntStream LongStream DoubleStream Collector Collectors"),
          "java.util.concurrent.atomic",
          words("AtomicBoolean AtomicInteger AtomicLong AtomicReference"),
          "java.nio.charset",
          words("StandardCharsets"),
          "dev.bimorph",
          words("Pair Either Unit Ref Lazy EvaluationException"),
          "dev.bimorph.runtime",
          words("Bits Maps Sets Order Arithmetic Division JavasNull"));

  /** What those classes have that waits, prints, or reads or sets the state of the JVM. */
  private static final Set<String> BEYOND_VALUES =
      words(
          "wait notify notifyAll printStackTrace getStackTrace setDefault getInteger Long.getLong Boolean.getBoolean intern describeConstable resolveConstantDesc");

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }

  boolean allows(MemberDeclaration member) {
    ClassDeclaration declarer = member.declarer();
    if (isNamed(declarer) || (isNamed(member.owner()) && !isOfJdk(declarer))) {
      return true;
    } else if (declarer.components().stream().anyMatch(each -> each.name().equals(member.name()))
        && member.parameters().isEmpty()
        && member.hasReceiver()) {
      return true; // A pattern could read it too.
    }
    return (isOfValues(declarer) || isOfValues(member.owner()))
        && !member.name().startsWith("parallel")
        && !BEYOND_VALUES.contains(member.name())
        && !BEYOND_VALUES.contains(declarer.name().simpleName() + "." + member.name())
        && Stream.concat(member.parameters().stream(), Stream.of(member.result()))
            .noneMatch(type -> type.is("java.lang.Class"));
  }

  /** Whether its constants may be read, which initialises it. */
  public boolean allows(ClassDeclaration type) {
    return isNamed(type) || isOfValues(type);
  }

  /**
   * A class comes with its member classes and its forms. A package of the JDK is too much to name.
   */
  private boolean isNamed(ClassDeclaration type) {
    ClassDeclaration outer = type.outer();
    return named.contains(type.name().qualifiedName())
        || (!isOfJdk(type) && named.contains(type.name().packageName()))
        || (outer != null && isNamed(outer))
        || type.withSupertypes().stream()
            .anyMatch(
                above ->
                    above.sort() == ClassDeclaration.Sort.SEALED_INTERFACE
                        && named.contains(above.name().qualifiedName()));
  }

  private static boolean isOfJdk(ClassDeclaration type) {
    return Stream.of("java.", "javax.", "jdk.", "sun.", "com.sun.")
        .anyMatch(type.name().qualifiedName()::startsWith);
  }

  private static boolean isOfValues(ClassDeclaration type) {
    JavaClass name = type.name();
    return VALUE_PACKAGES.contains(name.packageName())
        || VALUE_CLASSES
            .getOrDefault(name.packageName(), Set.of())
            .contains(name.simpleNames().get(0))
        || (name.packageName().startsWith("java.")
            && type.withSupertypes().stream().anyMatch(above -> above.is("java.lang.Throwable")));
  }
}
