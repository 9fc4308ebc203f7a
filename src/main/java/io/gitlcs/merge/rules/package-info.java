/** The resolvers that work on lines and words, for any text. */
@NullMarked
package io.gitlcs.merge.rules;

import org.jspecify.annotations.NullMarked;
