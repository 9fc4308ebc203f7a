/** One class per command. Internal: other programs run the commands instead. */
@NullMarked
package io.gitlcs.cli;

import org.jspecify.annotations.NullMarked;
