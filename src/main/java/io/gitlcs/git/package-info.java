/** The git program: its config, attributes and objects. Internal: not for other programs. */
@NullMarked
package io.gitlcs.git;

import org.jspecify.annotations.NullMarked;
