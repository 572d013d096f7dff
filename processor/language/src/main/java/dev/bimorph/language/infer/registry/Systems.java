package dev.bimorph.language.infer.registry;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.bottomup.Intersection;
import dev.bimorph.language.infer.bottomup.IntersectionP;
import dev.bimorph.language.infer.bottomup.Iterated;
import dev.bimorph.language.infer.gadt.Gadt;
import dev.bimorph.language.infer.rank1.Rank1;
import dev.bimorph.language.infer.rank2.Rank2;
import dev.bimorph.language.infer.rankn.RankN;
import dev.bimorph.language.infer.topdown.Bimorphic;
import dev.bimorph.language.infer.topdown.Ml;
import dev.bimorph.language.infer.topdown.MlPrime;
import dev.bimorph.language.infer.topdown.Mycroft;
import dev.bimorph.language.infer.topdown.NoInstantiation;
import dev.bimorph.language.infer.topdown.Recursive;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.MessageText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives each {@link TypeSystem} its rules. A system listed here also joins the hints and the
 * report.
 */
public final class Systems {
  private static final Map<TypeSystem, SystemRules> LOADED = new ConcurrentHashMap<>();

  private Systems() {}

  /** Only the engines that a build uses are loaded. */
  public static SystemRules rulesOf(TypeSystem system) {
    return LOADED.computeIfAbsent(system, Systems::load);
  }

  private static SystemRules load(TypeSystem system) {
    return switch (system) {
      case ML -> Ml.rules();
      case BR -> Bimorphic.rules();
      case BRNI -> NoInstantiation.rules();
      case MYCROFT -> Mycroft.rules();
      case ML_PRIME -> MlPrime.rules();
      case ITERATED -> Iterated.rules();
      case INTERSECTION -> Intersection.endingInRecJ();
      case INTERSECTION_ML -> Intersection.endingInRecMl();
      case RANK1 -> Rank1.rules();
      case RANK2 -> Rank2.rules();
      case RECURSIVE -> Recursive.rules();
      case RANK2_RECURSIVE -> Rank2.recursiveRules();
      case INTERSECTION_P -> IntersectionP.rules();
      case RANK_N -> RankN.rules();
      case GADT -> Gadt.rules();
    };
  }

  /** The systems that have an extension. */
  public static List<TypeSystem> having(SystemRules.Extension extension) {
    return Arrays.stream(TypeSystem.values())
        .filter(system -> rulesOf(system).has(extension))
        .toList();
  }

  /** The words for users of a tool. */
  public static MessageText messagesFor(Audience.Tool tool) {
    return new MessageText(new Audience(tool, having(SystemRules.Extension.RECURSIVE_TYPES)));
  }
}
