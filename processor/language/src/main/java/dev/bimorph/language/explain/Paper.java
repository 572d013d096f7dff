package dev.bimorph.language.explain;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import java.util.Locale;

/**
 * How a paper presents its derivations. A construct that the paper lacks, such as {@code try}, is
 * named after its keyword.
 */
enum Paper {
  /** Type Inference for Bimorphic Recursion. */
  TATSUTA_DAMIANI("var", "->I", "->E", "inst", "gen"),
  /** Principal Typing and Mutual Recursion, which also gives Milner's rule and Mycroft's. */
  FIGUEIREDO_CAMARAO("VAR", "ABS", "APPL", "INST", "GEN"),
  /** Rank 2 Intersection for Recursive Definitions. */
  DAMIANI("VAR", "ABS", "APP", "SPC", "GEN"),
  /** Type Inference with Rank 1 Polymorphism for Type-Directed Compilation of ML. */
  OHORI_YOSHIDA("VAR", "ABS", "APP", "TAPP", "TABS"),
  /**
   * A Direct Algorithm for Type Inference in the Rank-2 Fragment of the Second-Order
   * Lambda-Calculus.
   */
  KFOURY_WELLS("VAR", "ABS", "APP", "INST", "GEN"),
  /** Type Inference for Recursive Definitions. */
  KFOURY_PERICAS("Var", "Abs", "App", "Inst", "Gen");

  final String variable;
  final String abstraction;
  final String application;
  final String instance;
  final String generalisation;

  Paper(
      String variable,
      String abstraction,
      String application,
      String instance,
      String generalisation) {
    this.variable = variable;
    this.abstraction = abstraction;
    this.application = application;
    this.instance = instance;
    this.generalisation = generalisation;
  }

  static Paper of(TypeSystem system) {
    return switch (system) {
      case BR, BRNI -> TATSUTA_DAMIANI;
      case ML, MYCROFT, ML_PRIME, GADT -> FIGUEIREDO_CAMARAO;
      case ITERATED, INTERSECTION, INTERSECTION_ML, INTERSECTION_P -> DAMIANI;
      case RANK1 -> OHORI_YOSHIDA;
      case RANK2 -> KFOURY_WELLS;
      case RECURSIVE, RANK2_RECURSIVE, RANK_N -> KFOURY_PERICAS;
    };
  }

  /** Whether quantifiers come and go by steps of their own, and not within those for names. */
  boolean isExplicit() {
    return this == OHORI_YOSHIDA || this == KFOURY_WELLS || this == KFOURY_PERICAS;
  }

  /** A word in lower case, as this paper would spell a rule of that name. */
  String rule(String word) {
    return switch (this) {
      case TATSUTA_DAMIANI -> word;
      case KFOURY_PERICAS -> Character.toUpperCase(word.charAt(0)) + word.substring(1);
      default -> word.toUpperCase(Locale.ROOT);
    };
  }

  String constant(Constant constant) {
    if (this == OHORI_YOSHIDA && constant instanceof Builtin builtin) {
      return switch (builtin) {
        case PAIR -> "PROD";
        case FST, SND -> "PROJ";
        case INL, INR -> "INJ";
        default -> "CON";
      };
    }
    return rule("con");
  }
}
