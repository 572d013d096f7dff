package dev.bimorph.language.syntax.resolve;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.java.rules.Forms;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Looks up the records, constants and types in a pattern, and checks its names. */
final class PatternResolver {
  private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z0-9_]*");

  private final JavaWorld java;

  PatternResolver(JavaWorld java) {
    this.java = java;
  }

  WrittenPattern resolve(WrittenPattern pattern) {
    if (pattern instanceof WrittenPattern.Named named) {
      return named(named);
    } else if (pattern instanceof WrittenPattern.Labelled labelled) {
      return labelled(labelled);
    } else if (pattern instanceof WrittenPattern.ClassTest test) {
      return classTest(test);
    } else if (pattern instanceof WrittenPattern.Alternatives or) {
      return alternatives(or);
    } else if (pattern instanceof WrittenPattern.Ascribed name) {
      return new WrittenPattern.Ascribed(
          name.span(), name.name(), TypeResolver.ascribed(name.type(), name.span(), java));
    }
    return pattern.mapParts(this::resolve);
  }

  static void requireDistinct(List<WrittenPattern.Variable> variables) {
    Set<String> names = new HashSet<>();
    for (WrittenPattern.Variable variable : variables) {
      String name = variable.binder().toString();
      if (!names.add(name) && !name.equals("_")) {
        throw variable.binder().isFreeVariable()
            ? SyntaxErrors.definedTwice(variable.span(), name)
            : SyntaxErrors.boundTwice(variable.span(), name);
      }
    }
  }

  private WrittenPattern named(WrittenPattern.Named named) {
    DottedName name = named.name();
    List<WrittenPattern> parts = named.parts().stream().map(this::resolve).toList();
    Builtin optional = name.isSimple() ? Builtin.namedLast(name.first()) : null;
    boolean isUnknownConstant =
        parts.isEmpty()
            && name.isSimple()
            && CONSTANT.matcher(name.first()).matches()
            && !java.means(name);
    Surface constant = parts.isEmpty() ? java.constant(name) : null;
    if (isUnknownConstant) {
      return named;
    } else if (constant instanceof Surface.Known known
        && known.constant() instanceof Constant.Literal literal) {
      return new WrittenPattern.Value(named.span(), literal);
    } else if (constant != null) {
      return new WrittenPattern.Compared(named.span(), constant);

    } else if (name.segments().contains("Optional")
        && name.toString().matches("(java\\.util\\.)?Optional\\.(of|ofNullable|empty)")) {
      throw SyntaxErrors.optionalPattern(named.span());
    } else if (optional == null || java.means(name)) {
      return new WrittenPattern.Foreign(named.span(), java.deconstructor(name), parts);
    } else if (parts.size() != optional.arity()) {
      throw SyntaxErrors.optionalPattern(named.span());
    }
    return new WrittenPattern.Data(named.span(), optional, parts);
  }

  /** The components that it does not name are matched by {@code _}. */
  private WrittenPattern labelled(WrittenPattern.Labelled written) {
    Deconstructor record = java.deconstructor(written.name());
    List<WrittenPattern> parts =
        new ArrayList<>(
            Collections.nCopies(
                record.components().size(), new WrittenPattern.Wildcard(written.span())));
    Set<String> named = new HashSet<>();
    for (int i = 0; i < written.labels().size(); i++) {
      DottedName label = written.labels().get(i);
      int index = record.indexOf(label.first());
      if (index < 0) {
        throw NameErrors.noSuchComponent(
            label.span(),
            record.owner(),
            label.first(),
            record.components().stream().map(Deconstructor.Component::name).toList());
      } else if (!named.add(label.first())) {
        throw SyntaxErrors.repeatedLabel(label.span(), label.first());
      }
      parts.set(index, resolve(written.parts().get(i)));
    }
    return new WrittenPattern.Foreign(written.span(), record, parts);
  }

  /** Each alternative binds the very binders of the first. */
  private WrittenPattern alternatives(WrittenPattern.Alternatives written) {
    List<WrittenPattern> all = new ArrayList<>();
    Map<String, Binder> binders = new LinkedHashMap<>();
    for (WrittenPattern alternative : written.parts()) {
      WrittenPattern resolved = resolve(alternative);
      requireDistinct(resolved.variables());
      Set<String> lacking = new LinkedHashSet<>(binders.keySet());
      for (WrittenPattern.Variable variable : resolved.variables()) {
        String name = variable.binder().name();
        if (all.isEmpty()) {
          binders.put(name, variable.binder());
        } else if (!lacking.remove(name)) {
          throw SyntaxErrors.notInEveryAlternative(written.parts().get(0).span(), name);
        }
      }
      if (!lacking.isEmpty()) {
        throw SyntaxErrors.notInEveryAlternative(alternative.span(), lacking.iterator().next());
      }
      all.add(
          resolved.mapVariables(
              each ->
                  new WrittenPattern.Variable(
                      each.span(), requireNonNull(binders.get(each.binder().name())))));
    }
    return new WrittenPattern.Alternatives(written.span(), all);
  }

  /**
   * A binder that spells a record without components or an enum constant, and that nothing uses,
   * was meant as that pattern. In {@code let size End = 0}, it would otherwise match everything.
   */
  WrittenPattern withConstants(WrittenPattern pattern, Predicate<Binder> isUsed) {
    return pattern instanceof WrittenPattern.As named
        ? new WrittenPattern.As(named.span(), withConstants(named.whole(), isUsed), named.name())
        : pattern instanceof WrittenPattern.Variable variable
            ? isUsed.test(variable.binder()) ? variable : asConstant(variable)
            : pattern.mapParts(part -> withConstants(part, isUsed));
  }

  /**
   * {@code (c : Circle)} is {@code Circle _ as c}, and for an interface the alternatives of its
   * forms.
   */
  private WrittenPattern classTest(WrittenPattern.ClassTest test) {
    Span span = test.span();
    ClassDeclaration tested = java.declaration(test.type());
    List<WrittenPattern> forms = new ArrayList<>();
    for (Deconstructor form :
        new Declarations(java.classes()).formsOf(tested, test.type().span())) {
      forms.add(
          new WrittenPattern.Foreign(
              span,
              form,
              Collections.nCopies(form.variant().arity(), new WrittenPattern.Wildcard(span))));
    }
    WrittenPattern whole =
        forms.size() == 1 ? forms.get(0) : new WrittenPattern.Alternatives(span, forms);
    if (test.name().binder().name().equals("_")) {
      return whole;
    }
    return tested.isData()
        ? new WrittenPattern.As(span, whole, test.name())
        : new WrittenPattern.Converted(
            span,
            whole,
            test.name(),
            new Constant.Foreign(Forms.fromFamily(java.classes(), tested, 0, span)));
  }

  private WrittenPattern asConstant(WrittenPattern.Variable variable) {
    DottedName name = new DottedName(List.of(variable.binder().name()), variable.span());
    return !name.first().equals("_") && java.componentsOf(name) == 0
        ? new WrittenPattern.Foreign(variable.span(), java.deconstructor(name), List.of())
        : variable;
  }
}
