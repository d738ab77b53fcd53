import type { XmlElement } from "../xml/element.ts";
import { textOf } from "./fields.ts";
import type { FetFile } from "./file.ts";

/** `<buildings>` with the rooms in them, and `<buildingDistances>`. */
export function placeSections(file: FetFile): XmlElement[] {
  const { root, fields } = file;
  const outside: XmlElement[] = [];
  for (const { element, original } of file.rooms.values()) {
    for (const part of original.all("Set_of_Real_Rooms")) {
      element.children.push(
        part.derive("needs", {
          room: file.idsOf(part.all("Real_Room"), file.rooms, "room").join(" "),
        }),
      );
    }
    const [building] = textOf(original, "Building")
      ? fields.lookUp(original.all("Building")[0], file.buildings, "building")
      : [];
    (building?.element.children ?? outside).push(element);
  }
  const buildings = [...file.buildings.values()];
  // FET knows no minutes of travel; its rules on changing buildings count hours.
  const distances = buildings.flatMap((from, index) =>
    buildings.slice(index + 1).map((to) =>
      root.derive("buildingDistance", { from: from.id, to: to.id }, "0")
    )
  );
  return [
    root.derive("buildings", {}, [...buildings.map(({ element }) => element), ...outside]),
    root.derive("buildingDistances", {}, distances),
  ];
}
