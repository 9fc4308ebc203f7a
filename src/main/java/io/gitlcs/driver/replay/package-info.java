/** Redoes a repository's past merges and scores the results. Internal: not for other programs. */
@NullMarked
package io.gitlcs.driver.replay;

import org.jspecify.annotations.NullMarked;
