/** The preview command, which merges without a work tree. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.preview;

import org.jspecify.annotations.NullMarked;
