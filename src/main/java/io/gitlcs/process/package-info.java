/**
 * All that differs between systems: files, child processes and the caller's command line. Internal:
 * not for other programs.
 */
@NullMarked
package io.gitlcs.process;

import org.jspecify.annotations.NullMarked;
