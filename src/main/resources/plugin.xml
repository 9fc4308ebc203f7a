<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.egit.core.mergeStrategy">
    <strategy class="io.gitlcs.jgit.LcsMergeStrategy" name="lcs" label="git-lcs (paths with merge=lcs)"/>
  </extension>
</plugin>
