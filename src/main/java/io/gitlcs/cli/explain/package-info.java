/** Finds out and words why a conflict is one. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.explain;

import org.jspecify.annotations.NullMarked;
