package io.gitlcs.merge;

import java.util.List;

/** The shape of every resolver and guard. It must treat both sides alike. */
public interface Proposer {
  List<Proposal> propose(Draft draft);
}
