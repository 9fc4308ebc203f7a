/**
 * Diffs for people and programs: colour, side by side, HTML and JSON. Internal: not for other
 * programs.
 */
@NullMarked
package io.gitlcs.view;

import org.jspecify.annotations.NullMarked;
