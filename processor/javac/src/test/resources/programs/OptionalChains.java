import static dev.bimorph.Dsl.*;

import dev.bimorph.*;
import java.util.*;
import java.util.function.*;

/** The methods of Optional that take a function do what they do in Java, though they are compiled as a case. */
@Typed
public interface OptionalChains {
  record User(String nick, Integer age, List<String> tags, Optional<User> boss) {}

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  List<String> LOG = new ArrayList<>();

  static <T> T note(String step, T value) {
    LOG.add(step);
    return value;
  }

  static Optional<? extends Shape> anyShape() {
    return Optional.of(new Circle(2));
  }

  static Optional<Circle> circle() {
    return Optional.of(new Circle(3));
  }

  static Optional<Object> object() {
    return Optional.empty();
  }

  static Optional<String> broken() {
    return null;
  }

  Term NICK = term("fun (user : Optional<User>) -> user.map (fun u -> u.nick)"); // => Optional<User> -> Optional<string>
  Term AGE = term("fun (user : Optional<User>) -> user.map (fun u -> if u.tags.isEmpty then u.age else 0)"); // => Optional<User> -> Optional<int>
  Term NICK_OF = term("fun (u : User) -> u.nick"); // => User -> string
  Term THROUGH_A_CALL = term("fun (user : Optional<User>) -> user.map (fun u -> NICK_OF u)"); // => Optional<User> -> Optional<string>
  Term TAGS = term("fun (user : Optional<User>) -> user.map (fun u -> u.tags)"); // => Optional<User> -> Optional<string list>
  Term MAPPED = term("fun (o : Optional<string>) (f : string -> string) -> o.map f"); // => Optional<string> -> (string -> string) -> Optional<string>
  Term BROKEN = term("fun (o : Optional<int>) -> o.flatMap (fun _ -> broken ())"); // => Optional<int> -> Optional<string>
  Term UNREAD = term("fun (o : Optional<int>) -> o.flatMap (fun _ -> broken ()); 1"); // => Optional<int> -> int
  Term SUPPLIED = term("fun (u : User) -> Objects.isNull ((None : Optional<string>).orElseGet (fun () -> u.nick))"); // => User -> bool
  Term ORDER = term("fun (o : Optional<int>) -> (note \"receiver\" o).filter (note \"function\" (fun (n : int) -> note \"call\" (n > 1)))"); // => Optional<int> -> Optional<int>
  Term EITHER = term("fun (o : Optional<int>) -> (o.or (fun () -> note \"or\" None)).orElseGet (fun () -> note \"else\" 7)"); // => Optional<int> -> int
  Term UNITS = term("fun () -> ((Some ()).map (fun () -> 1)).orElseGet (fun () -> 2)"); // => unit -> int
  Term ADDERS = term("fun (o : Optional<int>) -> (o.map (fun n m -> n + m)).orElseGet (fun () m -> m) 10"); // => Optional<int> -> int
  Term WILDCARD = term("fun () -> (anyShape ()).flatMap (function Circle r -> Some r | Square _ -> None)"); // => unit -> Optional<int>
  Term NARROWER = term("fun () -> ((None : Optional<Shape>).or (fun () -> circle ())).map (fun s -> s.toString)"); // => unit -> Optional<string>
  Term WIDER = term("fun () -> ((object ()).orElseGet (fun () -> \"text\")).toString"); // => unit -> string
  Term LEVELS = rec(levels -> lam(user -> user.get(User::boss).map(boss -> levels.apply(boss).plus(1)).orElse(1))); // => User -> int

  static void same(Object actual, Object expected) {
    if (!actual.equals(expected)) {
      throw new AssertionError(actual + " is not " + expected);
    }
  }

  static Object failureOf(Supplier<Object> term) {
    try {
      return term.get();
    } catch (NullPointerException e) {
      return e.getMessage();
    }
  }

  static void run() {
    TypedOptionalChains t = TypedOptionalChains.INSTANCE;
    List<String> tags = new ArrayList<>();
    User nobody = new User(null, null, tags, Optional.empty());
    Optional<User> unnamed = Optional.of(nobody);
    same(t.nick(unnamed), Optional.empty());
    same(t.nick(Optional.of(new User("al", 3, tags, unnamed))), Optional.of("al"));
    same(t.age(unnamed), Optional.empty());
    same(t.throughACall(unnamed), Optional.empty());
    same(t.mapped(Optional.of("a"), text -> null), Optional.empty());
    Optional<List<String>> before = t.tags(unnamed);
    tags.add("later");
    same(before, Optional.of(List.of()));
    same(t.broken(Optional.empty()), Optional.empty());
    same(failureOf(() -> t.broken(Optional.of(1))), "null from OptionalChains.broken");
    same(failureOf(() -> t.unread(Optional.of(1))), "null from OptionalChains.broken");
    same(failureOf(() -> t.supplied(nobody)), "null from OptionalChains.User.nick");

    same(List.of(t.order(Optional.empty()), t.order(Optional.of(1)), t.order(Optional.of(2))), List.of(Optional.empty(), Optional.empty(), Optional.of(2)));
    same(String.join(" ", LOG), "receiver function receiver function call receiver function call");
    LOG.clear();
    same(List.of(t.either(Optional.of(1)), t.either(Optional.empty())), List.of(1, 7));
    same(LOG, List.of("or", "else"));

    same(t.units(Unit.UNIT), 1);
    same(List.of(t.adders(Optional.of(1)), t.adders(Optional.empty())), List.of(11, 10));
    same(t.wildcard(Unit.UNIT), Optional.of(2));
    same(t.narrower(Unit.UNIT), Optional.of("Circle[radius=3]"));
    same(t.wider(Unit.UNIT), "text");

    User junior = nobody;
    for (int level = 1; level < 100_000; level++) {
      junior = new User("j", level, List.of(), Optional.of(junior));
    }
    same(t.levels(junior), 100_000);
  }
}
