/** Git's convention for calling a merge driver. Internal: not for other programs. */
@NullMarked
package io.gitlcs.driver.merge;

import org.jspecify.annotations.NullMarked;
