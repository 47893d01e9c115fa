// Loads `?scene=file&by=export`. A contender sets itself up and returns the step of each frame.
import "@fontsource/roboto/latin-400.css";
import "@fontsource/roboto/latin-500.css";
import "@fontsource/roboto/latin-700.css";

const scenes = import.meta.glob("./scenes/*.js");
const { scene, by, ...options } = Object.fromEntries(new URLSearchParams(location.search));
const nextFrame = () => new Promise(requestAnimationFrame);

async function start() {
  await Promise.all([400, 500, 700].map((weight) => document.fonts.load(`${weight} 14px Roboto`)));
  const step = await (await scenes[`./scenes/${scene}.js`]())[by](options);
  let frame = 0;
  return {
    readyAt: performance.now(),
    step,
    /** Runs this many frames, and gives the milliseconds between them. */
    run: (count) =>
      new Promise((resolve) => {
        const gaps = [];
        let last;
        requestAnimationFrame(function tick(time) {
          if (last !== undefined) gaps.push(time - last);
          last = time;
          if (gaps.length === count) return resolve(gaps);
          requestAnimationFrame(tick);
          step(frame++);
        });
      }),
    async settle() {
      for (let wait = 0; wait < 4; wait++) await nextFrame();
    },
  };
}

window.bench = start();
