import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

public class Main {
  static class Job extends Base {}

  static String kind(Object any) {
    return "object";
  }

  static String kind(Runnable task) {
    return "task";
  }

  @Typed(name = "Jobs")
  interface JobTerms {
    Term KIND = term("kind (Job.new ())");
  }

  @Typed(name = "Shapes")
  interface ShapeTerms {
    Term SIDE = term("function Shape.Square side -> side | _ -> 0");
  }

  public static void main(String[] arguments) {
    System.out.println(Jobs.INSTANCE.kind() + " " + Shapes.INSTANCE.side(new Circle(1)));
  }
}
