import type { Writer } from '../formats/format.ts';
import { writerFor } from '../formats/index.ts';
import { extensionOf } from '../formats/parts.ts';
import type { ReportJob } from './job.ts';

const writeReport = async (): Promise<Writer<ReportJob>> => (await import('./report.ts')).writeReport;

const PAGES = {
  html: writeReport,
  htm: writeReport,
  svg: async () => (await import('./map/map.ts')).writeMap,
};

/** The writer for a file's name: a data format, the report or the map. */
export const outputFor = (name: string): Promise<Writer<ReportJob>> => writerFor<ReportJob>(name, PAGES);

/** Whether the file is for people to read, so that it should show what is new. */
export const isPage = (name: string): boolean => Object.hasOwn(PAGES, extensionOf(name));
