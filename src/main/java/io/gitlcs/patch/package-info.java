/** Git's patch format and conflict markers. Internal: not for other programs. */
@NullMarked
package io.gitlcs.patch;

import org.jspecify.annotations.NullMarked;
