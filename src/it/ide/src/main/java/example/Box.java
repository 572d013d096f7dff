package example;

import java.util.List;

public record Box(List<Integer> weights) {}
