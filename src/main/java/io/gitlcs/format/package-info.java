/** Patches, views for people, and conflict markers. Internal: not for other programs. */
@NullMarked
package io.gitlcs.format;

import org.jspecify.annotations.NullMarked;
