/** The diff command, and where it gets its pairs of files. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.compare;

import org.jspecify.annotations.NullMarked;
