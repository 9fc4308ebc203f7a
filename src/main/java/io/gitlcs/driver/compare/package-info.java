/**
 * What the diff command compares: files, folders or revisions. Internal: not for other programs.
 */
@NullMarked
package io.gitlcs.driver.compare;

import org.jspecify.annotations.NullMarked;
