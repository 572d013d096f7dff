import java.math.*; import java.time.*; import java.util.stream.*;
class JavaCalls {
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  static final class Blob implements Shape { @Override public String toString() { return "blob"; } }
  interface Source<T> { T first(); T second(); }
  record Twice<T>(T first) implements Source<T> { @Override public T second() { return first; } }
  record Person(String name, int age) {}
  record Range<T extends Comparable<T>>(T low, T high) {}
  static class Outer<T> {
    final T value;
    Outer(T value) { this.value = value; }
    class Inner { T get() { return value; } }
  }
  static class Base<E> { String k(E e) { return "E"; } String k(Comparable<String> c) { return "Comparable"; } }
  static class Sub extends Base<String> {}
  static class Slot<T> { T[] all; int count(T[] items) { return items.length; } }
  static class Strings extends Slot<String> { @Override int count(String[] items) { return -items.length; } }
  interface Sink { int write(byte[] bytes); }

  static class J {
    static String a(Iterable<?> x) { return "Iterable"; }
    static String a(Collection<?> x) { return "Collection"; }
    static String b(Object x) { return "Object"; }
    static <E extends Comparable<E>> String b(E x) { return "Comparable"; }
    static String c(Object x) { return "Object"; }
    static String c(Circle x) { return "Circle"; }
    static String d(Object x) { return "Object"; }
    static String d(long x) { return "long"; }
    static String e(List<String> x) { return "strings"; }
    static String e(Collection<Integer> x) { return "ints"; }
    static String f(int[] x) { return "array"; }
    static String f(Object x) { return "Object"; }
    static <T extends Number & Comparable<T>> String both(T x) { return "both" + x; }
    static <T> T second(Source<T> source) { return source.second(); }
    static int size(Map<String, ?> map) { return map.size(); }
    static double total(Collection<? extends Number> all) { return all.stream().mapToDouble(Number::doubleValue).sum(); }
    static long[][] grid(long[] row) { return new long[][] {row, row}; }
    static Set<? extends Number> numbers() { return Set.of(4); }
    static Set<Circle> circles() { return Set.of(new Circle(5)); }
    static <T> boolean same(T a, T b) { return a.equals(b); }
    static String shapes(Shape... all) { return Arrays.toString(all); }
    static int write(Sink sink) { return sink.write(new byte[3]); }
  }

