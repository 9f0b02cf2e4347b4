import fc from "fast-check";

// A property that names no seed of its own must still give the same result on every run.
fc.configureGlobal({ seed: 1 });
