/** Shows content in a full-window host, and waits for its first picture. */
export async function show(content) {
  await import("compose-elements");
  const host = Object.assign(document.createElement("compose-view"), { content });
  host.style.height = "720px";
  document.body.append(host);
  await host.updateComplete;
  return host;
}

/** A full-window canvas. */
export function addCanvas() {
  return document.body.appendChild(
    Object.assign(document.createElement("canvas"), { width: 1280, height: 720 }),
  );
}

/** A saturated colour for each number, as `#rrggbb`. */
export function colorOf(index) {
  return ["#e5484d", "#f76b15", "#30a46c", "#0090ff", "#8e4ec6", "#d6409f", "#12a594"][index % 7];
}

export const empty = () => () => {};

export function fill() {
  const context = addCanvas().getContext("2d");
  return (frame) => {
    context.fillStyle = colorOf(frame);
    context.fillRect(0, 0, 1280, 720);
  };
}
