import type { Edges } from "../render/bounds.js";
import { type Rasterizer, type Triangles, VERTEX_SIZE } from "./rasterizer.js";

const VERTEX_SHADER = `#version 300 es
layout(location=0) in vec2 position;
layout(location=1) in vec4 value;
uniform vec2 size;
out vec4 v;
void main() { v = value; gl_Position = vec4((position / size * 2. - 1.) * vec2(1, -1), 0, 1); }`;

// `v` is a linear colour or, when warping, a point of the texture in homogeneous coordinates.
const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D image;
uniform bool warps;
in vec4 v;
out vec4 color;
void main() {
if (warps) {
vec2 uv = v.xy / v.z;
vec2 inside = clamp(min(uv, 1. - uv) * vec2(textureSize(image, 0)) + .5, 0., 1.);
color = v.z > 0. ? texture(image, uv) * inside.x * inside.y : vec4(0);
} else {
vec4 c = clamp(v, 0., 1.);
color = vec4(mix(c.rgb * 12.92, 1.055 * pow(c.rgb, vec3(1. / 2.4)) - .055, step(.0031308, c.rgb)), 1) * c.a;
}
}`;

/** Browsers accept these even when asked to fail on a slow renderer, and the CPU is faster. */
const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** The WebGL2 back end. Once its context is lost, it stays lost. */
export interface WebGlRasterizer extends Rasterizer {
  isLost(): boolean;
  dispose(): void;
}

function link(gl: WebGL2RenderingContext): WebGLProgram | null {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return null;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return gl.getProgramParameter(program, gl.LINK_STATUS) ? program : null;
}

/** Null where there is no WebGL2, or only a software one that was not asked for. */
export function createWebGlRasterizer(allowsSoftware: boolean): WebGlRasterizer | null {
  if (typeof WebGL2RenderingContext === "undefined") return null;
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", {
    antialias: false,
    depth: false,
    failIfMajorPerformanceCaveat: !allowsSoftware,
  });
  if (!gl) return null;
  const dispose = () => gl.getExtension("WEBGL_lose_context")?.loseContext();
  const name = gl.getParameter(
    gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  );
  const program = allowsSoftware || !SOFTWARE.test(name) ? link(gl) : null;
  if (!program) {
    dispose();
    return null;
  }

  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.enableVertexAttribArray(0);
  gl.enableVertexAttribArray(1);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, VERTEX_SIZE * 4, 0);
  gl.vertexAttribPointer(1, 4, gl.FLOAT, false, VERTEX_SIZE * 4, 8);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  const size = gl.getUniformLocation(program, "size");
  const warps = gl.getUniformLocation(program, "warps");

  /** Draws triangles that are placed within `area`, onto that part of the context. */
  const draw = (
    context: CanvasRenderingContext2D,
    { left, top, right, bottom }: Edges,
    { vertices, indices }: Triangles,
    isWarp: boolean,
  ) => {
    const width = right - left;
    const height = bottom - top;
    // The canvas only grows, so that hosts of different sizes do not reallocate it by turns.
    if (canvas.width < width) canvas.width = width;
    if (canvas.height < height) canvas.height = height;
    const shownWidth = Math.min(width, gl.drawingBufferWidth);
    const shownHeight = Math.min(height, gl.drawingBufferHeight);
    gl.viewport(0, gl.drawingBufferHeight - shownHeight, shownWidth, shownHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.uniform2f(size, width, height);
    gl.uniform1i(warps, Number(isWarp));
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STREAM_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STREAM_DRAW);
    gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_INT, 0);
    context.drawImage(canvas, 0, 0, shownWidth, shownHeight, left, top, width, height);
  };

  return {
    isSlow: false,
    isLost: () => gl.isContextLost(),
    dispose,
    fillTriangles({ context, width, height }, triangles) {
      draw(context, { left: 0, top: 0, right: width, bottom: height }, triangles, false);
      return true;
    },
    warp(context, source, toDevice, area) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source.context.canvas);
      const m = toDevice.inverse();
      const vertex = (x: number, y: number) => [
        x - area.left,
        y - area.top,
        (m.a * x + m.c * y + m.e) / source.width,
        (m.b * x + m.d * y + m.f) / source.height,
        m.p * x + m.q * y + m.r,
        0,
      ];
      // One triangle, twice as large as the area, covers all of it.
      const vertices = new Float32Array([
        ...vertex(area.left, area.top),
        ...vertex(2 * area.right - area.left, area.top),
        ...vertex(area.left, 2 * area.bottom - area.top),
      ]);
      draw(context, area, { vertices, indices: Uint32Array.of(0, 1, 2) }, true);
    },
  };
}
