import type { ComponentType } from 'react';
import type { Load, Model } from '../../../model/types';

export interface LoadEditorProps<Own extends Load = Load> {
  load: Own;
  onChange(load: Own): void;
}

export interface LoadKind<Own extends Load = Load> {
  label: string;
  detail: string;
  create(model: Model): Own;
  Editor: ComponentType<LoadEditorProps<Own>>;
}
