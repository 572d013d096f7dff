package dev.bimorph.language.java.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java methods or constructors that one name may mean. */
public final class OverloadSet {
  private final List<MemberDeclaration> candidates;
  private final @Nullable String missingClass;
  private final Map<List<?>, Optional<JavaMember>> defaults = new HashMap<>();

  public OverloadSet(List<MemberDeclaration> candidates) {
    this.candidates = List.copyOf(candidates);
    this.missingClass =
        candidates.stream()
            .flatMap(
                member -> Stream.concat(member.parameters().stream(), Stream.of(member.result())))
            .map(OverloadSet::missingIn)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  public List<MemberDeclaration> candidates() {
    return candidates;
  }

  /** A class that some candidate mentions, and that does not exist. */
  public Optional<String> missingClass() {
    return Optional.ofNullable(missingClass);
  }

  private static @Nullable String missingIn(JavaType type) {
    return type instanceof JavaType.Missing missing
        ? missing.name()
        : type.parts().stream()
            .map(OverloadSet::missingIn)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** As a term would write the name. */
  public String spelling() {
    return candidates.get(0).spelling();
  }

  /** The default for arguments that look like this. A build names few members, but often. */
  public Optional<JavaMember> defaultFor(List<?> arguments, Supplier<Optional<JavaMember>> choose) {
    return defaults.computeIfAbsent(arguments, key -> choose.get());
  }
}
