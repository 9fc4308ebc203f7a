/**
 * Solves conflicts in the work tree and puts them back, around the user's edits. Internal: not for
 * other programs.
 */
@NullMarked
package io.gitlcs.driver.resolve;

import org.jspecify.annotations.NullMarked;
