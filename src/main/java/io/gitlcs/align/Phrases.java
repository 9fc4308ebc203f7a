package io.gitlcs.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The LZ78 parse of a segment. Phrase 0 is empty, and every other is an earlier phrase and one more
 * symbol. The last piece of the parse may repeat a phrase.
 */
final class Phrases {
  /** The segment, as the phrases that it is cut into. */
  final int[] parse;

  final int count;
  final int[] parent;
  final int[] lastSymbol;
  final int[] length;

  /** The sum of the lengths of the phrases before each one, and of all. */
  final int[] lengthBefore;

  Phrases(int[] sequence, int from, int to) {
    int[] pieces = new int[to - from];
    parent = new int[to - from + 2];
    lastSymbol = new int[parent.length];
    length = new int[parent.length];
    lengthBefore = new int[parent.length + 1];
    Map<Long, Integer> children = new HashMap<>();
    int phrases = 1;
    int known = 0;
    for (int at = from; at < to; at++) {
      Integer longer = children.putIfAbsent((long) sequence[at] * parent.length + known, phrases);
      if (longer == null) {
        parent[phrases] = known;
        lastSymbol[phrases] = sequence[at];
        length[phrases] = length[known] + 1;
        lengthBefore[phrases + 1] = lengthBefore[phrases] + length[phrases];
        pieces[phrases - 1] = phrases;
        phrases++;
      }
      known = longer == null ? 0 : longer;
    }
    if (known != 0) {
      pieces[phrases - 1] = known;
    }
    count = phrases;
    parse = Arrays.copyOf(pieces, known == 0 ? phrases - 1 : phrases);
  }
}
