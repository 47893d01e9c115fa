import { colorOf, show } from "./floor.js";

const COUNT = 2000;
const SIZE = 16;
const INDICES = Array.from({ length: COUNT }, (_, index) => index);

const xAt = (index, frame) => 12 + (index % 60) * 20.7 + 8 * Math.sin(frame / 15 + index);
const yAt = (index, frame) => 12 + Math.floor(index / 60) * 20.4 + 8 * Math.cos(frame / 15 + index);
const angleAt = (index, frame) => 3 * frame + 7 * index;
const movers = ({ moving }) => (moving === "one" ? [1030] : INDICES);

export async function ours(options) {
  const { Box, Color, Modifier, mutableStateOf, RoundedCornerShape } = await import(
    "compose-elements"
  );
  const time = mutableStateOf(0);
  const moving = new Set(movers(options));
  await show(() =>
    Box(Modifier.fillMaxSize(), () => {
      for (const index of INDICES) {
        const square = Modifier.size(SIZE)
          .graphicsLayer((layer) => {
            const frame = moving.has(index) ? time.value : 0;
            layer.translationX = xAt(index, frame);
            layer.translationY = yAt(index, frame);
            layer.rotationZ = angleAt(index, frame);
          })
          .background(Color(colorOf(index)), RoundedCornerShape(4));
        Box(square);
      }
    }),
  );
  return (frame) => {
    time.value = frame;
  };
}

function animate(options, place) {
  for (const index of INDICES) place(index, 0);
  const moving = movers(options);
  return (frame) => {
    for (const index of moving) place(index, frame);
  };
}

export async function konva(options) {
  const { default: Konva } = await import("konva");
  const container = document.body.appendChild(document.createElement("div"));
  const layer = new Konva.Layer({ listening: false });
  new Konva.Stage({ container, width: 1280, height: 720 }).add(layer);
  const shape = {
    width: SIZE,
    height: SIZE,
    offsetX: SIZE / 2,
    offsetY: SIZE / 2,
    cornerRadius: 4,
    perfectDrawEnabled: false,
  };
  const squares = INDICES.map((index) => new Konva.Rect({ ...shape, fill: colorOf(index) }));
  layer.add(...squares);
  return animate(options, (index, frame) => {
    squares[index].x(xAt(index, frame) + SIZE / 2);
    squares[index].y(yAt(index, frame) + SIZE / 2);
    squares[index].rotation(angleAt(index, frame));
  });
}

export function dom(options) {
  const squares = INDICES.map((index) => {
    const square = document.body.appendChild(document.createElement("div"));
    square.style.cssText = `position: absolute; width: ${SIZE}px; height: ${SIZE}px; border-radius: 4px; background: ${colorOf(index)}`;
    return square;
  });
  return animate(options, (index, frame) => {
    squares[index].style.transform =
      `translate(${xAt(index, frame)}px, ${yAt(index, frame)}px) rotate(${angleAt(index, frame)}deg)`;
  });
}
