import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
interface Demo {
  Term LEAVES = term("""
      rec leaves n x =
        if n == 0 then 1 else 2 * leaves (n - 1) (x, x)
      """);

  Term GREETING = term("fun n -> n + 1 ^ \"</pre><script>document.title = 1</script>\"");

  Term WARNED = term("fun n -> case n of _ -> 0 | 1 -> 1");

  Term TWICE = lam((f, x) -> f.apply(f.apply(x)));
}
