package dev.bimorph.language.java.names;

/**
 * Each definition of the prelude: its field, its method and its type. PreludeTest writes the rows.
 */
final class PreludeTable {
  static final String ROWS =
      """
      ID id a -> a
      CONSTANT constant a -> b -> a
      COMPOSE compose (a -> b) -> (c -> a) -> c -> b
      FLIP flip (a -> b -> c) -> b -> a -> c
      CURRY curry (a * b -> c) -> a -> b -> c
      UNCURRY uncurry (a -> b -> c) -> a * b -> c
      SWAP swap a * b -> b * a
      MAP_FIRST mapFirst (a -> b) -> a * c -> b * c
      MAP_SECOND mapSecond (a -> b) -> c * a -> c * b
      EITHER either (a -> b) -> (c -> b) -> a + c -> b
      MAP_LEFT mapLeft (a -> b) -> a + c -> b + c
      MAP_RIGHT mapRight (a -> b) -> c + a -> c + b
      MAP map (a -> b) -> a list -> b list
      FILTER filter (a -> bool) -> a list -> a list
      FOLD_LEFT foldLeft (a -> b -> a) -> a -> b list -> a
      REVERSE reverse a list -> a list
      REVERSE_ONTO reverseOnto a list -> a list -> a list
      FOLD_RIGHT foldRight (a -> b -> b) -> b -> a list -> b
      APPEND append a list -> a list -> a list
      FLAT_MAP flatMap (a -> b list) -> a list -> b list
      CONCAT concat a list list -> a list
      LENGTH length a list -> int
      SUM sum int list -> int
      SUM_ON sumOn (a -> int) -> a list -> int
      COUNT count (a -> bool) -> a list -> int
      RANGE range int -> int -> int list
      REPLICATE replicate int -> a -> a list
      TAKE take int -> a list -> a list
      DROP drop int -> a list -> a list
      TAKE_WHILE takeWhile (a -> bool) -> a list -> a list
      DROP_WHILE dropWhile (a -> bool) -> a list -> a list
      NTH nth int -> a list -> a
      LAST last a list -> a
      ZIP_WITH zipWith (a -> b -> c) -> a list -> b list -> c list
      ZIP zip a list -> b list -> (a * b) list
      UNZIP unzip (a * b) list -> a list * b list
      PARTITION partition (a -> bool) -> a list -> a list * a list
      ANY any (a -> bool) -> a list -> bool
      ALL all (a -> bool) -> a list -> bool
      CONTAINS contains a -> a list -> bool
      FIND find (a -> bool) -> a list -> unit + a
      FIND_FIRST findFirst (a -> bool) -> a list -> java.util.Optional<a>
      ASSOC assoc a -> (a * b) list -> java.util.Optional<b>
      FIRST first a list -> java.util.Optional<a>
      FILTER_MAP filterMap (a -> java.util.Optional<b>) -> a list -> b list
      INDEXED indexed a list -> (int * a) list
      DISTINCT distinct a list -> a list
      SORT_BY sortBy (a -> a -> int) -> a list -> a list
      SORT sort int list -> int list
      SORT_ON sortOn (a -> int) -> a list -> a list
      MIN_ON minOn (a -> int) -> a list -> java.util.Optional<a>
      MAX_ON maxOn (a -> int) -> a list -> java.util.Optional<a>
      BEST best (a -> a -> bool) -> (b -> a) -> b list -> java.util.Optional<b>
      MINIMUM minimum int list -> java.util.Optional<int>
      MAXIMUM maximum int list -> java.util.Optional<int>
      MIN min int -> int -> int
      MAX max int -> int -> int
      ABS abs int -> int
      REQUIRE require bool -> string -> unit
      BIT_AND bitAnd int -> int -> int
      BIT_OR bitOr int -> int -> int
      BIT_XOR bitXor int -> int -> int
      BIT_NOT bitNot int -> int
      SHIFT_LEFT shiftLeft int -> int -> int
      SHIFT_RIGHT shiftRight int -> int -> int
      SHIFT_RIGHT_UNSIGNED shiftRightUnsigned int -> int -> int
      EMPTY_MAP emptyMap java.util.Map<a, b>
      PUT put a -> b -> java.util.Map<a, b> -> java.util.Map<a, b>
      REMOVE remove a -> java.util.Map<a, b> -> java.util.Map<a, b>
      GET get a -> java.util.Map<a, b> -> java.util.Optional<b>
      HAS_KEY hasKey a -> java.util.Map<a, b> -> bool
      UPDATE update a -> (java.util.Optional<b> -> b) -> java.util.Map<a, b> -> java.util.Map<a, b>
      TO_MAP toMap (a * b) list -> java.util.Map<a, b>
      ENTRIES entries java.util.Map<a, b> -> (a * b) list
      KEYS keys java.util.Map<a, b> -> a list
      VALUES values java.util.Map<a, b> -> b list
      MAP_VALUES mapValues (a -> b) -> java.util.Map<c, a> -> java.util.Map<c, b>
      GROUP_BY groupBy (a -> b) -> a list -> java.util.Map<b, a list>
      EMPTY_SET emptySet java.util.Set<a>
      INSERT insert a -> java.util.Set<a> -> java.util.Set<a>
      DELETE delete a -> java.util.Set<a> -> java.util.Set<a>
      MEMBER member a -> java.util.Set<a> -> bool
      TO_SET toSet a list -> java.util.Set<a>
      ELEMENTS elements java.util.Set<a> -> a list
      UNION union java.util.Set<a> -> java.util.Set<a> -> java.util.Set<a>
      INTERSECT intersect java.util.Set<a> -> java.util.Set<a> -> java.util.Set<a>
      DIFFERENCE difference java.util.Set<a> -> java.util.Set<a> -> java.util.Set<a>
      INT_COMPARE intCompare int -> int -> int
      INT_TO_LONG intToLong int -> long
      INT_TO_DOUBLE intToDouble int -> double
      INT_TO_CHAR intToChar int -> char
      INT_TO_STRING intToString int -> string
      LONG_PLUS longPlus long -> long -> long
      LONG_MINUS longMinus long -> long -> long
      LONG_TIMES longTimes long -> long -> long
      LONG_DIV longDiv long -> long -> long
      LONG_MOD longMod long -> long -> long
      LONG_NEGATE longNegate long -> long
      LONG_COMPARE longCompare long -> long -> int
      LONG_LT longLt long -> long -> bool
      LONG_LE longLe long -> long -> bool
      LONG_GT longGt long -> long -> bool
      LONG_GE longGe long -> long -> bool
      LONG_TO_INT longToInt long -> int
      LONG_TO_DOUBLE longToDouble long -> double
      LONG_TO_STRING longToString long -> string
      DOUBLE_PLUS doublePlus double -> double -> double
      DOUBLE_MINUS doubleMinus double -> double -> double
      DOUBLE_TIMES doubleTimes double -> double -> double
      DOUBLE_DIV doubleDiv double -> double -> double
      DOUBLE_NEGATE doubleNegate double -> double
      DOUBLE_COMPARE doubleCompare double -> double -> int
      DOUBLE_LT doubleLt double -> double -> bool
      DOUBLE_LE doubleLe double -> double -> bool
      DOUBLE_GT doubleGt double -> double -> bool
      DOUBLE_GE doubleGe double -> double -> bool
      DOUBLE_TO_INT doubleToInt double -> int
      DOUBLE_TO_LONG doubleToLong double -> long
      DOUBLE_TO_STRING doubleToString double -> string
      CHAR_COMPARE charCompare char -> char -> int
      CHAR_LT charLt char -> char -> bool
      CHAR_LE charLe char -> char -> bool
      CHAR_GT charGt char -> char -> bool
      CHAR_GE charGe char -> char -> bool
      CHAR_TO_INT charToInt char -> int
      CHAR_TO_STRING charToString char -> string
      STRING_COMPARE stringCompare string -> string -> int
      STRING_LT stringLt string -> string -> bool
      STRING_LE stringLe string -> string -> bool
      STRING_GT stringGt string -> string -> bool
      STRING_GE stringGe string -> string -> bool
      STRING_LENGTH stringLength string -> int
      STRING_TO_INT stringToInt string -> int
      STRING_TO_LONG stringToLong string -> long
      STRING_TO_DOUBLE stringToDouble string -> double
      STRING_TO_CHARS stringToChars string -> char list
      JOIN join string -> string list -> string
      CHARS_TO_STRING charsToString char list -> string
      SUM$general - dev.bimorph.runtime.Arithmetic<a> -> a list -> a
      SUM_ON$general - dev.bimorph.runtime.Arithmetic<a> -> (b -> a) -> b list -> a
      SORT$general - dev.bimorph.runtime.Order<a> -> a list -> a list
      SORT_ON$general - dev.bimorph.runtime.Order<a> -> (b -> a) -> b list -> b list
      MIN_ON$general - dev.bimorph.runtime.Order<a> -> (b -> a) -> b list -> java.util.Optional<b>
      MAX_ON$general - dev.bimorph.runtime.Order<a> -> (b -> a) -> b list -> java.util.Optional<b>
      MINIMUM$general - dev.bimorph.runtime.Order<a> -> a list -> java.util.Optional<a>
      MAXIMUM$general - dev.bimorph.runtime.Order<a> -> a list -> java.util.Optional<a>
      MIN$general - dev.bimorph.runtime.Order<a> -> a -> a -> a
      MAX$general - dev.bimorph.runtime.Order<a> -> a -> a -> a
      ABS$general - dev.bimorph.runtime.Arithmetic<a> -> a -> a""";

  private PreludeTable() {}
}
