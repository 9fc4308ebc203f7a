/** The replay command, which redoes a repository's merges. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.replay;

import org.jspecify.annotations.NullMarked;
