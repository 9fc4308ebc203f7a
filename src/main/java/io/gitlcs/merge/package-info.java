/** Three-way merging: regions, guards and resolvers. Internal: not for other programs. */
@NullMarked
package io.gitlcs.merge;

import org.jspecify.annotations.NullMarked;
