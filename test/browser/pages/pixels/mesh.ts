import { Color } from "compose-elements";
import figures from "../../../graphics/compose-figures.json";
import { compareWithReference } from "../../../support/mesh-reference.js";
import { Mesh, meshes, strideFor } from "../../../support/meshes.js";
import { expectPixels, expectWithin, show } from "./picture.js";

const pictureOf = async (mesh) => (await show(() => Mesh(mesh), mesh.size))();

export const meshChecks = Object.fromEntries(
  figures.meshes.map((mesh, index) => {
    const probes = mesh.probes.map(([x, y, ...bytes]) => [x, y, Color.rgb(...bytes)]);
    const check = async () => expectPixels(await pictureOf(mesh), probes, mesh.tolerance);
    return [`figure ${index}`, check];
  }),
);

export const referenceChecks = Object.fromEntries(
  Object.entries(meshes).map(([name, mesh]) => {
    const check = async () => {
      const { data } = await pictureOf(mesh);
      const { shareOff, worst } = compareWithReference(mesh, data, strideFor(mesh));
      expectWithin("the share of pixels that are off", shareOff, 0, 0.001);
      // A seam, or a soft outline or fold, would be far more than this.
      expectWithin("the worst difference", worst, 0, 12);
    };
    return [name, check];
  }),
);
