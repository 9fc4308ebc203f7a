/** The diff and the merge of git-lcs for JGit. Public API. */
@NullMarked
package io.gitlcs.jgit;

import org.jspecify.annotations.NullMarked;
