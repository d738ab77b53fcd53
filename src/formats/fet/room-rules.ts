/** The rules for what FET's room constraints say beyond the rooms that an item lists. */
import type { XmlElement } from "../xml/element.ts";
import type { Activity, FetFile } from "./file.ts";
import type { FetItems } from "./items.ts";
import type { RoomNeed } from "./rooms.ts";

export function roomWishRules(
  needs: ReadonlyMap<Activity, RoomNeed>,
  items: FetItems,
): XmlElement[] {
  return [...needs].flatMap(([activity, { wishes }]) =>
    wishes.map(({ rooms, weight, element }) =>
      element.derive("rooms", { item: items.selector([activity]), room: rooms.join(" "), weight })
    )
  );
}

/** For the constraints that say which real rooms make up a virtual one. */
export function realRoomPins(
  constraints: readonly XmlElement[],
  file: FetFile,
  items: FetItems,
): XmlElement[] {
  return constraints.filter((own) => own.child("Real_Room")).flatMap((constraint) => {
    const names = [...constraint.all("Room"), ...constraint.all("Real_Room")];
    const [room, ...realRooms] = file.idsOf(names, file.rooms, "room");
    const item = items.selector(file.matching(constraint));
    if (!item) return [];
    const weight = file.fields.weight(constraint);
    return constraint.derive("pin", { item, room, realRooms: realRooms.join(" "), weight });
  });
}
