package dev.bimorph;

import static dev.bimorph.Dsl.term;

import dev.bimorph.runtime.Bits;
import dev.bimorph.runtime.Maps;
import dev.bimorph.runtime.Sets;

/**
 * The usual combinators, written in Bimorph. A term of any system can name them, as {@code map} or
 * {@code Prelude.MAP}, and Java can call them through {@link TypedPrelude}, which shows their
 * types. None of them recurses on Java's stack, however long the list.
 *
 * <p>Those on numbers and comparables have the type {@code int} in Java. In a term they work at any
 * type that the operators do.
 *
 * @see Bits the operators on bits
 * @see Maps what the maps are made of
 * @see Sets what the sets are made of
 */
@Typed(system = TypeSystem.ML)
public interface Prelude {
  /** Its argument. */
  Term ID = term("fun x -> x");

  /** Its first argument. */
  Term CONSTANT = term("fun x _ -> x");

  /** Applies {@code g}, and then {@code f}. */
  Term COMPOSE = term("fun f g x -> f (g x)");

  /** {@code f} with its two parameters swapped. */
  Term FLIP = term("fun f x y -> f y x");

  /** A function of a pair as one of two parameters. */
  Term CURRY = term("fun f x y -> f (x, y)");

  /** A function of two parameters as one of a pair. */
  Term UNCURRY = term("fun f p -> f (fst p) (snd p)");

  /** The pair the other way round. */
  Term SWAP = term("fun p -> (snd p, fst p)");

  /** Applies {@code f} to a pair's first component. */
  Term MAP_FIRST = term("fun f p -> (f (fst p), snd p)");

  /** Applies {@code f} to a pair's second component. */
  Term MAP_SECOND = term("fun f p -> (fst p, f (snd p))");

  /** Applies {@code f} to a left value, or {@code g} to a right one. */
  Term EITHER = term("fun f g s -> case s of inl x -> f x | inr y -> g y");

  /** Applies {@code f} to a left value. */
  Term MAP_LEFT = term("fun f s -> case s of inl x -> inl (f x) | inr y -> inr y");

  /** Applies {@code f} to a right value. */
  Term MAP_RIGHT = term("fun f s -> case s of inl x -> inl x | inr y -> inr (f y)");

  /** Applies {@code f} to every element, in order. */
  Term MAP = term("rec map f xs = case xs of [] -> [] | x :: rest -> f x :: map f rest");

  /** The elements for which {@code keep} holds. */
  Term FILTER =
      term(
          """
          rec filter keep xs = case xs of
          | [] -> []
          | x :: rest -> if keep x then x :: filter keep rest else filter keep rest""");

  /** {@code f (f start x1) x2}, and so on. */
  Term FOLD_LEFT =
      term("rec fold f start xs = case xs of [] -> start | x :: rest -> fold f (f start x) rest");

  /** The elements from last to first. */
  Term REVERSE = term("fun xs -> FOLD_LEFT (fun done x -> x :: done) [] xs");

  /** The elements of {@code xs} from last to first, and then those of {@code rest}. */
  Term REVERSE_ONTO = term("fun xs rest -> FOLD_LEFT (fun done x -> x :: done) rest xs");

  /** {@code f x1 (f x2 start)}, and so on. */
  Term FOLD_RIGHT = term("fun f start xs -> FOLD_LEFT (fun done x -> f x done) start (REVERSE xs)");

  /** One list after the other. */
  Term APPEND = term("rec append xs ys = case xs of [] -> ys | x :: rest -> x :: append rest ys");

  /** Joins the lists that {@code f} gives for the elements. */
  Term FLAT_MAP =
      term(
          """
          fun f xs ->
            let rec from ys rest = case ys of
              | y :: more -> y :: from more rest
              | [] -> case rest of [] -> [] | x :: later -> from (f x) later
            in from [] xs""");

  /** Joins a list of lists. */
  Term CONCAT = term("fun lists -> FLAT_MAP ID lists");

  /** The number of elements. */
  Term LENGTH =
      term(
          """
          fun xs -> let rec count n ys = if null ys then n else count (n + 1) (tl ys) in count 0 xs""");

  /** The sum of a list of numbers. */
  Term SUM =
      term(
          """
          fun xs -> let rec add n ys = if null ys then n else add (n + hd ys) (tl ys) in add 0 xs""");

