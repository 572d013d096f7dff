package dev.bimorph.language.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded closed terms in the text notation, made without regard to types and biased towards
 * recursion.
 */
public final class RandomTerms {
  /** What a term may hold beside names, lambdas, applications and {@code let}. */
  public enum Form {
    REC,
    GROUP,
    DATA,
    CASE,
    FREE,
    REFERENCE,
    OBJECT,
    /** Longs, doubles and strings. */
    SCALAR,
    EQUALITY,
    FIX,
    ASCRIPTION,
    /** The members of the JDK that {@link JavaMembers} lists. */
    JAVA,
    /** Calls of {@link JavaMembers#NEXT}, and operations that may fail. */
    EFFECT,
    TRY,
    OR_PATTERN
  }

  private static final Map<String, List<String>> LITERALS =
      Map.of(
          "int", List.of("0", "1", "200"),
          "long", List.of("0L", "1L", "4000000000L"),
          "double", List.of("0.0", "0.5", "2.0"),
          "string", List.of("\"\"", "\"a\"", "\"ab\""));

  private static final List<String> SCALARS = List.of("int", "long", "double", "string");

  private static final List<String> ASCRIBED =
      List.of("a", "a -> b", "a -> a", "int -> a", "a list", "a * b", "bool");

  private final Random random;
  private final Set<Form> forms;
  private final List<String> scope = new ArrayList<>();
  private final List<String> recursive = new ArrayList<>();

  /** The forms from {@code SCALAR} on. Each widens the draw, so a seed without them is unmoved. */
  private final List<Form> extras;

  private int names;
  private boolean hasUsersTypes;

  public RandomTerms(long seed, Form... forms) {
    this.random = new Random(seed);
    this.forms = Set.of(forms);
    this.extras = Stream.of(forms).filter(f -> f.compareTo(Form.SCALAR) >= 0).sorted().toList();
  }

  /** Makes a third of the nodes constructors and patterns of {@link UsersTypes}. */
  public RandomTerms withUsersTypes() {
    hasUsersTypes = true;
    return this;
  }

  /** So many different terms, each of about {@code size} nodes or fewer. */
  public List<String> take(int count, int size) {
    return Stream.generate(() -> next(size)).distinct().limit(count).toList();
  }

  public String next(int size) {
    names = 0;
    int chosen = 2 + random.nextInt(size - 1);
    return forms.contains(Form.REC) && random.nextBoolean() ? rec(chosen) : term(chosen);
  }

  private String term(int size) {
    if (size <= 1) {
      return leaf();
    }
    int a = 1 + random.nextInt(size - 1);
    int b = size - a;
    if (hasUsersTypes && random.nextInt(3) == 0) {
      return ofUsersType(a, b);
    }
    int draw = random.nextInt(20 + 2 * extras.size());
    String term =
        switch (draw) {
          case 0, 1, 2 -> lambda(size);
          case 3 -> "(" + term(a) + " " + term(b) + ")";
          case 4, 5 -> scope.isEmpty() ? null : "(" + pick(scope) + " " + term(size - 1) + ")";
          case 6, 7 -> let(a, b);
          case 8 -> forms.contains(Form.REC) ? rec(size) : null;
          case 9 -> forms.contains(Form.GROUP) ? group(size) : null;
          case 10, 11, 12 -> recursive.isEmpty() ? null : call(a, b);
          case 13, 14, 15, 16 -> forms.contains(Form.DATA) ? data(a, b) : null;
          case 17 -> forms.contains(Form.CASE) ? match(a, b) : null;
          case 18 -> forms.contains(Form.REFERENCE) ? reference(a, b) : null;
          case 19 -> forms.contains(Form.OBJECT) ? object(a, b) : null;
          default -> extra(extras.get((draw - 20) / 2), a, b);
        };
    return term != null ? term : term(size);
  }

  private String leaf() {
    if (forms.contains(Form.FREE) && random.nextInt(6) == 0) {
      return pick(List.of("?y", "?y", "?z"));
    } else if (forms.contains(Form.DATA) && (scope.isEmpty() || random.nextInt(4) == 0)) {
      return pick(List.of("0", "1", "2", "true", "false", "[]"));
    }
    return scope.isEmpty()
        ? "(fun i -> i)"
        : scope.get(Math.max(random.nextInt(scope.size()), random.nextInt(scope.size())));
  }

  private String lambda(int size) {
    String x = fresh("x");
    return "(fun " + x + " -> " + within(scope, List.of(x), () -> term(size - 1)) + ")";
  }

  private String let(int a, int b) {
    String v = fresh("v");
    return "(let " + v + " = " + term(a) + " in " + within(scope, List.of(v), () -> term(b)) + ")";
  }

