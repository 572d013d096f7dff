package odd;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;

@Typed
public interface Odds {
  Term ODD = term("fun n -> if n == 0 then false else ?even (n - 1)");
}
