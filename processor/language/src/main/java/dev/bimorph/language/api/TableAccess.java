package dev.bimorph.language.api;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.run.JavaAccess;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Java's classes through a table. Without one, a run has only what the notation itself has. */
record TableAccess(@Nullable JavaTable table) implements JavaAccess {
  private @Nullable Call find(String key) {
    JavaTable.Member found = table == null ? null : table.member(key).orElse(null);
    return found == null ? null : found::call;
  }

  @Override
  public @Nullable Call member(MemberDeclaration member) {
    return find(
        member.declarer().name().binaryName()
            + "."
            + member.name()
            + "("
            + String.join(",", JavaAccess.parametersOf(member))
            + ")");
  }

  @Override
  public @Nullable Call field(ClassDeclaration declarer, String name) {
    return find(declarer.name().binaryName() + "." + name);
  }

  @Override
  public @Nullable Class<?> classOf(ClassDeclaration type) {
    return table == null ? null : table.type(type.name().binaryName()).orElse(null);
  }

  @Override
  public Object implement(Class<?> type, Function<Object[], Object> body) {
    return requireNonNull(table).implement(type.getName(), body);
  }

  /** The only records that it knows are pairs and sums. */
  @Override
  public @Nullable List<?> componentsOf(Object value) {
    return null;
  }
}