  @Typed
  interface Terms {
    Term JAVACS = term("""
        [J.a [1], J.b "s", J.b [1], J.c (Circle 1), J.c (hd [Circle 1]), J.d 1, J.d true, // => string list
         J.e ["s"], J.e [1], J.f [1], J.both 1, (Sub.new ()).k "s"]""");
    Term INFERRED = term("fun (rate : double) (id : long) -> (BigDecimal.valueOf (rate * 2), Math.abs (id - 1))"); // => double -> long -> BigDecimal * long
    Term WIDENED = term("fun d -> (LocalDate.plusDays d 30, (String.indexOf \"hello\" 'l', ('a' : int) + 1))"); // => LocalDate -> LocalDate * (int * int)
    Term BY_ARROWS = term("foldLeft BigDecimal.add BigDecimal.ZERO"); // => BigDecimal list -> BigDecimal
    Term BY_RESULT = term("fun x -> Math.abs x + 1L"); // => long -> long
    Term GENERIC = term("let show x = String.valueOf x in show 1 ^ show true"); // => string
    Term NARROWEST = term("fun x -> (Math.sqrt x, \"abc\".substring x)"); // => int -> double * string
    Term MIXED = term("fun (p : Person) -> String.format \"%s is %d\" [p.name, p.age]"); // => Person -> string
    Term ARRAYS = term("(\"a,b\".split \",\", (J.grid [1, 2], String.new \"ab\".toCharArray))"); // => string list * (long list list * string)
    Term OF_ITS_CLASS = term("(Strings.new () : Slot<string>).count [\"a\"]"); // => int
    Term VARARGS = term("(List.of [1, 2], J.shapes [Blob.new ()])"); // => int list * string
    Term BOUNDS = term("(Collections.max [1, 3], (Range \"a\" \"b\").high)"); // => int * string
    Term COMPARING = term("sortBy ((Comparator.comparing Person.name).thenComparing (fun p -> p.age))"); // => Person list -> Person list
    Term SUBTYPES = term("""
        fun (tags : Set<string>) (m : HashMap<string, int>) -> // => Set<string> -> HashMap<string, int> -> string list * (int * (bool * double))
          (List.copyOf tags, (J.size m, (J.second (Twice true), J.total [1, 2])))""");
    Term UPWARD = term("[(Blob.new () : Shape), Circle 1]"); // => Shape list
    Term TO_OBJECT = term("fun c -> if c then (1 : Object) else (\"a\" : Object)"); // => bool -> Object
    Term LOOSE = term("J.same 1 \"a\""); // => bool
    Term INNER = term("Outer.Inner.new (Outer.new \"in\")"); // => Inner<string>
    Term FROM_INNER = term("INNER.get"); // => string
    Term WILDCARD = term("J.numbers"); // => Set<? extends Number>
    Term CAPTURED = term("(J.numbers.iterator.next.intValue, J.circles.iterator.next)"); // => int * Shape
    Term CLASS = term("fun x -> (x.getClass, String.class.getSimpleName)"); // => a -> Class<?> * string
    Term COLLECT = term("fun (ps : Person list) -> Stream.collect ps.stream (Collectors.toList ())"); // => Person list -> Person list
    Term GROUPS = term("""
        fun (ps : Person list) -> // => Person list -> Map<string, long>
          ps.stream.collect (Collectors.groupingBy (fun p -> p.name) (Collectors.counting ()))""");
    Term CALLBACK_WIDENS = term("fun (ps : Person list) -> (ps.stream.mapToDouble (fun p -> p.age)).sum"); // => Person list -> double
    Term CALLBACK_DISCARDS = term("let b = StringBuilder.new () in [\"a\", \"b\"].forEach (fun s -> b.append s); b.toString"); // => string
    Term CALLBACK_ARRAY = term("(J.write (fun bytes -> length bytes), J.write)"); // => int * (Sink -> int)
    Term TRUSTED = term("fun k v -> Map.of k v"); // => a -> b -> Map<a, b>
    Term GROUND = term("let l = (ArrayList.new () : ArrayList<int>) in l.add 1; (l : int list)"); // => int list
  }

  static void run() {
    TypedJavaCalls_Terms terms = TypedJavaCalls_Terms.INSTANCE;
    List<Person> people = List.of(new Person("b", 1), new Person("a", 3), new Person("a", 2));
    Checks.is(terms.javacs(), "[Collection, Comparable, Object, Circle, Circle, long, Object, strings, ints, Object, both1, E]");
    Checks.is(terms.inferred(0.25, -4) + " " + terms.widened(LocalDate.of(2026, 1, 2)), "Pair[first=0.5, second=5] Pair[first=2026-02-01, second=Pair[first=2, second=98]]");
    Checks.is(terms.byArrows(List.of(BigDecimal.ONE, BigDecimal.TEN)) + terms.generic() + terms.narrowest(1), "111truePair[first=1.0, second=bc]");
    Checks.is(terms.mixed(people.get(0)) + " " + terms.arrays(), "b is 1 Pair[first=[a, b], second=Pair[first=[[1, 2], [1, 2]], second=ab]]");
    Checks.is(terms.ofItsClass() + " " + terms.varargs() + terms.bounds(), "-1 Pair[first=[1, 2], second=[blob]]Pair[first=3, second=b]");
    Checks.is(terms.comparing(people).stream().map(Person::age).toList(), "[2, 3, 1]");
    Checks.is(terms.subtypes(Set.of("t"), new HashMap<>()), "Pair[first=[t], second=Pair[first=0, second=Pair[first=true, second=3.0]]]");
    Checks.is(terms.upward() + " " + terms.toObject(true) + terms.toObject(false) + terms.loose(), "[blob, Circle[radius=1]] 1afalse");
    Checks.is(terms.inner().get() + terms.fromInner() + terms.wildcard() + terms.captured(), "inin[4]Pair[first=4, second=Circle[radius=5]]");
    Checks.is(terms.class_(1) + " " + terms.collect(people).size() + new TreeMap<>(terms.groups(people)), "Pair[first=class java.lang.Integer, second=String] 3{a=2, b=1}");
    Checks.is(terms.callbackWidens(people) + terms.callbackDiscards() + terms.callbackArray().first() + terms.ground(), "6.0ab3[1]");
  }
}
