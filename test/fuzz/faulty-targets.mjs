/** Targets whose second input goes wrong, each in its own way. */
const faults = {
  hang: () => /^(a+)+$/.test(`${"a".repeat(80)}!`),
  memory: () => Array.from({ length: 1e6 }, () => Buffer.alloc(2 ** 20, 1)),
  overflow: () => faults.overflow() + 1,
  exit: () => process.exit(3),
};

export const targets = Object.entries(faults).map(([name, fault]) => {
  let tried = 0;
  return {
    name,
    make: (random) => ({ "input.txt": Buffer.from(String(random.below(1000))) }),
    run() {
      if (++tried === 2) fault();
      return "accepted";
    },
  };
});
