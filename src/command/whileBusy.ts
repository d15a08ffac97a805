// On Windows, a file cannot be replaced while an editor or a virus scanner has it open.

const busyCodes = ["EPERM", "EBUSY", "EACCES"];
const pauseMs = 20;
const patienceMs = 2000;
/** Once waiting has been in vain, the cause is likely to be one that many files share. */
const shortPatienceMs = 2 * pauseMs;

let hasWaitedInVain = false;

/** Tries `action` again for a short while, if the system's error may pass. */
export function whileBusy<Result>(action: () => Result): Result {
  for (let waitedMs = 0; ; waitedMs += pauseMs) {
    try {
      const result = action();
      if (waitedMs > 0) hasWaitedInVain = false;
      return result;
    } catch (error) {
      if (!busyCodes.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      if (waitedMs >= (hasWaitedInVain ? shortPatienceMs : patienceMs)) {
        hasWaitedInVain = true;
        throw error;
      }
      pause(pauseMs);
    }
  }
}

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
