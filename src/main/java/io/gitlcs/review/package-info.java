/** The records of what was merged beyond git. Internal: not for other programs. */
@NullMarked
package io.gitlcs.review;

import org.jspecify.annotations.NullMarked;
