/** The commands merge-file, solve and review. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.resolve;

import org.jspecify.annotations.NullMarked;
