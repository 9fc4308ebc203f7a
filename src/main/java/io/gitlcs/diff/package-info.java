/** From two texts to placed edits, paired lines and moves. Internal: not for other programs. */
@NullMarked
package io.gitlcs.diff;

import org.jspecify.annotations.NullMarked;
