/** Longest common subsequences of int sequences. Public API. */
@NullMarked
package io.gitlcs.lcs;

import org.jspecify.annotations.NullMarked;
