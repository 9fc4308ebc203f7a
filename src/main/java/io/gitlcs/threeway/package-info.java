/** The three-way merge of one file, without a repository. Public API. */
@NullMarked
package io.gitlcs.threeway;

import org.jspecify.annotations.NullMarked;
