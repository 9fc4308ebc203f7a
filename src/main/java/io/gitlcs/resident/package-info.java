/** The Java end of hooks/lib: the resident JVM and the one-shot JVM. Internal. */
@NullMarked
package io.gitlcs.resident;

import org.jspecify.annotations.NullMarked;
