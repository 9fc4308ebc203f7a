/** The resolver that merges the members and entries of three outlines. */
@NullMarked
package io.gitlcs.merge.structure;

import org.jspecify.annotations.NullMarked;
