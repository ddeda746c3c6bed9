/** Unlike a timer, a message has no least delay. */
const afterWaitingMessages = () =>
  new Promise<void>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

let newest = 0;

/**
 * For a worker's jobs of which only the newest matters. A call gives null, and does no work, if a
 * later call to any such job is waiting. So the page can send each input at once.
 */
export function skipStale<Inputs extends unknown[], Output>(run: (...inputs: Inputs) => Output) {
  return async (...inputs: Inputs): Promise<Output | null> => {
    const turn = ++newest;
    await afterWaitingMessages();
    return turn === newest ? run(...inputs) : null;
  };
}
