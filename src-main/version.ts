import { version } from '../package.json';

export const OEDO_VERSION: string = version;
