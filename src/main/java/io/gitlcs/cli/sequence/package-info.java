/** The commands common, distance and align. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.sequence;

import org.jspecify.annotations.NullMarked;
