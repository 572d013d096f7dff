package app;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;
import library.*;

public final class Limits {
  private Limits() {}

  @Typed(name = "TypedLimits")
  interface Terms {
    Term RAISED = term("fun (a : Account) -> {a with limit = 9}");
  }

  public static void main(String[] arguments) {
    System.out.println("limit " + TypedLimits.INSTANCE.raised(Account.empty()).limit());
  }
}