  /** The sum of the numbers that {@code amount} gives for the elements. */
  Term SUM_ON = term("fun amount xs -> FOLD_LEFT (fun total x -> total + amount x) 0 xs");

  /** The number of elements for which {@code test} holds. */
  Term COUNT = term("fun test xs -> FOLD_LEFT (fun n x -> if test x then n + 1 else n) 0 xs");

  /** The ints from {@code from} up to, but without, {@code until}. */
  Term RANGE =
      term(
          "rec range (from : int) until = if from < until then from :: range (from + 1) until else []");

  /** {@code n} copies of {@code x}. */
  Term REPLICATE =
      term("rec replicate (n : int) x = if n > 0 then x :: replicate (n - 1) x else []");

  /** The first {@code n} elements, or all if there are fewer. */
  Term TAKE =
      term(
          "rec take (n : int) xs = if n > 0 && not (null xs) then hd xs :: take (n - 1) (tl xs) else []");

  /** All but the first {@code n} elements. */
  Term DROP =
      term("rec drop (n : int) xs = if n > 0 && not (null xs) then drop (n - 1) (tl xs) else xs");

  /** The elements before the first for which {@code keep} fails. */
  Term TAKE_WHILE =
      term("rec take keep xs = case xs of x :: rest when keep x -> x :: take keep rest | _ -> []");

  /** The elements from the first for which {@code skip} fails. */
  Term DROP_WHILE =
      term("rec drop skip xs = case xs of x :: rest when skip x -> drop skip rest | _ -> xs");

  /** The element at index {@code n}, from 0; fails if there is none. */
  Term NTH =
      term("fun n xs -> case DROP n xs of x :: _ when n >= 0 -> x | _ -> fail \"no such element\"");

  /** The last element; fails on the empty list. */
  Term LAST = term("rec last xs = if null (tl xs) then hd xs else last (tl xs)");

  /** Applies {@code f} to elements side by side, as far as the shorter list goes. */
  Term ZIP_WITH =
      term(
          """
          rec zip f xs ys =
            if null xs || null ys then [] else f (hd xs) (hd ys) :: zip f (tl xs) (tl ys)""");

  /** Pairs elements side by side, as far as the shorter list goes. */
  Term ZIP = term("fun xs ys -> ZIP_WITH pair xs ys");

  /** The first components, and the second. */
  Term UNZIP = term("fun pairs -> (MAP fst pairs, MAP snd pairs)");

  /** The elements for which {@code test} holds, and the others. */
  Term PARTITION =
      term(
          """
          fun test xs ->
            let rec share yes no ys = case ys of
              | [] -> (REVERSE yes, REVERSE no)
              | y :: rest -> if test y then share (y :: yes) no rest else share yes (y :: no) rest
            in share [] [] xs""");

  /** Whether {@code test} holds for some element. */
  Term ANY = term("rec any test xs = not (null xs) && (test (hd xs) || any test (tl xs))");

  /** Whether {@code test} holds for every element. */
  Term ALL = term("rec all test xs = null xs || (test (hd xs) && all test (tl xs))");

  /** Whether some element equals {@code x}. */
  Term CONTAINS = term("fun x xs -> ANY (fun y -> x == y) xs");

  /** {@code inr} of the first element for which {@code test} holds, or else {@code inl ()}. */
  Term FIND =
      term(
          """
          rec find test xs = case xs of
          | [] -> inl ()
          | x :: rest -> if test x then inr x else find test rest""");

  /** The first element for which {@code test} holds, if there is one. */
  Term FIND_FIRST = term("fun test xs -> case FIND test xs of inr x -> Some x | inl _ -> None");

  /** The second component of the first pair whose first equals {@code key}, if there is one. */
  Term ASSOC =
      term(
          """
      rec assoc key pairs = case pairs of
        | [] -> None
        | (k, v) :: rest -> if k == key then Some v else assoc key rest""");

  /** The first element, if there is one. */
  Term FIRST = term("fun xs -> case xs of x :: _ -> Some x | [] -> None");

  /** The values that {@code f} gives for the elements, where it gives one. */
  Term FILTER_MAP =
      term(
          """
        rec keep f xs = case xs of
          | [] -> []
          | x :: rest -> case f x of Some y -> y :: keep f rest | None -> keep f rest""");

  /** Each element with its index, from 0. */
  Term INDEXED = term("fun xs -> ZIP (RANGE 0 (LENGTH xs)) xs");

