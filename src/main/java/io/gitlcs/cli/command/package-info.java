/** What every command is built from. Internal: not for other programs. */
@NullMarked
package io.gitlcs.cli.command;

import org.jspecify.annotations.NullMarked;
