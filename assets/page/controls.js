// Reading and setting Dash components. Python lists the watched ones in each region's `WATCHED`.
import { byId } from "./dom.js";

const handlers = new Map();
const values = new Map();
const sent = new Map();

/** Set properties that the user, or Dash, may have changed since they were last set. */
export const overwrite = (id, props) => window.dash_clientside.set_props(id, props);

/** Set those of the properties that differ from what they were last set to. */
export function setProps(id, props) {
  const changed = Object.entries(props).filter(([name, value]) => {
    const text = JSON.stringify(value);
    return sent.get(`${id}.${name}`) !== text && sent.set(`${id}.${name}`, text);
  });
  if (changed.length) overwrite(id, Object.fromEntries(changed));
}

/** Set a watched property without calling its handler. */
export function setValue(id, value, property = "value") {
  if (JSON.stringify(values.get(id)) === JSON.stringify(value)) return;
  values.set(id, value);
  overwrite(id, { [property]: value });
}

export const setChecked = (id, checked) => setValue(id, checked, "checked");
export const controlValue = (id) => values.get(id);

export function onControl(id, handler) {
  handlers.set(id, [...(handlers.get(id) ?? []), handler]);
}

export function controlChanged(id, value) {
  if (JSON.stringify(values.get(id)) === JSON.stringify(value)) return;
  values.set(id, value);
  handlers.get(id)?.forEach((handler) => handler(value));
}

/** A click on a chart gives its point. The same point can be clicked again. */
export function onChartClick(id, handler) {
  onControl(id, (click) => {
    setValue(id, null, "clickData");
    if (click?.points?.length) handler(click.points[0]);
  });
}

export function showChart(id, figure, shapes = []) {
  const box = byId(`${id}-box`);
  box.hidden = !figure;
  if (!figure) return;
  box.style.height = `${figure.layout.height}px`;
  // Plotly writes into the figure that it is given.
  setProps(id, { figure: structuredClone({ ...figure, layout: { ...figure.layout, shapes } }) });
}

export const choices = (labels) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