  /** The first of each set of equal elements, in order. */
  Term DISTINCT = term("fun xs -> ELEMENTS (TO_SET xs)");

  /**
   * A stable sort; {@code compare} gives a negative, zero or positive int, as a Comparator does.
   */
  Term SORT_BY =
      term(
          """
          fun compare xs ->
            let rec merge left right =
              if null left then right
              else if null right then left
              else if (compare (hd left) (hd right) : int) <= 0 then hd left :: merge (tl left) right
              else hd right :: merge left (tl right) in
            let rec pairs runs = case runs of a :: b :: rest -> merge a b :: pairs rest | _ -> runs in
            let rec sort runs = case runs of [] -> [] | [all] -> all | _ -> sort (pairs runs) in
            sort (MAP (fun x -> [x]) xs)""");

  /** Comparable values from the least to the greatest. */
  Term SORT = term("fun xs -> SORT_BY compare xs");

  /** A stable sort by a comparable that {@code key} computes once for each element. */
  Term SORT_ON =
      term(
          """
          fun key xs ->
            MAP snd (SORT_BY (fun a b -> compare (fst a) (fst b))
              (MAP (fun x -> (key x, x)) xs))""");

  /** The first element with the least key, if there is one. */
  Term MIN_ON =
      term("fun key xs -> BEST (fun a b -> b == b && (a != a || compare a b < 0)) key xs");

  /** The first element with the greatest key, if there is one. */
  Term MAX_ON =
      term("fun key xs -> BEST (fun a b -> b == b && (a != a || compare a b > 0)) key xs");

  /** The first element whose key no later one beats, if there is one. */
  Term BEST =
      term(
          """
        fun beats key xs ->
          let rec from top best ys = case ys of
            | [] -> Some best
            | y :: rest -> let k = key y in if beats k top then from k y rest else from top best rest
          in case xs of [] -> None | x :: rest -> from (key x) x rest""");

  /** The least element, if there is one. */
  Term MINIMUM = term("fun xs -> MIN_ON ID xs");

  /** The greatest element, if there is one. */
  Term MAXIMUM = term("fun xs -> MAX_ON ID xs");

  /** The smaller of two comparables. As in {@link Math#min}, NaN wins. */
  Term MIN = term("fun a b -> if a != a || (b == b && compare a b < 0) then a else b");

  /** The larger of two comparables. As in {@link Math#max}, NaN wins. */
  Term MAX = term("fun a b -> if a != a || (b == b && compare a b >= 0) then a else b");

  /** A number without its sign, which {@code -0.0} loses too. */
  Term ABS = term("fun n -> if n < 0 then -n else if n == 0 then n - n else n");

  /** Fails with {@code reason} unless {@code condition} holds. */
  Term REQUIRE = term("fun condition reason -> if condition then () else fail reason");

  /** Java's {@code a & b}. In a term it also takes longs. */
  Term BIT_AND = term("fun a b -> Bits.bitAnd a b");

  /** Java's {@code a | b}. In a term it also takes longs. */
  Term BIT_OR = term("fun a b -> Bits.bitOr a b");

  /** Java's {@code a ^ b}. In a term it also takes longs. */
  Term BIT_XOR = term("fun a b -> Bits.bitXor a b");

  /** Java's {@code ~a}. In a term it also takes longs. */
  Term BIT_NOT = term("fun a -> Bits.bitNot a");

  /** Java's {@code a << b}. In a term it also takes longs. */
  Term SHIFT_LEFT = term("fun a b -> Bits.shiftLeft a b");

  /** Java's {@code a >> b}. In a term it also takes longs. */
  Term SHIFT_RIGHT = term("fun a b -> Bits.shiftRight a b");

  /** Java's {@code a >>> b}. In a term it also takes longs. */
  Term SHIFT_RIGHT_UNSIGNED = term("fun a b -> Bits.shiftRightUnsigned a b");

  /**
   * The map without entries. The maps that the prelude makes never change. They keep the order of
   * first insertion, or the comparator of the sorted one that they were made from.
   */
  Term EMPTY_MAP = term("Maps.empty ()");

  /** A map with this value for the key. */
  Term PUT = term("fun key value map -> Maps.put key value map");

  /** A map without this key. */
  Term REMOVE = term("fun key map -> Maps.remove key map");

