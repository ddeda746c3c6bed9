interface Handlers<Input, Output> {
  run(input: Input): Promise<Output>;
  onResult(output: Output, input: Input): void;
  onError(error: unknown): void;
}

/** One job runs and one waits. A newer job takes the waiting place, and a failure blocks nothing. */
export function latestOnly<Input, Output>({ run, onResult, onError }: Handlers<Input, Output>) {
  let waiting: { input: Input } | null = null;
  let running = false;

  async function drain() {
    running = true;
    while (waiting) {
      const { input } = waiting;
      waiting = null;
      try {
        onResult(await run(input), input);
      } catch (error) {
        if (!waiting) onError(error);
      }
    }
    running = false;
  }

  return (input: Input): void => {
    waiting = { input };
    if (!running) void drain();
  };
}
