// Gives the open claims rounds of growing length, so that a hard one holds up no other.

import { reason } from "../dom.js";
import { askProver } from "../jobs.js";
import { isAbort } from "../state.js";
import { undecided } from "./verdicts.js";

export const FIRST_ROUND_MILLISECONDS = 250;
/** Each round starts afresh, so all earlier rounds together take half as long as the last. */
const GROWTH = 3;

/**
 * Searches until each claim has an outcome. After a stop it goes on with the round that it was in.
 * @param {Session} session
 * @param {Required<JobOptions>} options
 * @param {() => void} onOutcomes
 */
export async function searchInRounds(session, { signal, onProgress }, onOutcomes) {
  const { typed, claims } = session;
  for (let open = undecided(session); open.length > 0; open = undecided(session)) {
    const milliseconds = open.length > 1 ? session.milliseconds : undefined;
    let current = open[0];
    /** @param {Progress} progress */
    const follow = ({ outcomes = [], next = current }) => {
      for (const { index, ...outcome } of outcomes) Object.assign(claims[index], outcome);
      if (outcomes.length > 0) onOutcomes();
      current = next;
      if (claims.length > 1) onProgress({ stage: stageOf(claims, next, milliseconds) });
    };
    try {
      await askProver("search", { ...typed, open, milliseconds }, { signal, onProgress: follow });
      session.milliseconds *= GROWTH;
    } catch (error) {
      if (isAbort(error)) throw error;
      // A claim that has used up the memory must not take the others with it.
      claims[current].refusal = reason(error);
      onOutcomes();
    }
  }
}

/**
 * @param {Claim[]} claims
 * @param {number} index
 * @param {number | undefined} milliseconds
 */
function stageOf(claims, index, milliseconds) {
  const claim = claims[index].name ?? `claim ${index + 1}`;
  if (milliseconds === undefined) return `${claim}, the last open one`;
  return `${claim}, in a round of ${milliseconds / 1000} s for each`;
}
