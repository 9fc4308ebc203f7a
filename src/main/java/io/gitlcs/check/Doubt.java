package io.gitlcs.check;

import java.util.List;

/**
 * A sign that the two sides' changes to a file depend on each other.
 *
 * @param isLikelyWrong whether the result is not even worth a review
 * @param user the side whose new text is in doubt, or the result if only the merge brought it about
 * @param offsets the places in that side's text
 */
public record Doubt(boolean isLikelyWrong, String note, Version user, List<Integer> offsets) {}
