// The state after any step of a recording, whose frames hold only what changed.

export function stateAt(frames, step) {
  const state = { layers: {}, values: {}, badges: {} };
  for (const frame of frames.slice(0, step + 1)) {
    for (const [layer, ids] of Object.entries(frame.drop ?? {}))
      for (const id of ids) state.layers[layer].delete(id);
    for (const [layer, ids] of Object.entries(frame.add ?? {}))
      for (const id of ids) (state.layers[layer] ??= new Set()).add(id);
    Object.assign(state.values, frame.values);
    Object.assign(state.badges, frame.badges);
  }
  return state;
}
