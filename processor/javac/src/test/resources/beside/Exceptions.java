import java.io.*; import java.sql.SQLException;
class Exceptions {
  static class J {
    static final List<String> LOG = new ArrayList<>();
    static boolean log(String text) { return LOG.add(text); }
    static int run(String what) throws IOException, SQLException {
      switch (what) {
        case "io": throw new IOException("disk");
        case "missing": throw new FileNotFoundException("file");
        case "end": throw new EOFException("end");
        case "sql": throw new SQLException("down");
        case "error": throw new AssertionError("error");
        default: return Integer.parseInt(what);
      }
    }
  }

  @Typed(system = BR, name = "T")
  interface Terms {
    @Typed(throwing = IOException.class) Term READ = term("fun what -> J.run what");
    @Typed(throwing = {IOException.class, SQLException.class}) Term VALUE = term("J.run \"sql\"");
    Term EITHER = term("""
        fun what -> try String.valueOf (J.run what) with
          | FileNotFoundException e | EOFException e -> (e : IOException).getMessage
          | SQLException | NumberFormatException -> "other"
        """);
    Term GUARDED = term("""
        fun what -> try J.run what with
          | IOException e when e.getMessage == "disk" -> 1
          | IOException | SQLException e when J.log e.getMessage && what == "end" -> 2
          | e when what == "x" -> J.run "io"
          | IOException -> 4
        """);
    Term FINALLY = term("fun what -> 1 + (try J.run what finally J.log what)");
    Term BOTH = term("fun what -> try J.run what with IOException -> (J.log \"caught\"; 0) finally J.log \"last\"");
    Term REPLACED = term("fun what -> try J.run what finally fail \"in finally\"");
    Term LOOP = term("rec go n = if n == 0 then [] else try n :: go (n - 1) finally J.log (String.valueOf n)");
    Term AS_A_NAME = term("fun finally -> try Math.abs finally with _ -> 0");
    Term FLUENT = lam(what -> attempt(call(J.class, "run", what))
        .rescue(EOFException.class, SQLException.class, e -> guard(what.eq("sql"), 1))
        .rescue(IOException.class, NumberFormatException.class, 2)
        .andFinally(fn(J::log).apply(what)));
    Term FLUENT_BARE = lam(what -> attempt(call(J.class, "run", what)).andFinally(fn(J::log).apply("bare")));
  }

  static void logged(String expected) {
    Checks.is(J.LOG, expected);
    J.LOG.clear();
  }

  static void run() {
    T t = T.INSTANCE;
    Checks.fails(() -> t.read("missing"), "FileNotFoundException: file");
    Checks.fails(() -> t.read("sql"), "EvaluationException: Exceptions.Terms.READ: java.sql.SQLException: down");
    try {
      t.value();
    } catch (IOException | SQLException e) {
      J.log(e.getMessage());
    }
    logged("[down]");

    Checks.is(t.either("missing") + t.either("end") + t.either("sql") + t.either("x") + t.either("7"), "fileendotherother7");
    Checks.fails(() -> t.either("io"), "EvaluationException: Exceptions.Terms.EITHER: java.io.IOException: disk");
    Checks.is("" + t.guarded("io") + t.guarded("end") + t.guarded("missing"), "124");
    logged("[end, file]");
    Checks.fails(() -> t.guarded("x"), "EvaluationException: Exceptions.Terms.GUARDED: java.io.IOException: disk");
    Checks.fails(() -> t.guarded("y"), "NumberFormatException: For input string: \"y\"");

    Checks.is(t.finally_("1"), "2");
    try {
      t.finally_("error");
    } catch (AssertionError passedThrough) {
      J.log("outside");
    }
    logged("[1, error, outside]");
    Checks.is(t.both("io") + " " + t.loop(2) + " " + t.asAName(-1), "0 [2, 1] 1");
    logged("[caught, last, 1, 2]");
    Checks.fails(() -> t.replaced("x"), "EvaluationException: Exceptions.Terms.REPLACED: in finally");
    Checks.is("" + t.fluent("sql") + t.fluent("end") + t.fluentBare("3"), "123");
    logged("[sql, end, bare]");
  }
}
