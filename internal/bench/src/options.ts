/** How a run measures. */
export interface Options {
  /** Few repetitions: shows that the suites work, but gives no figure to quote. */
  quick: boolean;
  /** CPU time in place of elapsed time, as a cross-check on a busy machine. */
  cpu: boolean;
}
