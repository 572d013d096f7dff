package dev.bimorph.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the parsers make. */
sealed interface Json {
  record Null() implements Json {}

  record Bool(boolean value) implements Json {}

  record Num(double value) implements Json {}

  record Str(String value) implements Json {}

  record Arr(List<Json> elements) implements Json {}

  record Obj(Map<String, Json> members) implements Json {}

  record Broken() implements Json {}

  /** A thousand objects, in about 70,000 characters. */
  String TEXT =
      IntStream.range(0, 1_000)
          .mapToObj(
              i ->
                  "{\"id\": "
                      + i
                      + ", \"name\": \"item "
                      + i
                      + "\", \"tags\": [1.5, true, null], \"at\": {}}")
          .collect(Collectors.joining(", ", "[", "]"));

  /** A checksum that every part counts towards. */
  static int weight(Json json) {
    int weight =
        json instanceof Num number
            ? (int) number.value()
            : json instanceof Str text ? text.value().length() : json instanceof Broken ? -1 : 1;
    for (Json part :
        json instanceof Arr array
            ? array.elements()
            : json instanceof Obj object ? object.members().values() : List.<Json>of()) {
      weight += weight(part);
    }
    return weight;
  }
}