  /** The value for a key, if there is one. */
  Term GET = term("fun key map -> Maps.get key map");

  /** Whether the map has this key. */
  Term HAS_KEY = term("fun key map -> Maps.hasKey key map");

  /** A map in which {@code f} has made the value for a key from the one that it had, if any. */
  Term UPDATE = term("fun key f map -> PUT key (f (GET key map)) map");

  /** The map with these entries. Of two with one key, the later value counts. */
  Term TO_MAP = term("fun entries -> Maps.of entries");

  /** The keys of a map with their values. */
  Term ENTRIES = term("fun map -> Maps.entries map");

  /** The keys of a map. */
  Term KEYS = term("fun map -> Maps.keys map");

  /** The values of a map. */
  Term VALUES = term("fun map -> Maps.values map");

  /** Applies {@code f} to every value of a map. */
  Term MAP_VALUES = term("fun f map -> Maps.like map (MAP (MAP_SECOND f) (ENTRIES map))");

  /** The elements for each key, in order. */
  Term GROUP_BY = term("fun key xs -> Maps.grouped (MAP (fun x -> (key x, x)) xs)");

  /**
   * The set without elements. The sets that the prelude makes never change. They keep the order of
   * first insertion, or the comparator of the sorted one that they were made from.
   */
  Term EMPTY_SET = term("Sets.empty ()");

  /** A set with this element too. */
  Term INSERT = term("fun x set -> Sets.insert x set");

  /** A set without this element. */
  Term DELETE = term("fun x set -> Sets.delete x set");

  /** Whether the set has this element. */
  Term MEMBER = term("fun x set -> Sets.member x set");

  /** The set of these elements. */
  Term TO_SET = term("fun xs -> Sets.of xs");

  /** The elements of a set. */
  Term ELEMENTS = term("fun set -> Sets.elements set");

  /** The elements of either set. */
  Term UNION = term("fun a b -> FOLD_LEFT (FLIP INSERT) (Sets.own a) (ELEMENTS b)");

  /** The elements of the first set that the second has too. */
  Term INTERSECT = term("fun a b -> Sets.like a (FILTER (fun x -> MEMBER x b) (ELEMENTS a))");

  /** The elements of the first set that the second lacks. */
  Term DIFFERENCE =
      term("fun a b -> Sets.like a (FILTER (fun x -> not (MEMBER x b)) (ELEMENTS a))");

  /** The order of ints, for {@link #SORT_BY}. */
  Term INT_COMPARE = term("fun a b -> Integer.compare a b");

  /** Widens an int. */
  Term INT_TO_LONG = term("fun n -> Integer.longValue n");

  /** Widens an int. */
  Term INT_TO_DOUBLE = term("fun n -> Integer.doubleValue n");

  /** The char with this UTF-16 code. */
  Term INT_TO_CHAR = term("fun code -> Bits.lowChar code");

  /** An int in decimal. */
  Term INT_TO_STRING = term("fun n -> Integer.toString n");

  /** {@code a + b} on longs. */
  Term LONG_PLUS = term("fun a b -> Long.sum a b");

  /** {@code a - b} on longs. */
  Term LONG_MINUS = term("fun (a : long) b -> a - b");

  /** {@code a * b} on longs. */
  Term LONG_TIMES = term("fun (a : long) b -> a * b");

  /** {@code a / b} on longs. */
  Term LONG_DIV = term("fun (a : long) b -> a / b");

  /** {@code a % b} on longs. */
  Term LONG_MOD = term("fun (a : long) b -> a % b");

  /** {@code -a} on longs. */
  Term LONG_NEGATE = term("fun (a : long) -> -a");

  /** The order of longs, for {@link #SORT_BY}. */
  Term LONG_COMPARE = term("fun a b -> Long.compare a b");

  /** {@code a < b} on longs. */
  Term LONG_LT = term("fun a b -> LONG_COMPARE a b < 0");

  /** {@code a <= b} on longs. */
  Term LONG_LE = term("fun a b -> LONG_COMPARE a b <= 0");

  /** {@code a > b} on longs. */
  Term LONG_GT = term("fun a b -> LONG_COMPARE a b > 0");

  /** {@code a >= b} on longs. */
  Term LONG_GE = term("fun a b -> LONG_COMPARE a b >= 0");

  /** The low 32 bits of a long. */
  Term LONG_TO_INT = term("fun n -> Long.intValue n");

