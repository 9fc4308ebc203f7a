/**
 * Distances, similarity, approximate search and scored alignment. Public API.
 *
 * <p>Sequences are arrays of any ints, and text is compared by code points. No argument is changed,
 * and everything here is safe to share between threads. An interrupt ends a long run with a {@link
 * java.util.concurrent.CancellationException}.
 */
@NullMarked
package io.gitlcs.align;

import org.jspecify.annotations.NullMarked;
