// The small numbers that the engine tests on every step. The build writes their values in place.

/** The bits of a node's `_flags`. */
export const enum NodeFlag {
  /** It is a Behavior. Otherwise it is a stream. */
  Behavior = 1,
  /** It can never fire or change, so it keeps no list of outputs. */
  Constant = 2,
  /** Its inputs are whatever its function last read. */
  Dynamic = 4,
  /** Its `_value` is a `Failure`. */
  Failed = 8,
  /** It is waiting for its turn in the queue. */
  Scheduled = 16,
  /** It has woken, and has not had its first turn yet. */
  JustWoken = 32,
  /** Its function is on the call stack. */
  Running = 64,
  /** A pull has entered it, and has not finished with it. */
  Visiting = 128,
  /** It has owned an observer or state, or has been downstream of a node that has. */
  AfterOwner = 256,
  /** It is the output of a flat-map, whose first input decides what its other inputs are. */
  FlatMap = 512,
}

/** The bits of `now._phase`. With none, the engine is idle. */
export const enum Phase {
  /** A call into the engine is on the stack, so a send must wait. */
  Busy = 1,
  InStep = 2,
  /** The graph may be half updated, so no observer may run. */
  Settling = 4,
  /** Something has been put off until later: a turn, a call of an observer, an error or a send. */
  HasWork = 8,
  /** A turn or a call may be waiting, so what comes next must wait too. */
  MustWait = 16,
}

/** The bits of an edge's `_flags`. An edge with none tells its target when a Behavior changes. */
export const enum EdgeFlag {
  /** It carries events: values, errors and the end. */
  Events = 1,
  /** It has callbacks in place of a target. The observer that keeps state awake has neither. */
  Observer = 2,
  /** Its target has nothing else to wait for, so it can run without going through the queue. */
  Direct = 4,
  /** It only keeps its source awake: for state, or for a dynamic node that has yet to accept it. */
  Passive = 8,
  /** The observer is already in line to be shown its Behavior. */
  Notified = 16,
  /** The target fires each value as it is. */
  Pass = 32,
  /** The target fires what a user's function makes of each value. */
  Map = 64,
  /** The target fires the values that a user's function accepts. */
  Filter = 128,
  /** The target fires what the operator's own function returns, unless that is `SKIP`. */
  Select = 256,
}

/** What travels along an edge. */
export const enum Kind {
  Next,
  Error,
  End,
  /** A Behavior has a new value or failure. */
  Change,
}

/** Where a value that is being carried stands in its step. */
export const enum Order {
  /** Other work may follow it. */
  Any,
  /** Its caller does nothing more in this step. */
  Last,
  /** It has waited in the inbox of a node whose turn has come. */
  Due,
}

export const enum Rank {
  /** Timers and listeners start before any node has its turn. */
  Start,
  /** The rank of a node with no inputs. */
  Lowest,
  /** Above every node. */
  Highest = 1e9,
}

/** What a watcher is told of, besides each `Kind` that a node gives out. */
export const enum Trace {
  RecordMade = 4,
  ObserverAdded,
  ErrorReported,
}
