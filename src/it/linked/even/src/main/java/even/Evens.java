package even;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;

@Typed
public interface Evens {
  Term EVEN = term("fun n -> if n == 0 then true else ?odd (n - 1)");
}
