package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
interface Overloads {
  Term CHOSEN = term("((Price.new 5L).cents, (Till.new ()).take 5)");
}