  /** The double nearest to a long. */
  Term LONG_TO_DOUBLE = term("fun n -> Long.doubleValue n");

  /** A long in decimal. */
  Term LONG_TO_STRING = term("fun n -> String.valueOf (n : long)");

  /** {@code a + b} on doubles. */
  Term DOUBLE_PLUS = term("fun a b -> Double.sum a b");

  /** {@code a - b} on doubles. */
  Term DOUBLE_MINUS = term("fun (a : double) b -> a - b");

  /** {@code a * b} on doubles. */
  Term DOUBLE_TIMES = term("fun (a : double) b -> a * b");

  /** {@code a / b} on doubles. */
  Term DOUBLE_DIV = term("fun (a : double) b -> a / b");

  /** {@code -a} on doubles. */
  Term DOUBLE_NEGATE = term("fun (a : double) -> -a");

  /** The order of doubles, for {@link #SORT_BY}. */
  Term DOUBLE_COMPARE = term("fun a b -> Double.compare a b");

  /** {@code a < b} on doubles. */
  Term DOUBLE_LT = term("fun (a : double) b -> a < b");

  /** {@code a <= b} on doubles. */
  Term DOUBLE_LE = term("fun (a : double) b -> a <= b");

  /** {@code a > b} on doubles. */
  Term DOUBLE_GT = term("fun (a : double) b -> a > b");

  /** {@code a >= b} on doubles. */
  Term DOUBLE_GE = term("fun (a : double) b -> a >= b");

  /** Rounds towards zero, as a cast does. */
  Term DOUBLE_TO_INT = term("fun x -> Double.intValue x");

  /** Rounds towards zero, as a cast does. */
  Term DOUBLE_TO_LONG = term("fun x -> Double.longValue x");

  /** A double as Java prints it. */
  Term DOUBLE_TO_STRING = term("fun x -> String.valueOf (x : double)");

  /** The order of chars, for {@link #SORT_BY}. */
  Term CHAR_COMPARE = term("fun a b -> Character.compare a b");

  /** {@code a < b} on chars. */
  Term CHAR_LT = term("fun a b -> CHAR_COMPARE a b < 0");

  /** {@code a <= b} on chars. */
  Term CHAR_LE = term("fun a b -> CHAR_COMPARE a b <= 0");

  /** {@code a > b} on chars. */
  Term CHAR_GT = term("fun a b -> CHAR_COMPARE a b > 0");

  /** {@code a >= b} on chars. */
  Term CHAR_GE = term("fun a b -> CHAR_COMPARE a b >= 0");

  /** A char's UTF-16 code. */
  Term CHAR_TO_INT = term("fun (c : char) -> (c : int)");

  /** The string of one char. */
  Term CHAR_TO_STRING = term("fun c -> String.valueOf (c : char)");

  /** The order of strings, for {@link #SORT_BY}. */
  Term STRING_COMPARE = term("fun a b -> String.compareTo a b");

  /** {@code a < b} on strings. */
  Term STRING_LT = term("fun a b -> STRING_COMPARE a b < 0");

  /** {@code a <= b} on strings. */
  Term STRING_LE = term("fun a b -> STRING_COMPARE a b <= 0");

  /** {@code a > b} on strings. */
  Term STRING_GT = term("fun a b -> STRING_COMPARE a b > 0");

  /** {@code a >= b} on strings. */
  Term STRING_GE = term("fun a b -> STRING_COMPARE a b >= 0");

  /** The number of chars. */
  Term STRING_LENGTH = term("fun s -> String.length s");

  /** Parses an int, or throws NumberFormatException. */
  Term STRING_TO_INT = term("fun s -> Integer.parseInt s");

  /** Parses a long, or throws NumberFormatException. */
  Term STRING_TO_LONG = term("fun s -> Long.parseLong s");

  /** Parses a double, or throws NumberFormatException. */
  Term STRING_TO_DOUBLE = term("fun s -> Double.parseDouble s");

  /** The chars of a string. */
  Term STRING_TO_CHARS = term("fun s -> MAP (String.charAt s) (RANGE 0 (String.length s))");

  /** Joins strings, with {@code separator} between them. */
  Term JOIN = term("fun separator parts -> String.join separator parts");

  /** The string of these chars. */
  Term CHARS_TO_STRING = term("fun chars -> String.join \"\" (MAP CHAR_TO_STRING chars)");
}
