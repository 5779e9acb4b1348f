/**
 * Runs the jobs one at a time, in rotation, and gives their results. A job runs until it awaits the `pass` that it was
 * given, which resolves when each of the others has had a turn.
 */
export function inTurns(jobs) {
  const waiting = [];
  const wait = () => new Promise((resume) => waiting.push(resume));
  const resumeNext = () => waiting.shift()?.();
  function pass() {
    const turn = wait();
    resumeNext();
    return turn;
  }
  const results = jobs.map((job) =>
    wait()
      .then(() => job(pass))
      .finally(resumeNext),
  );
  resumeNext();
  return Promise.all(results);
}
