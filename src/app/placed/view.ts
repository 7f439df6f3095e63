/** How one type of item appears in the app. Its name and its numbers are declared in model/items.ts. */

import { createLucideIcon, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Item } from '../../model/items';
import type { Loop, Model, Point } from '../../model/types';
import type { UnitSystem } from '../../model/units';
import { openSpot } from '../edits/strays';
import type { Camera } from '../sketch/camera';
import type { Spot } from '../sketch/labels/room';
import type { Editor } from '../sketch/tools/editor';
import { atPoint } from '../sketch/tools/place/at-point';
import type { Placing } from '../sketch/tools/place/placing';
import type { Tool } from '../sketch/tools/tool';

export interface ItemView<Own> {
  /** The entries of the menu that adds one. */
  starts: Start<Own>[];
  tools?: PlacingTool[];
  /** Left out, its card has a field for its place and one for each of its numbers. */
  Fields?: ComponentType<FieldsProps<Own>>;
  /** SVG in pixels. For an item at a point, the origin is that point. */
  Drawing?: ComponentType<DrawingProps<Own>>;
  /** The room that the drawing takes, for picking and for labels to keep clear of. */
  mark?(item: Own): Mark;
  /** The sides in metres of what is drawn to scale about its point. */
  head?(item: Own): Point;
  /** An area about its point, which is drawn broken. */
  surround?(item: Own): Loop | undefined;
  /** Left out, its magnitudes are written beside it. */
  caption?(item: Own, setting: Setting, index: number): string;
  /** Where the caption may stand, the best first. Left out, it stands beside the mark. */
  spots?(item: Own, text: string, camera: Camera): Spot[];
  /** What the report calls its numbers, where their labels will not do. */
  terms?: { [Key in keyof Own]?: string };
  /** The fields that the report prints in place of a support's own. */
  reported?(item: Own, model: Model): object;
  /** Further tables of the report, with a row for each support that gives one. */
  tables?: { title: string; note: string; row(item: Own, model: Model): object | undefined }[];
}

export interface Start<Own> {
  /** Left out, it is the type's name. */
  label?: string;
  detail?: string;
  /** Offered beside the results while the plate has no load. */
  usual?: boolean;
  create(editor: Editor, draft: Model): Own;
}

/** The buttons of the toolbar, from the top. The tools of a group share one. */
export const TOOL_GROUPS = ['Support', 'Region and mass', 'Point load', 'Line load', 'Area load', 'Probe'] as const;

export interface PlacingTool extends Tool {
  group: (typeof TOOL_GROUPS)[number];
}

export interface FieldsProps<Own> {
  item: Own;
  /** The card's title, for the names of fields. */
  title: string;
  onChange(item: Own): void;
}

export interface DrawingProps<Own> {
  item: Own;
  model: Model;
  camera: Camera;
}

export interface Setting {
  model: Model;
  camera: Camera;
  units: UnitSystem;
}

/** In pixels. Along a line, the second size is the width. */
export interface Mark {
  size?: Point;
  /** From the item's point to the middle of the mark. */
  offset?: Point;
  /** The side that the caption tries first. */
  side?: Point;
}

/** From a path in a square of 24. */
export function icon(name: string, d: string): LucideIcon {
  return createLucideIcon(name, [['path', { d, key: name }]]);
}

/** The menu entry and the tool of an item that sits at a point. */
export function placedAtPoint<Own extends Item>(
  placing: Placing<Point, Own> & { detail?: string; tool: Omit<PlacingTool, 'start'> },
): Pick<ItemView<Own>, 'starts' | 'tools'> {
  const { detail, tool, create } = placing;
  return {
    starts: [{ detail, create: (editor, draft) => create(openSpot(editor.model()), editor, draft) }],
    tools: [{ ...tool, start: (editor) => atPoint(editor, placing) }],
  };
}
