package dev.bimorph.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The parser as a Java programmer would write it: one index that moves, and a list of faults. */
final class JsonByHand {
  private final String text;
  private final List<String> faults = new ArrayList<>();
  private int at;

  private JsonByHand(String text) {
    this.text = text;
  }

  static Json parse(String text) {
    JsonByHand parser = new JsonByHand(text);
    parser.skip(Character::isWhitespace);
    Json json = parser.value();
    return parser.faults.isEmpty() ? json : new Json.Broken();
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : -1;
  }

  private void skip(IntPredicate test) {
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
  }

  private Json recover(String message) {
    faults.add(at + ": " + message);
    skip(c -> ",]}".indexOf(c) < 0);
    return new Json.Broken();
  }

  private Json value() {
    if (peek() == '[') {
      List<Json> elements = new ArrayList<>();
      items(']', () -> elements.add(value()));
      return new Json.Arr(elements);
    } else if (peek() == '{') {
      Map<String, Json> members = new HashMap<>();
      items('}', () -> member(members));
      return new Json.Obj(members);
    }
    return peek() == '"' ? new Json.Str(string()) : word();
  }

  private void items(char close, Runnable item) {
    do {
      at++;
      skip(Character::isWhitespace);
      if (peek() != close) {
        item.run();
        skip(Character::isWhitespace);
      }
    } while (peek() == ',');
    if (peek() != close) {
      recover("missing " + close);
    }
    at++;
  }

  private void member(Map<String, Json> members) {
    String key = peek() == '"' ? string() : "";
    skip(Character::isWhitespace);
    if (peek() != ':') {
      members.put(key, recover("missing colon"));
      return;
    }
    at++;
    skip(Character::isWhitespace);
    members.put(key, value());
  }

  private String string() {
    StringBuilder read = new StringBuilder();
    for (at++; peek() != '"' && peek() >= 0; at++) {
      boolean isEscaped = peek() == '\\';
      at += isEscaped ? 1 : 0;
      read.append(isEscaped && peek() == 'n' ? '\n' : (char) peek());
    }
    at++;
    return read.toString();
  }

  private Json word() {
    int start = at;
    skip(c -> Character.isLetterOrDigit(c) || "+-.".indexOf(c) >= 0);
    String word = text.substring(start, at);
    try {
      return switch (word) {
        case "null" -> new Json.Null();
        case "true", "false" -> new Json.Bool(word.equals("true"));
        default -> new Json.Num(Double.parseDouble(word));
      };
    } catch (NumberFormatException noNumber) {
      return recover("no value: " + word);
    }
  }
}
