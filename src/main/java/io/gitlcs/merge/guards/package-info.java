/** The guards, which object to a merge that would otherwise be clean. */
@NullMarked
package io.gitlcs.merge.guards;

import org.jspecify.annotations.NullMarked;
