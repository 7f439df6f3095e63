import { expose } from 'comlink';
import type { Drawing } from '../../io/drawings/drawing';
import { findParts, layersOf, type PartOptions, type Parts } from '../../io/drawings/parts';
import { checkFileSize, readDrawing } from '../../io/drawings/read';
import { PlateError } from '../../model/failure';

export interface Reading {
  /** Missing if the file itself could not be read. */
  source?: Pick<Drawing, 'unit' | 'unitStated'> & { layers: string[] };
  found?: Parts;
  problem?: string;
}

/** A worker serves one file, and reads it once. */
let pending: Promise<Drawing> | undefined;

async function load(file: File): Promise<Drawing> {
  checkFileSize(file.size);
  return readDrawing(new Uint8Array(await file.arrayBuffer()), file.name);
}

async function read(file: File, options: PartOptions): Promise<Reading> {
  const reading: Reading = {};
  try {
    pending ??= load(file);
    const drawing = await pending;
    reading.source = { unit: drawing.unit, unitStated: drawing.unitStated, layers: layersOf(drawing) };
    reading.found = findParts(drawing, options);
  } catch (error) {
    reading.problem = error instanceof PlateError ? error.message : `The file could not be read (${error}).`;
  }
  return reading;
}

export type Reader = typeof read;

expose(read);
