package io.gitlcs.lcs;

/** The textbook method: fill the whole table, and walk back through it. O(nm) time and space. */
final class WagnerFischer {
  private WagnerFischer() {}

  static void solve(Grid grid) {
    TableLimit.STORED.check("a wagner-fischer comparison", grid);
    int[] a = grid.a;
    int[] b = grid.b;
    int width = b.length + 1;
    // Within the limit the shorter sequence has at most 10,000 symbols, so a length fits a char.
    char[] table = new char[(a.length + 1) * width];
    Budget interrupts = Budget.unlimited();
    for (int i = 0; i < a.length; i++) {
      int left = 0;
      for (int j = 0, above = i * width; j < b.length; j++, above++) {
        int paired = table[above] + (a[i] == b[j] ? 1 : 0);
        left = Math.max(left, Math.max(paired, table[above + 1]));
        table[above + width + 1] = (char) left;
      }
      interrupts.spend(width);
    }
    for (int i = a.length, j = b.length; i > 0 && j > 0; ) {
      if (a[i - 1] == b[j - 1]) {
        grid.keep(--i, --j);
      } else if (table[i * width + j - 1] == table[i * width + j]) {
        j--;
      } else {
        i--;
      }
    }
  }
}
