/** The command that shows whatever git pipes to it. */
@NullMarked
package io.gitlcs.cli.pager;

import org.jspecify.annotations.NullMarked;
