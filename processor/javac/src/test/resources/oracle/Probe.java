import java.io.IOException;
import java.math.*;
import java.util.concurrent.Callable;

/** Logs each call, with the arguments and the overload that it got. */
public class Probe {
  public static final List<String> LOG = new ArrayList<>();

  public record Item(String name, BigDecimal price) {
    public Item {
      log("Item", name, price);
      if (name.isEmpty()) {
        throw new IllegalArgumentException("no name");
      }
    }
  }

  public record User(String name, String nick) {}

  private final List<String> names = new ArrayList<>(List.of("b", "a", "cc"));
  private final List<Integer> counts = new ArrayList<>(List.of(2, 0, 1));
  private final Map<String, Integer> stock = new TreeMap<>(Map.of("a", 1, "b", 2));
  private final Set<String> tags = new LinkedHashSet<>(List.of("b", "a"));
  private final int[] digits = {3, 1, 2};
  private int ticks;

  private static <T> T log(String member, T first, Object... others) {
    LOG.add(member + " " + first + " " + Arrays.deepToString(others));
    return first;
  }

  public int tick() { return log("tick", ++ticks); }
  public String text(String s) { return log("text", s); }
  public boolean flag(boolean b) { return log("flag", b); }
  public BigDecimal money(BigDecimal d) { return log("money", d); }
  public <T> T same(T value) { return log("same", value); }
  public void note(Object value) { log("note", value); }

  public List<String> names() { return log("names", names); }
  public List<Integer> counts() { return log("counts", counts); }
  public Map<String, Integer> stock() { return log("stock", stock); }
  public Set<String> tags() { return log("tags", tags); }
  public int[] digits() { log("digits", ""); return digits; }
  public int fill(int[] buffer) { Arrays.fill(buffer, 7); return log("fill", buffer.length); }
  public User user() { return log("user", new User("ann", null)); }
  public String nothing() { return log("nothing", null); }

  public String pick(int n) { return log("pick(int)", n) + "i"; }
  public String pick(long n) { return log("pick(long)", n) + "l"; }
  public String pick(double n) { return log("pick(double)", n) + "d"; }
  public String pick(CharSequence s) { return log("pick(CharSequence)", s) + "s"; }
  public String pick(Collection<?> all) { return log("pick(Collection)", all) + "c"; }
  public String pick(Object any) { return log("pick(Object)", any) + "o"; }
  public static void of(int n) { log("of(int)", n); }
  public static void of(Object any) { log("of(Object)", any); }
  public String two(int a, long b) { return "il" + log("two(int, long)", a, b); }
  public String two(double a, double b) { return "dd" + log("two(double, double)", a, b); }
  public String two(String a, Object b) { return "so" + log("two(String, Object)", a, b); }
  public String two(Object a, Object... more) { return "oo" + log("two(Object...)", a, more); }
  public int total(int... all) { return log("total", Arrays.stream(all).sum(), all.length); }
  public int count(Object... all) { return log("count", all.length, all); }

  public String twice(UnaryOperator<String> f, String s) { return log("twice", f.apply(f.apply(s))); }
  public <T> T get(Supplier<T> s) { log("get", ""); return s.get(); }
  public void never(Runnable r) { log("never", ""); }
  public int combine(IntBinaryOperator f) { return log("combine", f.applyAsInt(7, 2)); }
  public String withNull(BiFunction<String, String, String> f) { return f.apply("x", null); }

  public String attempt(Callable<String> work) {
    try {
      return work.call();
    } catch (NullPointerException e) {
      throw e;
    } catch (Exception e) {
      return log("caught", e.getClass().getSimpleName());
    }
  }

  public String crash(String why) { throw new IllegalStateException(log("crash", why)); }
  public String read(String why) throws IOException { throw new IOException(log("read", why)); }

  @Override
  public String toString() {
    return names + " " + counts + " " + stock + " " + tags + " " + Arrays.toString(digits);
  }
}