  private String rec(int size) {
    String f = fresh("f");
    return "(rec " + f + " = " + definition(List.of(f), size - 1) + ")";
  }

  private String group(int size) {
    List<String> members = Stream.generate(() -> fresh("g")).limit(2 + random.nextInt(2)).toList();
    int each = Math.max(2, size / members.size());
    String definitions =
        members.stream()
            .map(g -> g + " = " + definition(members, each))
            .collect(Collectors.joining(" and "));
    return "(let rec "
        + definitions
        + " in "
        + within(scope, members, () -> term(1 + random.nextInt(3)))
        + ")";
  }

  private String definition(List<String> members, int size) {
    return within(
        scope,
        members,
        () ->
            within(
                recursive, members, () -> random.nextInt(6) == 0 ? term(size) : lambda(size + 1)));
  }

  private String call(int a, int b) {
    return "("
        + pick(recursive)
        + " "
        + (random.nextInt(3) == 0 ? term(a) + " " + term(b) : term(a))
        + ")";
  }

  private String data(int a, int b) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> "(" + term(a) + ", " + term(b) + ")";
      case 3, 4 -> "(fst (" + term(a) + ", " + term(b) + "))";
      case 5 -> "[" + term(a + b - 1) + "]";
      case 6 -> "(" + term(a) + pick(List.of(" :: ", " + ", " - ")) + term(b) + ")";
      case 7, 8 ->
          "(if "
              + pick(List.of("true", "false", leaf()))
              + " then "
              + term(a)
              + " else "
              + term(b)
              + ")";
      default ->
          "("
              + pick(List.of("fst", "snd", "hd", "tl", "null", "not", "inl", "inr"))
              + " "
              + term(a + b - 1)
              + ")";
    };
  }

  private String match(int a, int b) {
    String x = fresh("p");
    String y = fresh("q");
    Supplier<String> both = () -> within(scope, List.of(x, y), () -> term(b));
    Supplier<String> one = () -> within(scope, List.of(x), () -> term(b));
    String arms =
        switch (random.nextInt(5)) {
          case 0 -> "(" + x + ", " + y + ") -> " + both.get();
          case 1 -> "[] -> " + term(b) + " | " + x + " :: " + y + " -> " + both.get();
          case 2 -> "inl " + x + " -> " + one.get() + " | inr " + x + " -> " + one.get();
          case 3 -> "(0, " + x + " :: _) -> " + one.get() + " | _ -> " + term(b);
          default ->
              x
                  + " when "
                  + within(scope, List.of(x), this::leaf)
                  + " -> "
                  + one.get()
                  + " | _ -> "
                  + term(b);
        };
    return "(case " + term(a) + " of " + arms + ")";
  }

  private String ofUsersType(int a, int b) {
    UsersTypes.Family family = UsersTypes.FAMILIES.get(random.nextInt(UsersTypes.FAMILIES.size()));
    String x = fresh("p");
    String y = fresh("q");
    Supplier<String> rest = () -> random.nextInt(3) == 0 ? family.constant() : term(b);
    return switch (random.nextInt(7)) {
      case 0 -> "(Box " + term(a + b - 1) + ")";
      case 1 -> "(" + family.constructor() + " " + term(a + b - 1) + ")";
      case 2, 3 -> "(" + family.constructor() + " " + term(a) + " " + rest.get() + ")";
      default ->
          UsersTypes.match(
              family,
              random.nextInt(4) == 0 ? term(a) : leaf(),
              random.nextInt(3) == 0 ? family.constant() : leaf(),
              x,
              y,
              within(scope, List.of(x, y), () -> term(a + b - 1)));
    };
  }

  private String reference(int a, int b) {
    String r = fresh("r");
    Supplier<String> use = () -> "(" + r + " := " + term(b) + "); (" + term(b) + ", !" + r + ")";
    return switch (random.nextInt(4)) {
      case 0 -> "(ref " + term(a) + ")";
      case 1 -> "(!(" + term(a) + " : a ref))";
      case 2 -> "((" + term(a) + " := " + term(b) + "); " + leaf() + ")";
      default -> "(let " + r + " = ref " + term(a) + " in " + within(scope, List.of(r), use) + ")";
    };
  }

  private String object(int a, int b) {
    String s = fresh("s");
    String label = pick(List.of("l", "m"));
    return switch (random.nextInt(4)) {
      case 0 -> "(" + term(a + b - 1) + ")." + label;
      case 1 -> "{(" + term(a) + ") with " + label + " = " + term(b) + "}";
      default ->
          "{l = "
              + term(a)
              + ", m = self "
              + s
              + ". "
              + within(scope, List.of(s), () -> term(b))
              + "}";
    };
  }

  private String extra(Form form, int a, int b) {
    return switch (form) {
      case SCALAR -> scalar(a, b);
      case EQUALITY -> equality(a, b);
      case FIX -> fix(a + b - 1);
      case ASCRIPTION -> ascription(a + b - 1);
      case JAVA -> java(JavaMembers.OF_THE_JDK, a + b - 1);
      case TRY -> "(try " + term(a) + " with _ -> " + term(b) + ")";
      case OR_PATTERN -> orPattern(a, b);
      default -> effect(a, b);
    };
  }

  private String orPattern(int a, int b) {
    String x = fresh("p");
    String pattern = pick(List.of("inl X | inr X", "(X, 0) | (_, X)", "([], X) | (X :: _, _)"));
    return "(fun m -> case m of "
        + pattern.replace("X", x)
        + " -> "
        + within(scope, List.of(x), () -> term(a + b - 1))
        + ")";
  }

  /** A term that is likelier than most to have this type. */
  private String likely(String type, int size) {
    List<JavaMembers.Member> makers =
        JavaMembers.OF_THE_JDK.stream().filter(member -> member.result().equals(type)).toList();
    if (!LITERALS.containsKey(type) || random.nextInt(3) == 0) {
      return term(size);
    }
    return size > 1 && forms.contains(Form.JAVA)
        ? java(makers, size - 1)
        : pick(LITERALS.get(type));
  }

  private String scalar(int a, int b) {
    String type = pick(SCALARS);
    return switch (random.nextInt(4)) {
      case 0 -> "(" + likely("string", a) + " ^ " + likely("string", b) + ")";
      case 1 -> "(" + term(a) + " " + likely(type, b) + ")";
      case 2 -> "(" + likely(type, a) + ", " + term(b) + ")";
      default -> pick(LITERALS.get(type));
    };
  }

  /** Half of the comparisons have one text on both sides, or hardly any would hold. */
  private String equality(int a, int b) {
    String type = random.nextBoolean() ? pick(SCALARS) : "a";
    String left = likely(type, a);
    String right = random.nextBoolean() ? left : likely(type, b);
    return "(" + left + pick(List.of(" == ", " == ", " != ")) + right + ")";
  }

  /** The functional stands in place, or behind a name, or is any term. */
  private String fix(int size) {
    String f = fresh("f");
    String v = fresh("v");
    Supplier<String> functional = () -> "(fun " + f + " -> " + definition(List.of(f), size) + ")";
    return switch (random.nextInt(4)) {
      case 0 -> "(let " + v + " = " + functional.get() + " in fix " + v + ")";
      case 1 -> "(fix " + term(size) + " " + leaf() + ")";
      default -> "(fix " + functional.get() + ")";
    };
  }

  private String ascription(int size) {
    String type = pick(random.nextBoolean() ? SCALARS : ASCRIBED);
    if (random.nextBoolean()) {
      return "(" + likely(type, size) + " : " + type + ")";
    }
    String x = fresh("x");
    return "(fun ("
        + x
        + " : "
        + type
        + ") -> "
        + within(scope, List.of(x), () -> term(size))
        + ")";
  }

  /** One member in four lacks its last argument. */
  private String java(List<JavaMembers.Member> members, int size) {
    JavaMembers.Member member = members.get(random.nextInt(members.size()));
    List<String> types = member.parameters();
    return types.stream()
        .limit(Math.max(0, types.size() - (random.nextInt(4) == 0 ? 1 : 0)))
        .map(type -> " " + likely(type, size / types.size()))
        .collect(Collectors.joining("", "(" + member.name(), ")"));
  }

  private String effect(int a, int b) {
    String next = "(" + JavaMembers.NEXT + " " + fresh("") + ")";
    return switch (random.nextInt(8)) {
      case 0 -> "(" + next + pick(List.of(" / ", " % ", " * ")) + likely("int", b) + ")";
      case 1 -> "(" + next + " < 2" + pick(List.of(" && ", " || ")) + term(b) + ")";
      case 2 -> "(if " + next + " > 1 then fail \"reason " + names + "\" else " + term(b) + ")";
      case 3 -> "(" + term(a) + " " + next + ")";
      default -> "(" + next + "; " + term(a + b - 1) + ")";
    };
  }

  private static String within(List<String> names, List<String> more, Supplier<String> body) {
    names.addAll(more);
    String term = body.get();
    names.subList(names.size() - more.size(), names.size()).clear();
    return term;
  }

  private String fresh(String stem) {
    return stem + ++names;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
