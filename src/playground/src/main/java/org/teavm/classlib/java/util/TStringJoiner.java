package org.teavm.classlib.java.util;

/**
 * What the library uses of {@link java.util.StringJoiner}, which TeaVM lacks and looks for under
 * this name.
 */
public final class TStringJoiner {
  private final StringBuilder text = new StringBuilder();
  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private String whenEmpty;
  private boolean isEmpty = true;

  public TStringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public TStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    this.whenEmpty = this.prefix + this.suffix;
  }

  public TStringJoiner setEmptyValue(CharSequence value) {
    whenEmpty = value.toString();
    return this;
  }

  public TStringJoiner add(CharSequence element) {
    text.append(isEmpty ? prefix : delimiter).append(element);
    isEmpty = false;
    return this;
  }

  @Override
  public String toString() {
    return isEmpty ? whenEmpty : text + suffix;
  }
}
