/**
 * Git's calling conventions, settings and the resident process. Internal: not for other programs.
 */
@NullMarked
package io.gitlcs.driver;

import org.jspecify.annotations.NullMarked;
